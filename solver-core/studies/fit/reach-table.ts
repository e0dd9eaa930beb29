// The table of reaches as an editor needs it: one to start from, and no sliders left behind.
import { reachesOf, withReaches, type ReachTable } from "../../models/dead-zone/reaches.ts";
import type { Input } from "../../problem/input.ts";
import type { Scenario } from "../../problem/scenario.ts";
import { override, refusalOf } from "../../scenario/edit.ts";
import { namesRead } from "./pruned.ts";
import { meanAlong, riverOf } from "./river.ts";

const rounded = (value: number): number => Number(value.toPrecision(4));

/** The scenario's own table, or else one reach with the means of its coefficients. */
export function reachesToEdit(scenario: Scenario): ReachTable {
  const own = reachesOf(scenario);
  if (own) return own;
  const river = riverOf(scenario)!;
  const [{ length, end }] = river.axes;
  const mean = (input: Input) => meanAlong(river, input, end);
  const { velocity, diffusion, exchange, capacity, lateralInflow } = river.inputs;
  const area = mean(river.inputs.area);
  const reach = {
    length,
    area: rounded(area),
    dispersion: rounded(mean(diffusion)),
    storageArea: rounded(area * mean(capacity)),
    exchange: rounded(mean(exchange)),
    lateralInflow: rounded(area * mean(lateralInflow)),
  };
  return { discharge: rounded(area * mean(velocity)), reaches: [reach] };
}

/** `withReaches`, without the names that only the replaced formulas read, or the tips that speak of them. */
export function editReaches(scenario: Scenario, table: ReachTable): Scenario {
  const written = withReaches(scenario, table);
  const read = namesRead(written);
  const orphans = [...namesRead(scenario)].filter((name) => !read.has(name));
  const paths = orphans.flatMap((name) => [`define.${name}`, `view.sliders.${name}`, "view.tips"]);
  const edited = override(written, Object.fromEntries(paths.map((path) => [path, undefined])));
  // A spare formula may still name one of them.
  return refusalOf(edited) ? written : edited;
}
