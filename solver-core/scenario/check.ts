import { LongtailError } from "../errors.ts";
import { createScope } from "../formula/index.ts";
import type { Cost, ModelDescription, SchemeDescription } from "../problem/description.ts";
import { totalCost } from "../problem/cost.ts";
import type { Input } from "../problem/input.ts";
import type { Problem } from "../problem/problem.ts";
import { Report } from "../problem/report.ts";
import { AXES, type Scenario } from "../problem/scenario.ts";
import { SPACE_TIME } from "../problem/setting.ts";
import { listed } from "../problem/words.ts";
import { isAuto, planAutoSource, withStandIns, type AutoPlan } from "./auto-source.ts";
import { checkBoundaries } from "./boundary.ts";
import { findModel, readScenario } from "./document.ts";
import { checkDomain, checkProbes, dimensionOf } from "./domain.ts";
import { formulaCosts } from "./formula-cost.ts";
import { isObject, readWord, refuseUnknownKeys } from "./json.ts";
import { refuseCostly } from "./limits.ts";
import { readInput, readNames, readSettings, type Context } from "./settings.ts";

export interface CheckedScenario {
  readonly scenario: Scenario;
  readonly model: ModelDescription;
  readonly scheme: SchemeDescription;
  readonly problem: Problem;
  readonly cost: Cost;
  /** Set where a source is "auto". The problem then holds a stand-in for it, which a run replaces. */
  readonly auto?: AutoPlan;
}

/** The named scheme, or the model's first that works in the scenario's dimension. */
export function findScheme(scenario: Scenario): SchemeDescription {
  const { id, schemes } = findModel(scenario.model);
  if (scenario.scheme === undefined) {
    return schemes.find((scheme) => scheme.dimensions.includes(dimensionOf(scenario))) ?? schemes[0];
  }
  const ids = schemes.map((scheme) => scheme.id);
  return schemes[ids.indexOf(readWord("scheme", scenario.scheme, ids, `a scheme of the model ${id}`))];
}

/** Turns a document into a problem, or throws a LongtailError. It samples no grid, so it is quick. */
export function checkScenario(document: unknown): CheckedScenario {
  const scenario = readScenario(document);
  const model = findModel(scenario.model);
  const scheme = findScheme(scenario);
  const { axes, time } = checkDomain(scenario, model, scheme);

  const given = withStandIns(scenario, model);
  const unknowns = unknownsOf(scenario, model);
  const context: Context = {
    scope: createScope(scenario.define ?? {}, unknowns),
    axes: AXES.filter((name) => scenario.domain[name]),
    unknowns,
  };
  const inputs = readSettings("inputs", given, model.inputs, context, `an input of the model ${model.id}`);
  const options = readSettings(
    "options",
    scenario.options ?? {},
    scheme.options,
    context,
    `an option of the scheme ${scheme.id}`,
  );
  const fields = [...Object.keys(model.fields), ...unknowns];
  const probes = scenario.probes ?? [];
  checkProbes(probes, axes, time);

  const problem: Problem = {
    axes,
    time: typeof options.grading === "number" && !scheme.ownGrading ? time?.graded(options.grading) : time,
    inputs,
    options,
    boundary: checkBoundaries(scenario, model, scheme, axes, context),
    fields,
    exact: readExact(scenario.exact, fields, context),
    probes,
    report: new Report(),
  };
  // A typed source that gave way to "auto" may leave named formulas behind, with names that only it bound.
  if (!isAuto(scenario.inputs?.source)) context.scope.checkUnused();
  model.check?.(problem);
  const auto = planAutoSource(scenario, model, scheme, problem);
  scheme.check?.(problem);

  const own = totalCost(scheme.cost(problem), recordingCost(problem), ...(auto?.costs ?? []));
  const formulas = formulaCosts(problem);
  const cost = totalCost(own, ...formulas);
  const [subject, remedy] = [`the scheme ${scheme.id}`, cheaperRun(scheme, problem)];
  refuseCostly(own, "grid", subject, remedy);
  for (const each of formulas)
    refuseCostly(each, each.key, "on this grid the formula", "Simplify it, or use a coarser grid");
  refuseCostly(cost, "grid", `with its formulas, ${subject}`, remedy);
  return { scenario, model, scheme, problem, cost, auto };
}

function cheaperRun({ resolution = {} }: SchemeDescription, { options }: Problem): string {
  const sizes = [...new Set(Object.values(resolution))].map((option) => `options.${option}`);
  const lower = sizes.length > 0 ? `, or lower ${listed(sizes, "or")}` : "";
  return `Use a coarser grid${options.history === "direct" ? ", or the fast history" : ""}${lower}`;
}

function unknownsOf(scenario: Scenario, model: ModelDescription): string[] {
  for (const [name, setting] of Object.entries(model.inputs)) {
    if (setting.kind !== "names") continue;
    refuseUnknownKeys(
      "inputs",
      scenario.inputs ?? {},
      Object.keys(model.inputs),
      `an input of the model ${model.id}`,
    );
    return readNames(`inputs.${name}`, scenario.inputs?.[name], setting);
  }
  return [];
}

function readExact(
  exact: Scenario["exact"],
  fields: readonly string[],
  context: Context,
): Map<string, Input> {
  if (exact === undefined) return new Map();
  if (!isObject(exact)) {
    if (fields.length > 1 && fields[0] !== "u") {
      throw new LongtailError(
        "exact",
        `must give a formula for each field that it covers: ${listed(fields, "and")}`,
      );
    }
    return new Map([[fields[0], readInput("exact", exact, SPACE_TIME, context)]]);
  }
  refuseUnknownKeys("exact", exact, fields, "a field of this problem");
  return new Map(
    Object.entries(exact).map(([field, source]) => [
      field,
      readInput(`exact.${field}`, source, SPACE_TIME, context),
    ]),
  );
}

/** Probes, and an ordinary equation's output, keep every step. */
function recordingCost({ axes, time, probes, fields }: Problem): Cost {
  const series = probes.length + Number(axes.length === 0);
  const numbers = series * (fields.length + 1) * (time?.count ?? 0);
  return { bytes: 8 * numbers, seconds: 2e-8 * numbers };
}
