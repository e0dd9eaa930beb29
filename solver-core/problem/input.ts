import { LongtailError, RunawayError } from "../errors.ts";
import type { Routine } from "../formula/tape.ts";
import type { Formula, Points } from "../formula/types.ts";
import { dot } from "../numerics/vector.ts";
import type { Field } from "./field.ts";
import { describeRange, isWithin, type Range } from "./range.ts";
import { AXES } from "./scenario.ts";
import { place, short } from "./words.ts";

/** Rounding may carry a value such as 1 + sin²t + cos²t this far past a closed end of its range. */
const SLACK = 1e-12;

type Values = Readonly<Record<string, number | undefined>>;
type State = Readonly<Record<string, Float64Array>>;

/** A formula that knows its key and its range. Every value that it hands out is finite and in range. */
export class Input {
  readonly key: string;
  readonly formula: Formula;
  readonly range: Range;
  /** The variables that it does read. */
  readonly variables: readonly string[];
  private readonly scalar: (values: ArrayLike<number>) => number;

  constructor(key: string, formula: Formula, allowed: readonly string[], range: Range = {}) {
    this.key = key;
    this.formula = formula;
    this.range = range;
    this.variables = allowed.filter((name) => formula.dependsOn(name));
    this.scalar = formula.scalar(this.variables);
  }

  get constant(): number | undefined {
    return this.formula.constant === undefined ? undefined : this.checked(this.formula.constant, {});
  }

  get zero(): boolean {
    return this.formula.constant === 0;
  }

  get variesInSpace(): boolean {
    return this.dependsOn("x", "y", "z");
  }

  dependsOn(...names: string[]): boolean {
    return names.some((name) => this.variables.includes(name));
  }

  derivative(variable: string): Input {
    return new Input(this.key, this.formula.derivative(variable), this.variables);
  }

  /** The same input under a scheme's narrower range. */
  within(range: Range): Input {
    return new Input(this.key, this.formula, this.variables, range);
  }

  rename(names: Readonly<Record<string, string>>): Input {
    const variables = this.variables.map((name) => names[name] ?? name);
    return new Input(this.key, this.formula.rename(names), variables, this.range);
  }

  /** One value. It allocates, so a scheme's loops use `on`. */
  valueAt(values: Values): number {
    return this.checked(this.uncheckedAt(values), values);
  }

  /** For drawing a formula that may be out of range or not finite. */
  uncheckedAt(values: Values): number {
    return this.scalar(this.variables.map((name) => values[name] ?? Number.NaN));
  }

  on(points: Points): Field {
    return this.variables.every((name) => name === "t")
      ? new UniformField(this, points.size)
      : new SampledField(this, points);
  }

  /** The value, moved into range if rounding put it outside; otherwise an error that says where. */
  checked(value: number, values: Values): number {
    const { min = -Infinity, max = Infinity } = this.range;
    const near = Math.min(max, Math.max(min, value));
    if (Math.abs(near - value) <= SLACK && isWithin(near, this.range)) return near;

    const readsSolution = this.variables.some((name) => !(AXES as readonly string[]).includes(name));
    // The solution went wrong at a time and a place, even if the formula names neither.
    const told = readsSolution
      ? Object.keys(values).filter((name) => Number.isFinite(values[name]))
      : this.variables;
    const where = place(Object.fromEntries(told.map((name) => [name, values[name]])));
    const at = where && ` at ${where}`;
    if (Number.isFinite(value)) {
      const shown = isWithin(Number(short(value)), this.range) ? String(value) : short(value);
      throw new LongtailError(this.key, `must be ${describeRange(this.range)}, but is ${shown}${at}`);
    }
    if (readsSolution)
      throw new RunawayError(
        this.key,
        `is not finite${at}. The solution blows up or leaves the formula's domain`,
      );
    throw new LongtailError(
      this.key,
      `is not finite${at}. Look for a division by zero, an overflow, or a root or logarithm of a negative number`,
    );
  }
}

class UniformField implements Field {
  readonly size: number;
  readonly uniform = true;
  readonly steady: boolean;
  readonly zero: boolean;
  private readonly input: Input;
  private readonly routine: Routine;
  private time = Number.NaN;
  private value = Number.NaN;
  private values: Float64Array | undefined;

  constructor(input: Input, size: number) {
    this.input = input;
    this.size = size;
    this.steady = !input.dependsOn("t");
    this.zero = input.zero;
    this.routine = input.formula.routine(["t"]);
  }

  valueAt(t: number): number {
    if (Number.isNaN(this.value) || (!this.steady && t !== this.time)) {
      this.routine.frame[0] = this.time = t;
      const value = this.routine.run();
      this.value = isWithin(value, this.input.range) ? value : this.input.checked(value, { t });
    }
    return this.value;
  }

  at(t: number): Float64Array {
    const value = this.valueAt(t);
    this.values ??= new Float64Array(this.size);
    if (this.values[0] !== value) this.values.fill(value);
    return this.values;
  }
}

class SampledField implements Field {
  readonly size: number;
  readonly uniform = false;
  readonly steady: boolean;
  readonly zero = false;
  private readonly input: Input;
  private readonly points: Points;
  private readonly evaluate: (t: number, state?: State) => Float64Array;
  private readonly readsState: boolean;
  private time = Number.NaN;
  private values: Float64Array | undefined;
  private clamped: Float64Array | undefined;

  constructor(input: Input, points: Points) {
    this.input = input;
    this.points = points;
    this.size = points.size;
    const moving = input.variables.filter((name) => !Object.hasOwn(points.coordinates, name));
    this.readsState = moving.some((name) => name !== "t");
    this.steady = moving.length === 0;
    this.evaluate = input.formula.over(points);
  }

  valueAt(t: number): number {
    return this.at(t)[0];
  }

  at(t: number, state?: State): Float64Array {
    if (this.values && (this.steady || (!this.readsState && t === this.time))) return this.values;
    this.values = undefined;
    const values = this.evaluate(t, state);
    this.time = t;
    return (this.values = allWithin(values, this.input.range) ? values : this.mended(values, t, state));
  }

  private mended(values: Float64Array, t: number, state?: State): Float64Array {
    const clamped = (this.clamped ??= new Float64Array(this.size));
    const arrays = Object.entries({ ...this.points.coordinates, ...state });
    const placeOf = (i: number): Values => ({ t, ...Object.fromEntries(arrays.map(([k, v]) => [k, v[i]])) });
    for (let i = 0; i < values.length; i++) {
      clamped[i] = isWithin(values[i], this.input.range)
        ? values[i]
        : this.input.checked(values[i], placeOf(i));
    }
    return clamped;
  }
}

function allWithin(values: Float64Array, range: Range): boolean {
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = range;
  // Where any finite value will do, a finite sum of squares vouches for them all, in a third of the time.
  const unbounded = Math.max(min, above) === -Infinity && Math.min(max, below) === Infinity;
  if (unbounded && dot(values, values) < Infinity) return true;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value >= min && value <= max && value > above && value < below)) return false;
  }
  return true;
}
