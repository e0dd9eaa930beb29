import type { Points } from "../formula/types.ts";
import type { Input } from "../problem/input.ts";
import type { Step, TimeAxis } from "../problem/time.ts";

/**
 * u^(n+1) = 2uⁿ − u^(n−1) + τ²·a, started by u¹ = u⁰ + τ·u_t⁰ + τ²·a/2. It sums the slope of each step,
 * which loses fewer digits than the difference of two levels.
 */
export class LeapFrog {
  readonly u: Float64Array;
  /** (uⁿ − u^(n−1))/τ, and the initial rate before the first step. */
  readonly slope: Float64Array;
  /** a, for the caller to fill before each step. */
  readonly acceleration: Float64Array;

  constructor(
    { inputs, time }: { inputs: { initial: Input; initialRate: Input }; time: TimeAxis },
    points: Points,
  ) {
    this.u = inputs.initial.on(points).at(time.start).slice();
    this.slope = inputs.initialRate.on(points).at(time.start).slice();
    this.acceleration = new Float64Array(points.size);
  }

  advance({ n, tau }: Step): void {
    const { u, slope, acceleration } = this;
    const kick = n === 1 ? tau / 2 : tau;
    for (let i = 0; i < u.length; i++) {
      slope[i] += kick * acceleration[i];
      u[i] += tau * slope[i];
    }
  }
}
