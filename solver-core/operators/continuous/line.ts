import { createFormula } from "../../formula/formula.ts";
import type { Evaluator, Formula } from "../../formula/types.ts";
import type { Interval } from "../../problem/axis.ts";
import { AXES, SPACE_AXES, type AxisName } from "../../problem/scenario.ts";
import type { Derivatives } from "./order-series.ts";
import { TIME, type Place } from "./places.ts";

export interface Kind {
  /** Takes away the value at the start, and above order 1 the slope too. */
  readonly caputo: boolean;
  /** 1 from the start of the axis, −1 from its end. */
  readonly direction: number;
  readonly tempering: number;
  /** Order 1 counts as the limit from above. */
  readonly secondOrder: boolean;
}

/** The one distance 0. */
export const START = Float64Array.of(0);

interface Batch {
  readonly evaluate: Evaluator;
  readonly state: Record<string, Float64Array>;
  readonly out: Float64Array;
}

/** A formula as a function of the distance s from the end at which its derivative starts. */
export class Line {
  readonly kind: Kind;
  readonly reads: (name: AxisName) => boolean;
  private readonly slot: number;
  private readonly origin: number;
  /** (d/ds + λ)ᵏ u, with the axis renamed `along`. */
  private readonly formulas: Formula[];
  /** The other space variables that it reads. */
  private readonly across: readonly AxisName[];
  private readonly batches = new Map<number, Batch>();

  constructor(u: Formula, { name, start, end }: Interval, kind: Kind) {
    this.kind = kind;
    this.reads = (variable) => variable === name || u.dependsOn(variable);
    this.slot = AXES.indexOf(name);
    this.origin = kind.direction > 0 ? start : end;
    this.across = SPACE_AXES.filter((other) => other !== name && u.dependsOn(other));
    const { graph } = u;
    const next = (v: Formula) => {
      const slope = graph.apply("multiply", kind.direction, v.derivative(name).root);
      const fading = kind.tempering && graph.apply("multiply", kind.tempering, v.root);
      return createFormula(graph, graph.apply("add", slope, fading));
    };
    this.formulas = [u, next(u), next(next(u))].map((formula) => formula.rename({ [name]: "along" }));
  }

  distanceOf(at: Place): number {
    return Math.max(0, this.kind.direction * (at[this.slot] - this.origin));
  }

  /** The function whose Riemann-Liouville derivative at the place is wanted, for orders up to m. */
  through(at: Place, m: number): Derivatives {
    if (!this.kind.caputo) return (k, distances) => this.sample(at, k, distances);
    const value = this.sample(at, 0, START)[0];
    const slope = m > 1 ? this.sample(at, 1, START)[0] : 0;
    return (k, distances) => {
      const out = this.sample(at, k, distances);
      if (k < m)
        for (let j = 0; j < out.length; j++) out[j] -= k === 0 ? value + slope * distances[j] : slope;
      return out;
    };
  }

  private sample(at: Place, k: number, distances: Float64Array): Float64Array {
    const { direction, tempering } = this.kind;
    const { evaluate, state, out } = this.batch(k, distances.length);
    const { along } = state;
    for (let j = 0; j < out.length; j++) along[j] = this.origin + direction * distances[j];
    for (const name of this.across) state[name].fill(at[AXES.indexOf(name)]);
    out.set(evaluate(at[TIME], state));
    const z = this.distanceOf(at);
    if (tempering > 0)
      for (let j = 0; j < out.length; j++) out[j] *= Math.exp(-tempering * (z - distances[j]));
    return out;
  }

  private batch(k: number, size: number): Batch {
    const key = 3 * size + k;
    if (!this.batches.has(key)) {
      this.batches.set(key, {
        evaluate: this.formulas[k].over({ size, coordinates: {} }),
        state: Object.fromEntries(["along", ...this.across].map((name) => [name, new Float64Array(size)])),
        out: new Float64Array(size),
      });
    }
    return this.batches.get(key)!;
  }
}
