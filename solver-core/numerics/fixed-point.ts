import { NumericalError } from "../errors.ts";
import type { Progress } from "./linear/progress.ts";
import { axpy, maxNorm } from "./vector.ts";

const TOLERANCE = 1e-10;
/** A change this small that has stopped shrinking is the rounding of the solve inside a pass. */
const NOISE = 1e-8;
const MOST_PASSES = 500;

/** Repeats a map in place until its result settles. */
export class FixedPoint {
  private readonly change: Float64Array;

  constructor(size: number) {
    this.change = new Float64Array(size);
  }

  /** `pass` replaces x by its image. The change is judged against max|x| + `scale`. */
  *settling(x: Float64Array, pass: () => Progress, scale = 0): Progress {
    let last = Infinity;
    for (let passes = 0; passes < MOST_PASSES; passes++) {
      this.change.set(x);
      yield* pass();
      axpy(-1, x, this.change);
      const change = maxNorm(this.change);
      const size = maxNorm(x) + scale;
      if (!Number.isFinite(size)) break;
      if (change <= (change < last ? TOLERANCE : NOISE) * size) return;
      last = change;
    }
    throw new NumericalError("the iteration on the reaction did not settle");
  }
}
