import type { Points } from "../../formula/types.ts";
import type { GrunwaldTerm } from "../../kernels/grunwald-term.ts";
import type { Axis } from "../../problem/axis.ts";
import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import { rieszWeight } from "../../problem/jumps.ts";
import type { Report } from "../../problem/report.ts";
import { short } from "../../problem/words.ts";

/** Below this order the Riesz weights are large enough to smear the solution. */
const NEARLY_ONE = 1.1;

/** A part of an equation that is a Grünwald term from the left end and another from the right. */
export interface TermPair {
  readonly steady: boolean;
  readonly uniform: boolean;
  fill(t: number, left: GrunwaldTerm, right: GrunwaldTerm): void;
}

/** The inner nodes of an interval, or the nodes `shift` places further on. */
export function innerPoints(axis: Axis, shift = 0): Points {
  return {
    size: axis.intervals - 1,
    coordinates: { x: axis.nodes().slice(1 + shift, axis.intervals + shift) },
  };
}

/** Whether all the fields that are given are the same at every time, and at every point. */
export function steadyAndUniform(fields: readonly (Field | undefined)[]): [boolean, boolean] {
  return [fields.every((field) => field?.steady ?? true), fields.every((field) => field?.uniform ?? true)];
}

export interface DispersionInputs {
  readonly order: Input;
  readonly diffusion: Input;
  /** Left out, a weight is that of the Riesz derivative. */
  readonly leftWeight?: Input | undefined;
  readonly rightWeight?: Input | undefined;
}

/** diffusion·(leftWeight·D₊^order + rightWeight·D₋^order) for orders above 1, by shifted Grünwald sums. */
export class Dispersion implements TermPair {
  readonly steady: boolean;
  readonly uniform: boolean;
  private readonly axis: Axis;
  private readonly key: string;
  private readonly report: Report | undefined;
  private readonly order: Field;
  private readonly diffusion: Field;
  private readonly sides: readonly { order: Field; weight: Field | undefined }[];

  constructor(axis: Axis, inputs: DispersionInputs, orderAt: "node" | "neighbour", report?: Report) {
    const points = innerPoints(axis);
    this.axis = axis;
    this.key = inputs.order.key;
    this.report = report;
    this.order = inputs.order.on(points);
    this.diffusion = inputs.diffusion.on(points);
    this.sides = [inputs.leftWeight, inputs.rightWeight].map((weight, side) => ({
      order: orderAt === "node" ? this.order : inputs.order.on(innerPoints(axis, side === 0 ? 1 : -1)),
      weight: weight?.on(points),
    }));
    const fields = [this.order, this.diffusion, ...this.sides.map(({ weight }) => weight)];
    [this.steady, this.uniform] = steadyAndUniform(fields);
  }

  fill(t: number, left: GrunwaldTerm, right: GrunwaldTerm): void {
    this.fillSide(t, 0, left);
    this.fillSide(t, 1, right);
  }

  private fillSide(t: number, side: number, { order, ahead, here }: GrunwaldTerm): void {
    const own = this.order.at(t);
    const used = this.sides[side].order.at(t);
    const weights = this.sides[side].weight?.at(t);
    const diffusion = this.diffusion.at(t);
    const logSpacing = Math.log(this.axis.spacing);
    for (let i = 0; i < order.length; i++) {
      const weight = weights ? weights[i] : rieszWeight(own[i]);
      order[i] = used[i] - 1;
      ahead[i] = diffusion[i] * weight * Math.exp(-used[i] * logSpacing);
      here[i] = -ahead[i];
      if (own[i] < NEARLY_ONE && diffusion[i] > 0 && weight > rieszWeight(own[i]) / 2)
        this.warnOfSmearing(own[i], diffusion[i]);
    }
  }

  private warnOfSmearing(order: number, diffusion: number): void {
    const added = short((diffusion * this.axis.spacing) / (Math.PI * (order - 1)), 2);
    this.report?.warn("order near 1", {
      key: this.key,
      reason: `is close to 1, where the Riesz weights grow without bound and the scheme adds a false diffusion of about ${added}. Refine grid.x`,
    });
  }
}

export interface AdvectionInputs {
  readonly velocity: Input;
  /** With these two left out, the term is −velocity·u_x by upwind differences. */
  readonly order?: Input;
  readonly share?: Input;
}

/** −|velocity|·(share·D^order from upstream + (1 − share)·D^order from downstream), for orders up to 1. */
export class Advection implements TermPair {
  readonly steady: boolean;
  readonly uniform: boolean;
  private readonly spacing: number;
  private readonly velocity: Field;
  private readonly order: Field | undefined;
  private readonly share: Field | undefined;

  constructor(axis: Axis, { velocity, order, share }: AdvectionInputs) {
    const points = innerPoints(axis);
    this.spacing = axis.spacing;
    this.velocity = velocity.on(points);
    this.order = order?.on(points);
    this.share = share?.on(points);
    [this.steady, this.uniform] = steadyAndUniform([this.velocity, this.order, this.share]);
  }

  fill(t: number, left: GrunwaldTerm, right: GrunwaldTerm): void {
    const velocity = this.velocity.at(t);
    const orders = this.order?.at(t);
    const shares = this.share?.at(t);
    for (let i = 0; i < velocity.length; i++) {
      const order = orders ? orders[i] : 1;
      const share = shares ? shares[i] : 1;
      const rate = Math.abs(velocity[i]) / (order === 1 ? this.spacing : this.spacing ** order);
      left.order[i] = right.order[i] = order;
      left.here[i] = -rate * (velocity[i] > 0 ? share : 1 - share);
      right.here[i] = -rate * (velocity[i] > 0 ? 1 - share : share);
    }
  }
}
