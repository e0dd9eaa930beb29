import { LongtailError } from "../errors.ts";
import { checkScenario, type CheckedScenario } from "../scenario/check.ts";
import { valueAtPath } from "../scenario/edit.ts";
import { readJsonFile } from "../scenario/file.ts";
import { clipped, readWord } from "../scenario/json.ts";
import { probePoint } from "../scenario/probe.ts";
import type { Outcome } from "../studies/outcome.ts";
import { readAxis, type SweepAxis } from "../studies/sweep/axes.ts";
import type { Observation } from "../studies/sweep/observe.ts";
import { curveNames, planSweep, SWEEP_LIMITS, usualCount, type SweepRun } from "../studies/sweep/plan.ts";
import {
  compileQuantity,
  quantityNames,
  watchedFields,
  type QuantityName,
} from "../studies/sweep/quantities.ts";
import { curveTable, sweepTable, type QuantityFormula } from "../studies/sweep/tables.ts";
import { toCsv } from "../studies/table.ts";
import { print, readBytes, type Command, type Flags } from "./command.ts";
import { JOBS_FLAG, jobsFromFlags, runJobs } from "./jobs.ts";
import { FORMAT_FLAG, formatFromFlags, refuseIfAllFailed } from "./study-flags.ts";

const RANGE = "NAME[=FROM:TO[:COUNT[:log]]]";

function parseRange(text: string): Record<string, unknown> {
  const [, name, range] = /^([^=]*)(?:=(.*))?$/s.exec(text)!;
  if (range === undefined) return { name: name.trim() };
  const parts = range.split(":");
  const log = parts.at(-1) === "log";
  const numbers = parts
    .slice(0, log ? -1 : undefined)
    .map((part) => (part.trim() ? Number(part) : Number.NaN));
  if (numbers.length < 2 || numbers.length > 3 || !numbers.every(Number.isFinite)) {
    throw new LongtailError(
      "--vary",
      `"${clipped(text)}" is not a range: write it as a0=0.5:1:11, or ${RANGE}`,
    );
  }
  const [from, to, count] = numbers;
  return { name: name.trim(), from, to, count, log };
}

/** Those of the flag, or else those that the page saved in the scenario. */
function axesOf(checked: CheckedScenario, { vary }: Flags): { key: string; axes: SweepAxis[] } {
  const saved = ["x", "y"].flatMap((axis) => valueAtPath(checked.scenario, `view.sweep.${axis}`) ?? []);
  const [key, given] =
    typeof vary === "string" ? ["--vary", vary.split(",").map(parseRange)] : ["view.sweep", saved];
  if (given.length === 0)
    throw new LongtailError(
      "--vary",
      "is required, since the scenario holds no sweep. Write it as a0=0.5:1:11",
    );
  return { key, axes: given.map((axis) => readAxis(checked, axis, key, usualCount(checked, given.length))) };
}

/** A flag's value, or else the page's, with the key that names it in a refusal. */
function settingOf(checked: CheckedScenario, flags: Flags, name: string): [string, unknown] {
  const path = `view.sweep.${name}`;
  return name in flags ? [`--${name}`, flags[name]] : [path, valueAtPath(checked.scenario, path)];
}

function formulaOf(checked: CheckedScenario, flags: Flags): QuantityFormula | undefined {
  const [key, text] = settingOf(checked, flags, "quantity");
  if (typeof text !== "string" || quantityNames(checked).includes(text as QuantityName)) return undefined;
  return { text, evaluate: compileQuantity(checked, text, key) };
}

function runToJson(
  { set, scenario }: SweepRun,
  { value, fault }: Outcome<Observation>,
  formula?: QuantityFormula,
): string {
  if (fault) return JSON.stringify({ set, error: `${fault.key}: ${fault.reason}` });
  const own = formula && { [formula.text]: formula.evaluate(value.quantities, scenario) };
  const [curve] = Object.values(value.curves).map(({ x, y }) => ({ x: [...x], y: [...y] }));
  return JSON.stringify({
    set,
    quantities: { ...own, ...value.quantities },
    curve,
    warnings: value.warnings,
  });
}

const printArray = (items: readonly string[]): Promise<void> => print(`[${items.join(",\n")}]\n`);

export const sweepCommand: Command = {
  summary: "Solve a scenario over ranges of its numbers, and print what each run gives",
  operands: ["FILE"],
  flags: {
    vary: {
      value: "RANGES",
      meaning: `${RANGE}; several with commas between. Default: the sweep saved in the file`,
    },
    quantity: { value: "FORMULA", meaning: "A further quantity, as a formula of the others and the sliders" },
    field: { value: "NAME", meaning: "The field to measure, where there are several" },
    curve: { value: "NAME", meaning: "Print each run's profile, probe, spread, slope or maxima" },
    ...FORMAT_FLAG,
    ...JOBS_FLAG,
    plan: { meaning: "Solve nothing, and print the scenarios as an array" },
  },
  async run([file], flags) {
    const format = formatFromFlags(flags);
    const jobs = jobsFromFlags(flags);
    const checked = checkScenario(readJsonFile(await readBytes(file)));
    const { key, axes } = axesOf(checked, flags);
    const plan = planSweep(checked, axes, { key, mostRuns: SWEEP_LIMITS.command });
    if (flags.plan)
      return printArray(plan.runs.map(({ scenario }) => JSON.stringify(scenario))).then(() => 0);

    const fields = watchedFields(checked);
    const [fieldKey, chosen] = settingOf(checked, flags, "field");
    const field = readWord(fieldKey, chosen ?? fields[0], fields, "a field of this problem");
    const curves =
      "curve" in flags
        ? [readWord("--curve", flags.curve, curveNames(checked), "a curve of this problem")]
        : [];
    const formula = formulaOf(checked, flags);
    const watch = { field, probe: probePoint(checked.scenario), curves };
    const outcomes = await runJobs(
      "observe",
      plan.runs.map(({ scenario }) => ({ scenario, watch })),
      jobs,
    );

    if (format === "json") await printArray(plan.runs.map((run, i) => runToJson(run, outcomes[i], formula)));
    else if (curves.length > 0) await print(toCsv(curveTable(plan, outcomes, curves[0], field)));
    else await print(toCsv(sweepTable(checked, plan, outcomes, formula)));

    refuseIfAllFailed(outcomes);
    return 0;
  },
};
