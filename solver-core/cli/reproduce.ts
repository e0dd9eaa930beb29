import { readWord } from "../scenario/json.ts";
import {
  computedFigure,
  loadPapers,
  againstPaper,
  planReproduction,
  reproductionTable,
} from "../studies/papers.ts";
import type { Row } from "../studies/reproduction.ts";
import { toCsv } from "../studies/table.ts";
import { print, type Command } from "./command.ts";
import { JOBS_FLAG, jobsFromFlags, runJobs } from "./jobs.ts";
import { FORMAT_FLAG, formatFromFlags, refuseIfAllFailed } from "./study-flags.ts";

export const reproduceCommand: Command = {
  summary: 'Compute the tables of a paper, or of "all", and print them beside the published figures',
  operands: ["PAPER"],
  flags: {
    list: { meaning: "Solve nothing, and print the rows with their published figures" },
    case: { value: "ID", meaning: "Only this case" },
    slow: { meaning: "Run the slow rows too" },
    ...FORMAT_FLAG,
    ...JOBS_FLAG,
  },
  async run([name], flags) {
    const [format, jobs] = [formatFromFlags(flags), jobsFromFlags(flags)];
    const papers = await loadPapers();
    readWord("paper", name, ["all", ...papers.map(({ id }) => id)], "a paper");
    const held = papers
      .filter(({ id }) => name === "all" || id === name)
      .flatMap((paper) => paper.cases.map((each) => ({ ...each, paper: paper.id })));
    const only =
      flags.case === undefined
        ? undefined
        : readWord(
            "--case",
            flags.case,
            held.map(({ id }) => id),
            `a case of ${name}`,
          );
    const cases = held.filter(({ id }) => only === undefined || id === only);

    const plan = planReproduction(cases, (row) => !flags.list && (!row.slow || Boolean(flags.slow)));
    const outcomes = await runJobs("solve", plan.scenarios, jobs);
    const figureOf = (row: Row) => computedFigure(plan, outcomes, row);

    function rowToJson(row: Row): object {
      const { set, measure, published, recomputed, slow } = row;
      const { value, fault } = figureOf(row) ?? {};
      const agreement = value === undefined ? undefined : againstPaper(row, value);
      const error = fault && `${fault.key}: ${fault.reason}`;
      return {
        set,
        measure,
        published,
        storedCheck: recomputed,
        slow,
        computed: value ?? null,
        agreement,
        error,
      };
    }
    const lines = () =>
      cases.map(({ paper, id, from, verdict, rows }) =>
        JSON.stringify({ paper, case: id, from, recordedVerdict: verdict, rows: rows.map(rowToJson) }),
      );
    await print(format === "csv" ? toCsv(reproductionTable(cases, figureOf)) : `[${lines().join(",\n")}]\n`);
    refuseIfAllFailed(outcomes);
    return 0;
  },
};
