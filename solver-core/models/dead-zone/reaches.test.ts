import { expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { checkScenario } from "../../scenario/check.ts";
import { override } from "../../scenario/edit.ts";
import { expectNear } from "../../testing/runs.ts";
import { reachesOf, withReaches } from "./reaches.ts";

const stream = {
  version: 1,
  model: "dead-zone",
  scheme: "laplace",
  domain: { x: [-20, 500], t: [0, 4000] },
  grid: { x: 400, t: 800 },
  boundary: { left: { type: "dirichlet", value: 6 } },
  probes: [{ x: 400 }],
};
const upper = { length: 40, area: 0.5, dispersion: 0.05, storageArea: 0, exchange: 0, lateralInflow: 0 };
const lower = {
  length: 60,
  area: 0.8,
  dispersion: 0.06,
  storageArea: 0.2,
  exchange: 0.01,
  lateralInflow: 0.001,
};
const table = { discharge: 0.12, reaches: [upper, lower, { ...upper, length: 20 }] };

test("the velocity follows the discharge, and an edge belongs to the reach downstream", () => {
  const { inputs, axes } = checkScenario(withReaches(stream, table)).problem;
  expect([axes[0].start, axes[0].end]).toEqual([-20, 100]);
  expectNear(inputs.velocity.valueAt({ x: 0 }), 0.24, 1e-12);
  expectNear(inputs.velocity.valueAt({ x: 50 }), 0.15 / 0.8, 1e-12);
  expectNear(inputs.capacity.valueAt({ x: 20 }), 0.25, 1e-12);
});

test("clean inflow dilutes a steady feed by the ratio of the discharges", async () => {
  const { probes, totals } = await solve(withReaches(stream, table));
  expectNear(probes[0].fields.u.at(-1), (6 * 0.12) / 0.18, 0.02);
  expectNear(totals.lateral / totals.inflow, 0, 0.003);
});

test("the table is read back with later changes, and a shorter one leaves nothing behind", () => {
  const scenario = withReaches(stream, table);
  expect(reachesOf(stream)).toBeUndefined();
  expect(reachesOf(scenario)).toEqual(table);
  expect(reachesOf(override(scenario, { "define.area2": 2 })).reaches[1].area).toBe(2);
  expect(JSON.stringify(withReaches(scenario, { ...table, reaches: [upper] }))).not.toMatch(/area2/);
});

test("a bad cell is named", () => {
  const write = (reach) => () => withReaches(stream, { discharge: 1, reaches: [upper, reach] });
  expect(write({ ...lower, area: NaN })).toThrow(/^reaches\.1\.area: must be a number above 0/);
  expect(write({ ...lower, storageArea: 0 })).toThrow(/^reaches\.1\.storageArea/);
});
