// The twin of `formula/tape.ts`.
import * as Code from "../../common/tape-codes";
import { call, cos, exp, sin } from "./host";

/** `length` counts the program's 32-bit words. */
export function runTape(program: usize, length: i32, frame: usize): void {
  for (let at = 0; at < length; at += Code.WIDTH) {
    const words = program + 4 * at;
    const a = load<f64>(frame + 8 * load<i32>(words, 8));
    const operand = load<i32>(words, 12);
    const b = frame + 8 * operand;
    let value = a;
    switch (load<i32>(words)) {
      case Code.ADD:
        value = a + load<f64>(b);
        break;
      case Code.SUBTRACT:
        value = a - load<f64>(b);
        break;
      case Code.MULTIPLY:
        value = a * load<f64>(b);
        break;
      case Code.DIVIDE:
        value = a / load<f64>(b);
        break;
      case Code.NEGATE:
        value = -a;
        break;
      case Code.LESS:
        value = a < load<f64>(b) ? 1 : a >= load<f64>(b) ? 0 : NaN;
        break;
      case Code.AT_MOST:
        value = a <= load<f64>(b) ? 1 : a > load<f64>(b) ? 0 : NaN;
        break;
      case Code.EQUAL:
        value = a === load<f64>(b) ? 1 : isNaN(a - load<f64>(b)) ? NaN : 0;
        break;
      case Code.SIN:
        value = sin(a);
        break;
      case Code.COS:
        value = cos(a);
        break;
      case Code.EXP:
        value = exp(a);
        break;
      case Code.CALL:
        value = call(frame, operand);
        break;
      case Code.BRANCH:
        if (a === 0) at = operand;
        else if (isNaN(a)) at = load<i32>(program + 4 * operand, 12);
        break;
      case Code.COPY_AND_JUMP:
        at = operand;
    }
    store<f64>(frame + 8 * load<i32>(words, 4), value);
  }
}
