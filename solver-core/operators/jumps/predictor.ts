import { axpy, dot } from "../../numerics/vector.ts";

/** Higher differences hold little but the error of the solves. */
const MOST_DIFFERENCES = 9;

/** A first guess at the next level on equal steps: Newton's backward series, cut where its terms stop falling. */
export class Predictor {
  /** ∇^k of the last level, from k = 0. */
  private readonly differences: Float64Array[];
  private readonly carried: Float64Array;
  private known = 0;

  constructor(size: number) {
    this.differences = Array.from({ length: MOST_DIFFERENCES }, () => new Float64Array(size));
    this.carried = new Float64Array(size);
  }

  /** Takes the newest level, and replaces it by the guess at the next. */
  advance(u: Float64Array): void {
    const { differences, carried } = this;
    this.known = Math.min(MOST_DIFFERENCES, this.known + 1);
    carried.set(u);
    let smallest = Infinity;
    for (let k = 0; k < this.known; k++) {
      const difference = differences[k];
      replace(difference, carried);
      const size = dot(difference, difference);
      if (!(size < smallest)) smallest = 0;
      else {
        smallest = size;
        if (k > 0) axpy(1, difference, u);
      }
    }
  }
}

/** `stored` becomes `next`, and `next` their difference. */
function replace(stored: Float64Array, next: Float64Array): void {
  for (let i = 0; i < next.length; i++) {
    const value = next[i];
    next[i] = value - stored[i];
    stored[i] = value;
  }
}
