import { expect, test } from "vitest";
import { solve } from "../run/solve.ts";
import { trapped } from "../testing/problems.ts";
import { outcomeOf } from "./outcome.ts";
import { computedFigure, loadPapers, planReproduction, reproductionTable } from "./papers.ts";

test("each of the twenty papers is listed once, with rows to compute", async () => {
  const papers = await loadPapers();
  expect(new Set(papers.map(({ id }) => id)).size).toBe(papers.length);
  expect(papers.length).toBeGreaterThanOrEqual(20);
  for (const { cases } of papers) expect(cases.length).toBeGreaterThan(0);
});

test("figures come from runs alone, which rows share, and one failure spoils no other row", async () => {
  const { errors } = await solve(trapped);
  const stored = { published: 0.25, recomputed: 0.5 };
  const rows = [
    { ...stored, measure: "max", published: 1.04 * errors.max },
    { ...stored, measure: "l2" },
    { ...stored, measure: "max", set: { "grid.t": 0 } },
    { ...stored, measure: "max", set: { "grid.t": 999 }, slow: true },
  ];
  const cases = [{ id: "a", from: "Table 1", verdict: "reproduces", scenario: trapped, rows }];
  const plan = planReproduction(cases, (row) => !row.slow);
  expect(plan.scenarios).toHaveLength(2);

  function columns(outcomes) {
    const table = reproductionTable(cases, (row) => computedFigure(plan, outcomes, row));
    const column = (name) =>
      table.rows.map((row) => row[table.columns.findIndex((each) => each.name === name)]);
    return { computed: column("computed"), status: column("status") };
  }
  expect(columns([]).computed).toEqual([null, null, null, null]);
  expect(columns(await Promise.all(plan.scenarios.map((each) => outcomeOf(() => solve(each)))))).toEqual({
    computed: [errors.max, errors.l2, null, null],
    status: ["matches", "differs", expect.stringMatching(/^grid.t: /), "slow: not run"],
  });
});
