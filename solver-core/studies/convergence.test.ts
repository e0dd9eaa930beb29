import { expect, test } from "vitest";
import { models } from "../models/registry.ts";
import { solve } from "../run/solve.ts";
import { checkScenario } from "../scenario/check.ts";
import { override, refusalOf } from "../scenario/edit.ts";
import { heat, relaxing, trapped } from "../testing/problems.ts";
import { convergenceTable, reduceConvergence } from "./convergence.ts";
import { planLadder, refinementsOf } from "./ladder.ts";
import { outcomeOf } from "./outcome.ts";

const ladderOf = (scenario, refine, levels = 4, coarser = 0) =>
  planLadder(checkScenario(scenario), { refine, levels, coarser });
const countsOf = (...settings) => ladderOf(...settings).rungs.map(({ counts }) => counts);

async function study(scenario, refine, reference) {
  const ladder = ladderOf(scenario, refine);
  const outcomes = await Promise.all(ladder.rungs.map((rung) => outcomeOf(() => solve(rung.scenario))));
  return reduceConvergence(ladder, outcomes, reference);
}

test("a ladder doubles from a coarsest grid that the scheme takes", () => {
  const odd = override(trapped, { grid: { x: 100, t: 17 } });
  expect(countsOf(odd, "space", 4, 3)).toEqual([[12], [24], [48], [96]]);
  expect(countsOf(odd, "both", 4, 3).map(String)).toEqual(["25,4", "50,8", "100,16", "200,32"]);
  expect(countsOf(trapped, "parabolic", 2).map(String)).toEqual(["16,16", "32,64"]);
});

test("a basis is refined in place of the grid, and stops at the end of its range", () => {
  expect(ladderOf(relaxing, "time").paths).toEqual(["options.cells"]);
  expect(countsOf(override(relaxing, { "options.terms": 31 }), "degree")).toEqual([[31], [32]]);
  expect(() => ladderOf(relaxing, "space")).toThrow(/refine: "space" does not apply.*time or degree/);
});

test("a degree in time that follows the one in space holds still while that is refined", async () => {
  const [{ scenario }] = await models.find(({ id }) => id === "integro-differential").examples();
  const { rungs } = ladderOf(override(scenario, { options: { degree: 6 } }), "space", 2);
  expect(rungs[1].scenario.options).toEqual({ degree: 12, timeDegree: 6 });
});

test.for(models.map((model) => [model.id, model]))(
  "%s can be refined in every way that it offers",
  async ([, model]) => {
    const [{ scenario }] = await model.examples();
    for (const refine of refinementsOf(checkScenario(scenario))) {
      const [coarse, fine] = ladderOf(scenario, refine, 2, 1).rungs;
      expect(fine.counts[0]).toBeGreaterThan(coarse.counts[0]);
      expect(refusalOf(coarse.scenario) ?? refusalOf(fine.scenario)).toBeUndefined();
    }
  },
);

test("against exact, the observed order is the expected one", async () => {
  const { rows, expected } = await study(heat, "parabolic", "exact");
  expect(expected).toBe(2);
  expect(rows[0].orders).toBeUndefined();
  expect(rows[3].orders.max).toBeCloseTo(2, 2);
  expect(rows[3].orders.l2).toBeCloseTo(2, 2);
});

test.for(["l1-central", "quadratic-spline"])(
  "successive runs of %s cancel the error in time, whether or not they share points",
  async (scheme) => {
    const { rows } = await study({ ...trapped, scheme, exact: undefined }, "space", "next");
    expect(rows[2].orders.max).toBeCloseTo(2, 1);
    expect(rows[3].errors).toBeUndefined();
  },
);

test("a failed run is marked, and gives no order", async () => {
  const table = convergenceTable(await study(heat, "space", "exact"));
  expect(table.columns.at(-1).name).toBe("failure");
  expect(table.rows[0].at(-1)).toBeNull();
  for (const row of table.rows.slice(1)) {
    expect(row.slice(1, 5)).toEqual([null, null, null, null]);
    expect(row.at(-1)).toMatch(/unstable/);
  }
});
