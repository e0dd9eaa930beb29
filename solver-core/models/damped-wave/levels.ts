import type { BoxKernel } from "../../kernels/box.ts";
import type { WaveHistory } from "../../operators/history/index.ts";
import type { Step } from "../../problem/time.ts";

/**
 * U ≈ u and V ≈ u_t with their last changes, and the part of a step that needs no neighbours. A step's unknown X
 * is the new V, but V¹ − V⁰ in the first. Either way U changes by drift + q·X, and
 * m·A·X = A·(R + f) + c²·Λ(U + σ·(drift + q·X)).
 */
export class Levels {
  /** It takes this many from the kernel. */
  static readonly ARRAYS = 7;
  readonly u: Float64Array;
  readonly v: Float64Array;
  /** Between steps, it holds the last change of U instead. */
  readonly drift: Float64Array;
  /** U + σ·drift */
  readonly midway: Float64Array;
  /** (R + f)/m */
  readonly load: Float64Array;
  /** The last change of V. */
  readonly increment: Float64Array;
  m = 0;
  q = 0;
  private readonly kernel: BoxKernel;
  private readonly guest: Float64Array;

  constructor(kernel: BoxKernel) {
    this.kernel = kernel;
    this.u = kernel.take();
    this.v = kernel.take();
    this.drift = kernel.take();
    this.midway = kernel.take();
    this.load = kernel.take();
    this.increment = kernel.take();
    this.guest = kernel.take();
  }

  /** Leaves f out of `load`. */
  begin({ n, tau }: Step, { sigma, lead, past }: WaveHistory): void {
    const { kernel, u, v, drift, midway, load, increment } = this;
    if (n === 1) {
      this.m = 1 / tau + lead[0];
      this.q = tau / 2;
      kernel.mix(drift, tau, v, 0, drift);
    } else {
      // At t_n + στ, a derivative is ((2σ + 1)·(this change) − (2σ − 1)·(the last change))/(2τ).
      const ahead = 2 * sigma + 1;
      const behind = 2 * sigma - 1;
      this.m = ahead / (2 * tau) + lead[0];
      this.q = (2 * sigma * tau) / ahead;
      kernel.mix(drift, (2 * tau * (1 - sigma)) / ahead, v, behind / ahead, drift);
      kernel.mix(load, 1, v, behind / (2 * tau * this.m), increment);
      this.addLoad(-1, past);
    }
    kernel.mix(midway, 1, u, sigma, drift);
  }

  /** Adds weight·values to R. */
  addLoad(weight: number, values: Float64Array): void {
    const { kernel, load, guest, m } = this;
    guest.set(values);
    kernel.mix(load, 1, load, weight / m, guest);
  }

  /** Moves on to the new level. */
  accept({ n }: Step, x: Float64Array): void {
    const { kernel, u, v, drift, increment, q } = this;
    kernel.mix(drift, 1, drift, q, x);
    kernel.mix(u, 1, u, 1, drift);
    kernel.mix(increment, 1, x, n === 1 ? 0 : -1, v);
    kernel.mix(v, 1, v, 1, increment);
  }
}
