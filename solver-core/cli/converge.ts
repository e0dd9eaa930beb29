import { checkScenario } from "../scenario/check.ts";
import { readJsonFile } from "../scenario/file.ts";
import { readWord } from "../scenario/json.ts";
import { convergenceTable, reduceConvergence, referencesOf } from "../studies/convergence.ts";
import { MOST_LEVELS, planLadder, refinementsOf } from "../studies/ladder.ts";
import { toCsv } from "../studies/table.ts";
import { print, readBytes, type Command } from "./command.ts";
import { JOBS_FLAG, jobsFromFlags, runJobs } from "./jobs.ts";
import { countFromFlag, FORMAT_FLAG, formatFromFlags, refuseIfAllFailed } from "./study-flags.ts";

export const convergeCommand: Command = {
  summary: "Solve a scenario on finer and finer grids, and print the errors and observed orders",
  operands: ["FILE"],
  flags: {
    refine: {
      value: "WHAT",
      meaning: "both (the default), space, time, parabolic (both, with τ ∝ h²) or degree",
    },
    levels: { value: "N", meaning: `The number of runs: 2 to ${MOST_LEVELS}, and 4 by default` },
    coarser: { value: "N", meaning: "How many of them are coarser than the scenario: 0 by default" },
    against: {
      value: "WHAT",
      meaning: "exact (the default, if given), over-time (exact at every step) or next (the next run)",
    },
    ...FORMAT_FLAG,
    ...JOBS_FLAG,
  },
  async run([file], flags) {
    const [format, jobs] = [formatFromFlags(flags), jobsFromFlags(flags)];
    const levels = countFromFlag("--levels", flags.levels ?? "4", 2, MOST_LEVELS);
    const coarser = countFromFlag("--coarser", flags.coarser ?? "0", 0, levels - 1);
    const checked = checkScenario(readJsonFile(await readBytes(file)));
    const [refinements, references] = [refinementsOf(checked), referencesOf(checked)];
    const refine = readWord(
      "--refine",
      flags.refine ?? refinements[0],
      refinements,
      `a way to refine this problem under the scheme ${checked.scheme.id}`,
    );
    const against = readWord(
      "--against",
      flags.against ?? references[0],
      references,
      "a reference that this problem has",
    );

    const ladder = planLadder(checked, { refine, levels, coarser });
    const outcomes = await runJobs(
      "solve",
      ladder.rungs.map(({ scenario }) => scenario),
      jobs,
    );
    const study = reduceConvergence(ladder, outcomes, against);
    const rows = study.rows.map(({ counts, errors, orders, failure }, k) => ({
      set: Object.fromEntries(ladder.paths.map((path, i) => [path, counts[i]])),
      errors,
      [refine === "degree" ? "falls" : "orders"]: orders,
      seconds: outcomes[k].value?.seconds,
      warnings: outcomes[k].value?.warnings,
      error: failure,
    }));
    const report = { scheme: checked.scheme.id, refine, against, expected: study.expected, rows };
    await print(format === "csv" ? toCsv(convergenceTable(study)) : `${JSON.stringify(report)}\n`);
    refuseIfAllFailed(outcomes);
    return 0;
  },
};
