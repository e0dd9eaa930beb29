import type { Shape } from "../../numerics/fourier/lines.ts";
import { MultiplierSum, type MultiplierSumOptions } from "../../numerics/fourier/multiplier-sum.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { gatherInto } from "../../numerics/vector.ts";
import type { OrderExpansion } from "./expansion.ts";

export interface LowRankOptions extends MultiplierSumOptions {
  /** Where each unknown stands among the points of `extent`, if they do not fill it. The rest hold 0. */
  readonly places?: Int32Array;
}

/** A convolution whose order varies with the point of output: one transform, and one inverse for each term. */
export class LowRankOperator extends MultiplierSum {
  private readonly places: Int32Array | undefined;

  constructor(shape: Shape, terms: number, options: LowRankOptions = {}) {
    super(shape, terms, options);
    this.places = options.places;
  }

  /**
   * Takes the rows from an expansion with as many terms as the operator. `setSymbol` makes a term the
   * operator of one order: it fills `symbols[term]`, or calls `setStencil`.
   */
  *expanding(expansion: OrderExpansion, setSymbol: (order: number, term: number) => void): Progress {
    const { rows, places } = this;
    const row = new Float64Array(places?.length ?? this.points);
    for (let term = 0; term < rows.length; term++) {
      expansion.row(term, row);
      scatter(row, places, rows[term]);
      setSymbol(expansion.nodes[term], term);
      yield (term + 1) / rows.length;
    }
  }

  /** The product with any array of the unknowns. It overwrites `field`, `spectrum` and `output`. */
  multiply(x: Float64Array, out: Float64Array): void {
    scatter(x, this.places, this.field);
    gather(this.apply(), this.places, out);
  }
}

/** whole[places[i]] = x[i]; a plain copy without `places`. */
export function scatter(x: Float64Array, places: Int32Array | undefined, whole: Float64Array): void {
  if (!places) whole.set(x);
  else for (let i = 0; i < places.length; i++) whole[places[i]] = x[i];
}

export function gather(whole: Float64Array, places: Int32Array | undefined, x: Float64Array): void {
  if (!places) x.set(whole);
  else gatherInto(whole, places, x);
}
