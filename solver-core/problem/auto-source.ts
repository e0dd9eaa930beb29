// What a model's description says about `"source": "auto"`. The operators themselves load with the run.
import { LongtailError } from "../errors.ts";
import { splitFormula } from "../formula/split.ts";
import type { Formula } from "../formula/types.ts";
import { operationCount } from "../formula/work.ts";
import { nodeCount, steppingCost } from "./cost.ts";
import type { Interval } from "./axis.ts";
import type { Cost } from "./description.ts";
import type { Input } from "./input.ts";
import type { Problem } from "./problem.ts";
import type { Quantity } from "./quantity.ts";
import { AXES, type AxisName, type Side } from "./scenario.ts";

/** What is left when `exact` is put into the equation: one quantity for each source, `re` before `im`. */
export type Residuals = Readonly<Record<string, readonly Quantity[]>>;

export interface AutoSource {
  /** That of each operator that is not a whole derivative. */
  readonly costs: readonly Cost[];
  /** Where `exact` has to be smooth, if the region does not fill the domain. */
  readonly box?: readonly Interval[];
  /** Left out where the run reads no source. */
  load?(): Promise<Residuals>;
}

/** Which of its initial and boundary values an equation reads, where that depends on the problem. */
export interface Conditions {
  /** All of them if left out. */
  readonly sides?: readonly Side[];
  /** False where the initial rate is not read. */
  readonly rate?: boolean;
  /** How far past the sides the boundary value holds. */
  readonly collar?: number;
}

export function exactOf({ exact, fields }: Problem, field = fields[0]): Formula {
  return exact.get(field)!.formula;
}

export function impractical(where: string, remedy = "Type the source as a formula"): LongtailError {
  return new LongtailError("inputs.source", `"auto" is not available ${where}. ${remedy}`);
}

/** Whether an order passes 1 at the start, middle or end of the domain's diagonal. */
export function passesOne({ axes, time }: Problem, order: Input): boolean {
  return [0.01, 0.5, 1].some((share) => {
    const at = Object.fromEntries(axes.map(({ name, start, length }) => [name, start + share * length]));
    return order.uncheckedAt({ ...at, t: time && time.start + share * time.length }) > 1;
  });
}

/** The time of one value of a formula, or of one of its derivatives. */
export function nanosecondsOf(formula: Formula): number {
  return 20 + 10 * operationCount(formula.root);
}

interface Quadrature {
  /** Values of `exact` for one value of the operator. */
  readonly samples?: number;
  /** Inputs that are read at each sample. */
  readonly reads?: readonly Input[];
}

/** An operator that integrates over these variables. It is applied once to each factor that reads them. */
export function integralCost(
  problem: Problem,
  variables: readonly AxisName[],
  { samples = 210, reads = [] }: Quadrature = {},
): Cost {
  const sizes = new Map<string, number>(problem.axes.map((axis) => [axis.name, axis.intervals + 1]));
  sizes.set("t", problem.time?.count ?? 1);
  const extra = reads.reduce((sum, input) => sum + 60 + nanosecondsOf(input.formula), 0);
  const factors = problem.fields.flatMap((field) => splitFormula(exactOf(problem, field), variables));
  let [seconds, bytes] = [0, 0];
  for (const { own } of factors) {
    const read = AXES.filter(
      (name) => variables.includes(name) || [own, ...reads].some((each) => each.dependsOn(name)),
    );
    const values = read.reduce((count, name) => count * (sizes.get(name) ?? 1), 1);
    const assembly = steppingCost(problem, { doubles: 4, nanoseconds: 20 });
    seconds += assembly.seconds + 1e-9 * values * samples * (nanosecondsOf(own) + extra);
    bytes += assembly.bytes + (300 * values) / (read.includes("t") ? sizes.get("t")! : 1);
  }
  return { seconds, bytes };
}

/** A derivative along one axis. One of whole order is taken from the formula, at next to no cost. */
export function derivativeCosts(problem: Problem, axis: AxisName, orders: readonly Input[]): Cost[] {
  const fractional = orders.filter(({ formula }) => formula.constant !== 1 && formula.constant !== 2);
  return fractional.map(() => integralCost(problem, [axis]));
}

/** A power of the Laplacian by Fourier series, on `fineness` times as many points as the grid has. */
export function seriesCost(problem: Problem, order: Input, fineness: number): Cost {
  const points = fineness * nodeCount(problem);
  const factors = splitFormula(exactOf(problem), ["x", "y", "z"]);
  const seconds = factors.reduce((sum, { own }) => {
    const times = own.dependsOn("t") || order.dependsOn("t") ? (problem.time?.count ?? 1) : 1;
    return sum + 1e-9 * times * points * (nanosecondsOf(own) / 3 + (order.variesInSpace ? 400 : 40));
  }, 0);
  return { seconds, bytes: 100 * points * factors.length };
}
