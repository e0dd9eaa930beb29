import { LongtailError } from "../../errors.ts";
import { gaussLegendre } from "../../numerics/quadrature/gauss.ts";
import { Input } from "../../problem/input.ts";
import { tensorPoints } from "../../problem/mesh.ts";
import { AXES, type Scenario } from "../../problem/scenario.ts";
import type { OrderScale } from "../../problem/setting.ts";
import type { CheckedScenario } from "../../scenario/check.ts";

/** Cells along each axis, by the number of axes; each holds two Gauss points. An order may jump, hence so many. */
const CELLS = [1, 1200, 60, 12, 6];

/** A formula may be very costly, and the page takes the mean on its own thread. */
const BUDGET_MILLISECONDS = 2000;

const ITSELF: OrderScale = { toOrder: (value) => value, fromOrder: (order) => order };

interface VaryingOrder {
  readonly path: string;
  readonly input: Input;
  readonly scale: OrderScale;
}

/** The orders that are not constant. */
export function varyingOrders({ scenario, model, problem }: CheckedScenario): VaryingOrder[] {
  return Object.entries(model.inputs).flatMap(([name, { group, orderScale: scale = ITSELF }]) => {
    const inputs =
      group === "order" ? [problem.inputs[name]].flat().filter((each) => each instanceof Input) : [];
    const entries = Array.isArray(scenario.inputs?.[name])
      ? inputs.map((input, i) => ({ path: `inputs.${name}.${i}`, input, scale }))
      : inputs.slice(0, 1).map((input) => ({ path: `inputs.${name}`, input, scale }));
    return entries.filter(({ input }) => input.variables.length > 0);
  });
}

function meanOf(
  { input, scale }: VaryingOrder,
  domain: Scenario["domain"],
  inside: Input | undefined,
  deadline: number,
): number {
  const names = AXES.filter(
    (name) => domain[name] && (input.dependsOn(name) || (input.variesInSpace && inside?.dependsOn(name))),
  );
  if (input.variables.some((name) => !names.some((axis) => axis === name))) {
    throw new LongtailError(input.key, "depends on the solution, so it has no mean before the run");
  }
  const [cells, { nodes }] = [CELLS[names.length], gaussLegendre(2)];
  const { size, coordinates } = tensorPoints(
    names.map((name) => {
      const [start, end] = domain[name]!;
      const place = (_: unknown, i: number) => start + ((end - start) * ((i >> 1) + nodes[i % 2])) / cells;
      return { name, coordinates: Float64Array.from({ length: 2 * cells }, place) };
    }),
  );
  let [sum, count] = [0, 0];
  for (let i = 0; i < size; i++) {
    if (performance.now() > deadline)
      throw new LongtailError(input.key, "is too costly to average: type its mean and pin that run");
    const point = Object.fromEntries(names.map((name) => [name, coordinates[name][i]]));
    if (input.variesInSpace && inside && inside.valueAt(point) === 0) continue;
    sum += scale.toOrder(input.valueAt(point));
    count++;
  }
  if (count === 0) throw new LongtailError("inputs.inside", "leaves too small a region to take a mean over");
  return Number(scale.fromOrder(sum / count).toPrecision(12));
}

/** Each varying order's mean over the region and the time of the run, by dotted path. */
export function meanOrders(checked: CheckedScenario): Record<string, number> {
  const { inside } = checked.problem.inputs;
  const deadline = performance.now() + BUDGET_MILLISECONDS;
  const region = inside instanceof Input ? inside : undefined;
  return Object.fromEntries(
    varyingOrders(checked).map((order) => [
      order.path,
      meanOf(order, checked.scenario.domain, region, deadline),
    ]),
  );
}
