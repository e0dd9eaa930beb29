import { LongtailError } from "../errors.ts";
import { impractical, nanosecondsOf, type AutoSource } from "../problem/auto-source.ts";
import { steppingCost } from "../problem/cost.ts";
import type { ModelDescription, SchemeDescription } from "../problem/description.ts";
import type { Problem } from "../problem/problem.ts";
import { AXES, type Scenario } from "../problem/scenario.ts";
import { listed } from "../problem/words.ts";
import { isObject, type JsonObject } from "./json.ts";

export interface AutoPlan extends AutoSource {
  /** The inputs that are derived. */
  readonly names: readonly string[];
}

export function isAuto(value: unknown): boolean {
  return typeof value === "string" && value.trim() === "auto";
}

/** The source of a second field follows that of the first: `exact` solves neither equation without both. */
function derivedNames({ inputs = {} }: Scenario, model: ModelDescription): string[] {
  return ["source", "storageSource"].filter(
    (name) => Object.hasOwn(model.inputs, name) && (isAuto(inputs.source) || isAuto(inputs[name])),
  );
}

/** The inputs, with a formula in place of each "auto" that reads every axis and is not known to be zero. */
export function withStandIns(scenario: Scenario, model: ModelDescription): JsonObject {
  const { inputs = {}, domain } = scenario;
  if (isAuto(inputs.source) && !model.autoSource)
    throw impractical(`in the model ${model.id}`, "Add the forcing to its equations as a formula");
  if (isObject(inputs.source) && Object.values(inputs.source).some(isAuto)) {
    throw new LongtailError("inputs.source", '"auto" stands for the whole source, not for one part of it');
  }
  const standIn = ["0", ...AXES.filter((name) => domain[name])].join("*");
  const entries = derivedNames(scenario, model).map((name) => [
    name,
    model.inputs[name].kind === "complex" ? { re: standIn, im: standIn } : standIn,
  ]);
  return { ...inputs, ...Object.fromEntries(entries) };
}

export function requireExact({ fields, exact }: Problem, purpose: string): void {
  const missing = fields.filter((field) => !exact.has(field));
  if (missing.length === 0) return;
  const reason = fields.length > 1 ? `needs a formula for ${listed(missing, "and")}` : "is needed";
  throw new LongtailError("exact", `${reason}, since ${purpose}`);
}

export function planAutoSource(
  scenario: Scenario,
  model: ModelDescription,
  scheme: SchemeDescription,
  problem: Problem,
): AutoPlan | undefined {
  const names = derivedNames(scenario, model);
  if (names.length === 0) return undefined;
  requireExact(problem, `inputs.${names[0]} is "auto" and is derived from it`);
  const plan = model.autoSource!(problem, scheme.id);
  const nanoseconds = [...problem.exact.values()].reduce((sum, each) => sum + nanosecondsOf(each.formula), 0);
  const wholeDerivatives = steppingCost(problem, { doubles: 30, nanoseconds: nanoseconds / 3 });
  return { ...plan, names, costs: [wholeDerivatives, ...plan.costs] };
}
