import type { TimeAxis } from "../../problem/time.ts";
import { LocalTerms } from "./local-terms.ts";
import type { Samples } from "./samples.ts";

type Factors = Readonly<Record<"keep" | "take" | "supply" | "gain", Float64Array>>;

/**
 * The storage equation with a weight on the new level: S = keep·s + take·u + supply + gain·U.
 * Putting this in for S leaves the channel equation with U alone.
 */
export class StorageStep {
  before: LocalTerms;
  after: LocalTerms;
  readonly factors: Factors;
  private readonly early: number;
  private readonly late: number;
  private begun = false;

  constructor(samples: Samples, time: TimeAxis, weight: number, factors?: Factors) {
    const zeros = () => new Float64Array(samples.area.size);
    this.before = new LocalTerms(samples, time.start);
    this.after = new LocalTerms(samples, time.start);
    this.factors = factors ?? { keep: zeros(), take: zeros(), supply: zeros(), gain: zeros() };
    this.early = (1 - weight) * time.tau(1);
    this.late = weight * time.tau(1);
  }

  /** Prepares the next step, which ends at t. */
  begin(t: number): void {
    if (this.begun && this.after.steady) return;
    this.begun = true;
    const [before, after] = [this.after, this.before];
    this.before = before;
    this.after = after;
    after.moveTo(t);
    const { early, late } = this;
    const { keep, take, supply, gain } = this.factors;
    for (let i = 0; i < keep.length; i++) {
      const scale = 1 / (1 + late * after.release[i]);
      keep[i] = (1 - early * before.release[i]) * scale;
      take[i] = early * before.uptake[i] * scale;
      supply[i] = (early * before.storageSource[i] + late * after.storageSource[i]) * scale;
      gain[i] = late * after.uptake[i] * scale;
    }
  }

  /** S − gain·U at node i. */
  known(i: number, u: number, s: number): number {
    const { keep, take, supply } = this.factors;
    return keep[i] * s + take[i] * u + supply[i];
  }
}

/** Ahead of a front, values would sink into the subnormal numbers, on which processors are very slow. */
export function flushed(value: number): number {
  return Math.abs(value) < 1e-100 ? 0 : value;
}
