import {
  ADD,
  AT_MOST,
  BRANCH,
  CALL,
  COPY_AND_JUMP,
  COS,
  DIVIDE,
  EQUAL,
  EXP,
  LESS,
  MULTIPLY,
  NEGATE,
  SIN,
  SUBTRACT,
  WIDTH,
} from "../kernels/common/tape-codes.ts";
import { atMost, equal, less, type Operation, OPERATIONS } from "./operations.ts";

const CODES: Partial<Record<Operation, number>> = {
  add: ADD,
  subtract: SUBTRACT,
  multiply: MULTIPLY,
  divide: DIVIDE,
  negate: NEGATE,
  less: LESS,
  atMost: AT_MOST,
  equal: EQUAL,
  sin: SIN,
  cos: COS,
  exp: EXP,
};

/** A compiled function: write its inputs at the start of `frame`, then call `run`. */
export interface Routine {
  readonly frame: Float64Array;
  run(): number;
}

type Call = (frame: Float64Array) => number;

/**
 * Instructions over an array of numbers. One loop serves every formula, so the engine compiles it once for all
 * runs, and no number is boxed on its way from one operation to the next.
 */
export class Tape implements Routine {
  readonly frame: Float64Array;
  readonly program: Int32Array;
  readonly calls: readonly Call[];
  private readonly result: number;

  constructor(frame: Float64Array, program: Int32Array, calls: readonly Call[], result: number) {
    this.frame = frame;
    this.program = program;
    this.calls = calls;
    this.result = result;
  }

  run(): number {
    const { frame, program } = this;
    for (let at = 0; at < program.length; at += WIDTH) {
      const out = program[at + 1];
      const a = frame[program[at + 2]];
      const b = program[at + 3];
      switch (program[at]) {
        case ADD:
          frame[out] = a + frame[b];
          break;
        case SUBTRACT:
          frame[out] = a - frame[b];
          break;
        case MULTIPLY:
          frame[out] = a * frame[b];
          break;
        case DIVIDE:
          frame[out] = a / frame[b];
          break;
        case NEGATE:
          frame[out] = -a;
          break;
        case LESS:
          frame[out] = less(a, frame[b]);
          break;
        case AT_MOST:
          frame[out] = atMost(a, frame[b]);
          break;
        case EQUAL:
          frame[out] = equal(a, frame[b]);
          break;
        case SIN:
          frame[out] = Math.sin(a);
          break;
        case COS:
          frame[out] = Math.cos(a);
          break;
        case EXP:
          frame[out] = Math.exp(a);
          break;
        case CALL:
          frame[out] = this.calls[b](frame);
          break;
        case BRANCH:
          // b is the last instruction of the first branch, which knows where the second ends.
          if (a === 0) at = b;
          else if (Number.isNaN(a)) {
            frame[out] = NaN;
            at = program[b + 3];
          }
          break;
        case COPY_AND_JUMP:
          frame[out] = a;
          at = b;
      }
    }
    return frame[this.result];
  }
}

/** Writes a tape. Each method returns the slot that will hold its value. */
export class TapeWriter {
  private readonly frame: number[];
  private readonly program: number[] = [];
  private readonly calls: Call[] = [];

  constructor(inputs: number) {
    this.frame = Array.from({ length: inputs }, () => 0);
  }

  constant(value: number): number {
    return this.frame.push(value) - 1;
  }

  apply(op: Operation, [a, b, c, d]: readonly number[]): number {
    const code = CODES[op];
    if (code !== undefined) return this.write(code, a, b ?? a);
    const f: (...values: number[]) => number = OPERATIONS[op];
    if (d !== undefined) return this.call((frame) => f(frame[a], frame[b], frame[c], frame[d]));
    if (c !== undefined) return this.call((frame) => f(frame[a], frame[b], frame[c]));
    return this.call(b === undefined ? (frame) => f(frame[a]) : (frame) => f(frame[a], frame[b]));
  }

  call(call: Call): number {
    return this.write(CALL, 0, this.calls.push(call) - 1);
  }

  /** Only the branch that is taken is computed; neither, if the condition is NaN. */
  choose(condition: number, writeFirst: () => number, writeSecond: () => number): number {
    const { program } = this;
    const branch = program.length;
    const out = this.write(BRANCH, condition, 0);
    const first = writeFirst();
    const middle = program.length;
    this.write(COPY_AND_JUMP, first, 0, out);
    const second = writeSecond();
    const end = program.length;
    this.write(COPY_AND_JUMP, second, end, out);
    program[branch + 3] = middle;
    program[middle + 3] = end;
    return out;
  }

  finish(result: number): Tape {
    return new Tape(new Float64Array(this.frame), new Int32Array(this.program), this.calls, result);
  }

  private write(code: number, a: number, b: number, out = this.constant(NaN)): number {
    this.program.push(code, out, a, b);
    return out;
  }
}
