// Sets the error estimate against the true error, on every run of the case files that has an exact solution.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Scenario } from "../problem/scenario.ts";
import { short } from "../problem/words.ts";
import { solve } from "../run/solve.ts";
import { checkScenario } from "../scenario/check.ts";
import { override } from "../scenario/edit.ts";
import { estimateError } from "../studies/estimate.ts";
import { outcomeOf } from "../studies/outcome.ts";
import type { CaseFile } from "../studies/reproduction.ts";
import { refined } from "../studies/resolution.ts";

const MODELS = "solver-core/models";
const ROUNDING = 1e-11;
/** A run converges if its true error is at least this many times larger at half the resolution. */
const LEAST_FALL = 1.2;

function* distinctRuns(): Generator<[name: string, scenario: Scenario]> {
  const seen = new Set<string>();
  const paths = readdirSync(MODELS, { recursive: true, encoding: "utf8" }).filter((path) =>
    /cases.[^/\\]+\.json$/.test(path),
  );
  for (const path of paths.toSorted()) {
    const { cases }: CaseFile = JSON.parse(readFileSync(join(MODELS, path), "utf8"));
    for (const { id, scenario, rows } of cases) {
      for (const set of [{}, ...rows.map((row) => row.set ?? {})]) {
        const run = override(scenario, set);
        const key = JSON.stringify(run);
        if (run.exact === undefined || seen.has(key)) continue;
        seen.add(key);
        yield [`${id} ${JSON.stringify(set)}`, run];
      }
    }
  }
}

const ratios: Record<string, number[]> = { converging: [], "not converging": [], rounding: [] };
const within = (factor: number) => (ratio: number) => ratio >= 1 / factor && ratio <= factor;

for (const [name, scenario] of distinctRuns()) {
  const [checked, result] = [checkScenario(scenario), await solve(scenario)];
  const truth = result.errors!.max;
  const ratio = ((await estimateError(checked, result, solve))?.max ?? NaN) / truth;
  const { value: coarse } = await outcomeOf(() => solve(refined(checked, { space: 0.5, time: 0.5 })));
  const converges = !coarse || coarse.errors!.max >= LEAST_FALL * truth;
  const kind = truth < ROUNDING ? "rounding" : converges ? "converging" : "not converging";
  ratios[kind].push(ratio);
  const told = Number.isNaN(ratio) ? "no estimate" : `estimate ${short(ratio, 2)} times that`;
  if (kind !== "rounding" && !within(3)(ratio))
    console.log(`${kind}: ${name}: error ${short(truth, 2)}, ${told}`);
}

for (const [kind, all] of Object.entries(ratios)) {
  const [near, nearer] = [3, 1.5].map((factor) => all.filter(within(factor)).length);
  console.log(`${kind}: ${all.length} runs, ${near} within a factor of 3, ${nearer} within 1.5`);
}
