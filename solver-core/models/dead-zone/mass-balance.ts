import { dot } from "../../numerics/vector.ts";
import type { Axis } from "../../problem/axis.ts";
import { allSteady, type Samples } from "./samples.ts";

/** The two fields and the arrays that weigh them, in plain memory or in a kernel's. */
export interface Workspace {
  readonly arrays: { readonly u: Float64Array; readonly s: Float64Array };
  readonly spare: readonly Float64Array[];
  dot(first: Float64Array, second: Float64Array): number;
}

export const SPARE_ARRAYS = 5;

export function plainWorkspace(size: number): Workspace {
  const [u, s, ...spare] = Array.from({ length: 2 + SPARE_ARRAYS }, () => new Float64Array(size));
  return { arrays: { u, s }, spare, dot };
}

/** The ways in which mass comes and goes. */
const PATHS = ["inflow", "outflow", "lateral", "produced", "decayed"] as const;

/**
 * Follows the mass ∫ area·(u + capacity·s) dx and its gains and losses by the trapezoid rule. It reads
 * only the fields, so what is left over measures the error of any scheme.
 */
export class MassBalance {
  private readonly axis: Axis;
  private readonly samples: Samples;
  private readonly u: Float64Array;
  private readonly s: Float64Array;
  private readonly workspace: Workspace;
  private readonly steady: boolean;
  /** Quadrature weights of u and s: for the masses, for decay, and for what the sides add. */
  private readonly weights: Record<
    "channel" | "storage" | "decay" | "storageDecay" | "lateral",
    Float64Array
  >;
  private lateralLoad = 0;
  private production = 0;
  private hasSides = false;
  private readonly rates = new Float64Array(PATHS.length);
  private readonly sums = new Float64Array(PATHS.length);
  private initial = 0;
  private time: number | undefined;

  constructor(axis: Axis, samples: Samples, workspace: Workspace) {
    const [channel, storage, decay, storageDecay, lateral] = workspace.spare;
    this.axis = axis;
    this.samples = samples;
    this.u = workspace.arrays.u;
    this.s = workspace.arrays.s;
    this.workspace = workspace;
    this.steady = allSteady(...Object.values(samples));
    this.weights = { channel, storage, decay, storageDecay, lateral };
  }

  record(t: number): void {
    const { u, s, weights, samples, workspace } = this;
    if (this.time === undefined || !this.steady) this.weigh(t);
    if (this.time === undefined) this.initial = dot(weights.channel, u) + dot(weights.storage, s);
    const tau = t - (this.time ?? t);
    this.time = t;
    const inChannel = samples.decay.zero ? 0 : workspace.dot(weights.decay, u);
    const inStorage = samples.storageDecay.zero ? 0 : workspace.dot(weights.storageDecay, s);
    this.integrate(0, tau, this.flux(t, 0, 1));
    this.integrate(1, tau, this.flux(t, u.length - 1, -1));
    this.integrate(2, tau, this.lateralLoad + (this.hasSides ? workspace.dot(weights.lateral, u) : 0));
    this.integrate(3, tau, this.production);
    this.integrate(4, tau, inChannel + inStorage);
  }

  /** initial + inflow + lateral + produced = channel + storage + outflow + decayed + imbalance. */
  totals(): Record<string, number> {
    const { initial, weights } = this;
    const [channel, storage] = [dot(weights.channel, this.u), dot(weights.storage, this.s)];
    const [inflow, outflow, lateral, produced, decayed] = this.sums;
    const imbalance = initial + inflow + lateral + produced - channel - storage - outflow - decayed;
    return { initial, inflow, lateral, produced, channel, storage, outflow, decayed, imbalance };
  }

  private integrate(path: number, tau: number, rate: number): void {
    this.sums[path] += (tau * (this.rates[path] + rate)) / 2;
    this.rates[path] = rate;
  }

  /** area·(velocity·u − diffusion·u_x) at an end, with a one-sided difference. */
  private flux(t: number, i: number, inward: number): number {
    const { u, samples } = this;
    const first = u[i + inward] - u[i];
    const second = u.length > 2 ? u[i + 2 * inward] - u[i + inward] - first : 0;
    const slope = (inward * (first - second / 2)) / this.axis.spacing;
    return samples.area.at(t)[i] * (samples.velocity.at(t)[i] * u[i] - samples.diffusion.at(t)[i] * slope);
  }

  private weigh(t: number): void {
    const { samples, weights, axis } = this;
    const [area, capacity, velocity] = [samples.area.at(t), samples.capacity.at(t), samples.velocity.at(t)];
    const [decay, storageDecay] = [samples.decay.at(t), samples.storageDecay.at(t)];
    const inflow = samples.lateralInflow.at(t);
    this.lateralLoad = 0;
    const carried = samples.lateralConcentration.at(t);
    for (let i = 0; i <= axis.intervals; i++) {
      const low = Math.max(0, i - 1);
      const high = Math.min(axis.intervals, i + 1);
      const volume = (area[i] * axis.spacing * (high - low)) / 2;
      weights.channel[i] = volume;
      weights.storage[i] = volume * capacity[i];
      weights.decay[i] = volume * decay[i];
      weights.storageDecay[i] = volume * capacity[i] * storageDecay[i];
      // Where the discharge grows by more or less than the lateral inflow, the difference carries u.
      weights.lateral[i] = (area[high] * velocity[high] - area[low] * velocity[low]) / 2 - volume * inflow[i];
      this.hasSides ||= weights.lateral[i] !== 0;
      this.lateralLoad += volume * inflow[i] * carried[i];
    }
    this.production =
      dot(weights.channel, samples.source.at(t)) + dot(weights.storage, samples.storageSource.at(t));
  }
}
