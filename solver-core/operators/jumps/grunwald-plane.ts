import type { Points } from "../../formula/types.ts";
import type { GrunwaldTerm } from "../../kernels/grunwald-term.ts";
import { GrunwaldKernel } from "../../kernels/grunwald.ts";
import type { Axis } from "../../problem/axis.ts";
import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import { steadyAndUniform } from "./coefficients.ts";

export interface AxisInputs {
  readonly order: Input;
  readonly diffusion: Input;
  readonly velocity: Input;
}

interface AxisFields extends Readonly<Record<keyof AxisInputs, Field>> {
  readonly spacing: number;
  readonly steady: boolean;
  readonly uniform: boolean;
}

/** X + Y on the inner nodes of a box, each being diffusion·D^order − velocity·D^(order−1) from the lower wall. */
export class GrunwaldPlane {
  readonly columns: number;
  readonly rows: number;
  readonly steady: boolean;
  /** X and Y. */
  readonly terms: readonly GrunwaldTerm[];
  private readonly fields: readonly AxisFields[];
  private readonly kernel: GrunwaldKernel;
  private filled = false;

  /** `points` are the inner nodes. */
  constructor(axes: readonly Axis[], points: Points, inputs: readonly AxisInputs[]) {
    [this.columns, this.rows] = axes.map((axis) => axis.intervals - 1);
    this.fields = inputs.map((each, k) => {
      const [order, diffusion, velocity] = [each.order, each.diffusion, each.velocity].map((input) =>
        input.on(points),
      );
      const [steady, uniform] = steadyAndUniform([order, diffusion, velocity]);
      return { order, diffusion, velocity, spacing: axes[k].spacing, steady, uniform };
    });
    this.steady = this.fields.every((each) => each.steady);
    const plans = (["left", "bottom"] as const).map((origin, k) => ({
      origin,
      steady: this.fields[k].steady,
      uniform: this.fields[k].uniform,
    }));
    this.kernel = new GrunwaldKernel(plans, this.columns, this.rows);
    this.terms = this.kernel.terms;
  }

  update(t: number): void {
    this.fields.forEach((fields, k) => {
      if (!fields.steady || !this.filled) fillTerm(this.terms[k], fields, t);
    });
    this.filled = true;
  }

  /** (X + Y)·u for u on all the nodes. The array is overwritten by the next product. */
  applyToWhole(u: Float64Array): Float64Array {
    const width = this.columns + 2;
    const { rows } = this.kernel;
    rows.forEach((row, j) => row.set(u.subarray(j * width, (j + 1) * width)));
    const product = this.kernel.sum();
    for (const row of rows) row.fill(0);
    return product;
  }

  /** The same for u on the inner nodes, with zeros on the walls. */
  apply(inner: Float64Array): Float64Array {
    const { columns } = this;
    for (let j = 0; j < this.rows; j++) {
      const row = this.kernel.rows[j + 1];
      row.set(inner.subarray(j * columns, (j + 1) * columns), 1);
    }
    return this.kernel.sum();
  }
}

/** One recurrence serves both derivatives, since their orders are 1 apart. */
function fillTerm({ order, ahead, here }: GrunwaldTerm, fields: AxisFields, t: number): void {
  const [orders, diffusion, velocity] = [fields.order.at(t), fields.diffusion.at(t), fields.velocity.at(t)];
  const logSpacing = Math.log(fields.spacing);
  for (let i = 0; i < order.length; i++) {
    order[i] = orders[i] - 1;
    const scale = Math.exp(-order[i] * logSpacing);
    ahead[i] = (diffusion[i] * scale) / fields.spacing;
    here[i] = -ahead[i] - velocity[i] * scale;
  }
}
