import type { Shape } from "../../numerics/fourier/lines.ts";
import { complete, type Progress } from "../../numerics/linear/progress.ts";
import { refreshCopy } from "../../numerics/vector.ts";
import { expandOrder, type Band } from "../order/expansion.ts";
import { LowRankOperator, type LowRankOptions } from "../order/low-rank.ts";

/** Near rounding, so that no result shows which form of the operator made it. */
const TOLERANCE = 1e-12;

export interface ExpansionPlan extends LowRankOptions {
  readonly shape: Shape;
  readonly places: Int32Array;
  readonly band: Band;
  setSymbol(operator: LowRankOperator, order: number, term: number): void;
}

/** An FFT operator of low rank in the order, expanded anew whenever the orders change. */
export class MovingExpansion {
  private readonly plan: ExpansionPlan;
  private readonly orders: Float64Array;
  private current: LowRankOperator | undefined;

  constructor(plan: ExpansionPlan) {
    this.plan = plan;
    this.orders = new Float64Array(plan.places.length).fill(Number.NaN);
  }

  at(orders: Float64Array): LowRankOperator {
    complete(this.expanding(orders));
    return this.current!;
  }

  /** The work of `at`, with pauses. */
  *expanding(orders: Float64Array): Progress {
    if (!refreshCopy(orders, this.orders)) return;
    const { plan } = this;
    const expansion = expandOrder(orders, plan.band, { tolerance: TOLERANCE });
    const terms = expansion.nodes.length;
    yield 0;
    const operator =
      this.current?.rows.length === terms ? this.current : new LowRankOperator(plan.shape, terms, plan);
    this.current = operator;
    yield* operator.expanding(expansion, (order, term) => plan.setSymbol(operator, order, term));
  }
}
