import { maxNorm } from "../../numerics/vector.ts";
import type { NodeGrid } from "../../operators/grid/node-grid.ts";
import type { Field } from "../../problem/field.ts";
import { selectPoints } from "../../problem/mesh.ts";
import { stepsRemedy } from "../../problem/stability.ts";
import type { Step } from "../../problem/time.ts";
import { short } from "../../problem/words.ts";
import { slowestRate, type Cable } from "./inputs.ts";

/** A change is a jump when it is this many times the two beside it together. */
const JUMP = 3;
/** Relative to the data's size, less than this is rounding. */
const NOISE = 1e-9;
/** More steps than this are not worth offering. */
const MOST_STEPS = 100_000;

/** Follows data from step to step, taking them as 0 before the start. */
class JumpFinder {
  private readonly field: Field;
  private readonly last: Float64Array;
  private earlierChange = 0;
  private change = 0;

  constructor(field: Field) {
    this.field = field;
    this.last = new Float64Array(field.size);
  }

  /** Whether the data jumped on the way to the sample before this one. */
  jumped(t: number): boolean {
    const { last, change, earlierChange } = this;
    const values = this.field.at(t);
    let next = 0;
    for (let i = 0; i < last.length; i++) next = Math.max(next, Math.abs(values[i] - last[i]));
    last.set(values);
    this.earlierChange = change;
    this.change = next;
    return change > JUMP * (earlierChange + next) && change > NOISE * maxNorm(values);
  }
}

/**
 * A mode that decays at more than twice the weight W of the new level changes sign at each step. W grows only
 * as τ^(−γ), so at a low order even the slowest mode may. It shows once the data give the modes a sudden push.
 */
export class RingingWatch {
  private readonly problem: Cable;
  private readonly order: Field;
  private readonly decay: Field;
  private readonly slowest: number;
  private readonly sources: readonly JumpFinder[];
  private readonly walls: readonly JumpFinder[];
  private pushed: boolean;
  private settled = false;

  constructor(
    problem: Cable,
    grid: NodeGrid,
    initial: Float64Array,
    { order, decay, source }: Readonly<Record<"order" | "decay" | "source", Field>>,
  ) {
    const finders = (fields: Field[]) =>
      fields.filter((field) => !field.zero).map((field) => new JumpFinder(field));
    this.problem = problem;
    this.order = order;
    this.decay = decay;
    this.slowest = slowestRate(problem);
    this.sources = finders([source]);
    // A corner may belong to the other wall, and this one's formula need not hold there.
    const ownNodes = (nodes: Int32Array) => (nodes.length > 1 ? nodes.subarray(1, -1) : nodes);
    this.walls = finders(
      grid.walls.map(({ boundary, nodes }) => boundary.value.on(selectPoints(grid.points, ownNodes(nodes)))),
    );
    this.pushed = maxNorm(initial) > 0;
  }

  look({ t, tau }: Step, lead: Float64Array): void {
    if (this.settled) return;
    const middle = t - tau / 2;
    const decay = this.decay.at(middle);
    let [worst, stiffness] = [0, 0];
    for (let i = 0; i < lead.length; i++) {
      const ratio = (decay[i] + this.slowest) / (2 * lead[i]);
      if (ratio > stiffness) [worst, stiffness] = [i, ratio];
    }
    this.settled = stiffness <= 1 && this.order.steady && this.decay.steady;
    this.pushed ||=
      this.sources.some((each) => each.jumped(middle)) || this.walls.some((each) => each.jumped(t));
    if (this.pushed && stiffness > 1) this.warn(stiffness, this.order.at(middle)[worst]);
  }

  private warn(stiffness: number, order: number): void {
    const { time, report } = this.problem;
    const steps = Math.ceil(time.count * stiffness ** (1 / order));
    const offered = steps <= MOST_STEPS;
    const advice = offered
      ? `Take at least ${steps} steps`
      : "More steps hardly help: raise the order, start gently from 0, or use the model mobile-immobile with storage 0";
    report.warn("ringing", {
      key: "grid.t",
      reason: `at order ${short(order, 3)}, a sudden start or a jump in the data makes the solution ring from step to step. ${advice}`,
      ...(offered && { remedy: stepsRemedy(steps) }),
    });
    this.settled = true;
  }
}
