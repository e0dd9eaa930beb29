import {
  AXES,
  describeRange,
  findModel,
  listed,
  variablesOf,
  type ModelDescription,
  type Scenario,
  type Setting,
  type Variable,
} from "../../solver-core/index.ts";
import { useSetup } from "../state/session.ts";

export function useModel(): ModelDescription {
  return useSetup(({ scenario }) => findModel(scenario.model));
}

export function inputsIn(model: ModelDescription, group: Setting["group"]): [string, Setting][] {
  return Object.entries(model.inputs).filter(([, setting]) => setting.group === group);
}

/** The names of a system's unknowns, as far as they can be read. */
export function unknownsOf(scenario: Scenario): string[] {
  const { inputs } = findModel(scenario.model);
  const names = scenario.inputs?.[Object.keys(inputs).find((name) => inputs[name].kind === "names") ?? ""];
  return Array.isArray(names) ? names.map(String) : [];
}

/** Those of the variables that the present problem has. */
export function useVariables(wanted: readonly Variable[]): string[] {
  const joined = useSetup(({ scenario }) => {
    const axes = AXES.filter((name) => scenario.domain[name]);
    return variablesOf(wanted, { axes, unknowns: unknownsOf(scenario) }).join();
  });
  return joined.split(",").filter(Boolean);
}

/** Such as "between 0 and 1; may use x and t". */
export function hintFor(setting: Setting, variables: readonly string[]): string {
  const range = "range" in setting && setting.kind !== "complex" ? describeRange(setting.range ?? {}) : "";
  return [range, variables.length > 0 && `may use ${listed(variables, "and")}`].filter(Boolean).join("; ");
}

export function placeholderFor({ default: fallback, optional }: Setting): string {
  return fallback === undefined ? (optional ?? "required") : String(fallback);
}
