import type { WaveHistory } from "../../operators/history/index.ts";
import type { Step } from "../../problem/time.ts";

/** Far ahead of a front an implicit step leaves ever smaller values. Subnormal ones would be very slow. */
const NEGLIGIBLE = 1e-180;

/**
 * The last two levels of U ≈ u and V ≈ u_t, and the part of a step that needs no neighbours. A step's unknown X
 * is the new V, but V¹ − V⁰ in the first. Either way the new U is G + q·X, and
 * m·A·X = A·R + c²·Λ(σ·(G + q·X) + (1 − σ)·U).
 */
export class Levels {
  readonly u: Float64Array;
  /** G */
  readonly coasting: Float64Array;
  /** σ·G + (1 − σ)·U */
  readonly midway: Float64Array;
  /** R/m, without the source. */
  readonly load: Float64Array;
  /** The last change of V. */
  readonly increment: Float64Array;
  m = 0;
  q = 0;
  private readonly v: Float64Array;
  private readonly earlierU: Float64Array;

  constructor(u: Float64Array, v: Float64Array) {
    this.u = u.slice();
    this.v = v.slice();
    this.earlierU = new Float64Array(u.length);
    this.coasting = new Float64Array(u.length);
    this.midway = new Float64Array(u.length);
    this.load = new Float64Array(u.length);
    this.increment = new Float64Array(u.length);
  }

  begin({ n, tau }: Step, history: WaveHistory): void {
    if (n === 1) this.beginMidpoint(tau, history.lead[0]);
    else this.beginThreeLevels(tau, history);
  }

  /** Moves on to the new level. */
  accept({ n }: Step, x: Float64Array): void {
    const { u, v, earlierU, coasting, increment, q } = this;
    const kept = n === 1 ? 1 : 0;
    for (let i = 0; i < u.length; i++) {
      const solved = Math.abs(x[i]) < NEGLIGIBLE ? 0 : x[i];
      const rate = solved + kept * v[i];
      earlierU[i] = u[i];
      u[i] = coasting[i] + q * solved;
      increment[i] = rate - v[i];
      v[i] = rate;
    }
  }

  private beginMidpoint(tau: number, lead: number): void {
    const { u, v, coasting, midway } = this;
    this.m = 1 / tau + lead;
    this.q = tau / 2;
    for (let i = 0; i < u.length; i++) {
      coasting[i] = u[i] + tau * v[i];
      midway[i] = u[i] + (tau / 2) * v[i];
    }
  }

  /** At t_n + στ, a derivative is ((2σ + 1)·(new − present) − (2σ − 1)·(present − earlier))/(2τ). */
  private beginThreeLevels(tau: number, { sigma, lead, past }: WaveHistory): void {
    const { u, v, earlierU, coasting, midway, load, increment } = this;
    this.m = (2 * sigma + 1) / (2 * tau) + lead[0];
    this.q = (2 * sigma * tau) / (2 * sigma + 1);
    const fromRate = (2 * tau * (1 - sigma)) / (2 * sigma + 1);
    const fromChange = (2 * sigma - 1) / (2 * sigma + 1);
    const fromIncrement = (2 * sigma - 1) / (2 * tau);
    const inverseM = 1 / this.m;
    for (let i = 0; i < u.length; i++) {
      const drift = fromRate * v[i] + fromChange * (u[i] - earlierU[i]);
      coasting[i] = u[i] + drift;
      midway[i] = u[i] + sigma * drift;
      load[i] = v[i] + (fromIncrement * increment[i] - past[i]) * inverseM;
    }
  }
}
