import { describe, expect, test } from "vitest";
import { solve } from "../run/solve.ts";
import { agrees, measureRow, planRow } from "../studies/reproduction.ts";

/** Every row of a case file that has a recomputed figure and is not marked slow. */
export function testCases(file) {
  for (const each of file.cases) {
    const rows = each.rows.filter((row) => row.recomputed !== null && !row.slow);
    if (rows.length === 0) continue;
    describe(each.id, () => {
      const results = new Map();
      const solveOnce = (scenario) => {
        const key = JSON.stringify(scenario);
        if (!results.has(key)) results.set(key, solve(scenario));
        return results.get(key);
      };
      test.for(rows.map((row) => [`${JSON.stringify(row.set ?? {})} ${JSON.stringify(row.measure)}`, row]))(
        "%s",
        async ([, row]) => {
          const plan = planRow(each, row);
          const got = measureRow(row.measure, plan[0], await Promise.all(plan.map(solveOnce)));
          expect(agrees(row.measure, got, row.recomputed), `got ${got}, recomputed ${row.recomputed}`).toBe(
            true,
          );
        },
      );
    });
  }
}
