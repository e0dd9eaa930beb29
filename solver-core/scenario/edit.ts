import { LongtailError } from "../errors.ts";
import type { Scenario } from "../problem/scenario.ts";
import type { Setting } from "../problem/setting.ts";
import { isAuto } from "./auto-source.ts";
import { checkScenario, findScheme } from "./check.ts";
import { findModel } from "./document.ts";
import { isObject, own } from "./json.ts";

function withPath(node: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (Array.isArray(node)) {
    const entry = withPath(node[Number(key)], rest, value);
    return node.toSpliced(Number(key), 1, ...(entry === undefined ? [] : [entry]));
  }
  const object = isObject(node) ? node : {};
  // A computed key makes an own property, even of `__proto__`.
  const changed = { ...object, [key]: withPath(own(object, key), rest, value) };
  if (changed[key] === undefined) delete changed[key];
  return changed;
}

/** A copy with values set by dotted path, such as `{ "grid.t": 200 }`. An undefined value removes its key. */
export function override(scenario: Scenario, changes: Readonly<Record<string, unknown>>): Scenario {
  let changed: unknown = scenario;
  for (const [path, value] of Object.entries(changes)) changed = withPath(changed, path.split("."), value);
  return changed as Scenario;
}

/** The value at a dotted path, if there is one. */
export function valueAtPath(scenario: Scenario, path: string): unknown {
  let node: unknown = scenario;
  for (const key of path.split("."))
    node = Array.isArray(node) ? node[Number(key)] : isObject(node) ? own(node, key) : undefined;
  return node;
}

function accepts(setting: Setting | undefined, value: unknown): boolean {
  return (
    setting !== undefined && (setting.kind !== "choice" || Object.hasOwn(setting.choices, String(value)))
  );
}

/** The same problem under another scheme, with the options that the two share. */
export function withScheme(scenario: Scenario, id: string): Scenario {
  const { options } = findScheme({ ...scenario, scheme: id });
  const kept = Object.entries(scenario.options ?? {}).filter(([name, value]) =>
    accepts(own(options, name), value),
  );
  return override(scenario, { scheme: id, options: kept.length > 0 ? Object.fromEntries(kept) : undefined });
}

/** Why the scenario would be refused; undefined if it would not. */
export function refusalOf(scenario: Scenario): LongtailError | undefined {
  try {
    checkScenario(scenario);
    return undefined;
  } catch (error) {
    if (error instanceof LongtailError) return error;
    throw error;
  }
}

/** The model's classical limit of this problem, under the same scheme if it can take it. */
export function classicalLimit(scenario: Scenario): Scenario | undefined {
  const model = findModel(scenario.model);
  const inputs = { ...scenario.inputs };
  for (const [name, value] of Object.entries(model.classical.inputs(scenario))) {
    const present = inputs[name];
    inputs[name] =
      Array.isArray(present) && !Array.isArray(value) ? present.map(() => value as number) : value;
  }
  const exact = isAuto(inputs.source) ? scenario.exact : undefined;
  const limit = override(scenario, { inputs, exact, "options.history": undefined });
  return [limit, ...model.schemes.map((scheme) => withScheme(limit, scheme.id))].find(
    (each) => !refusalOf(each),
  );
}

/** The scenario without the inputs and options that only repeat their defaults. */
export function withoutDefaults(scenario: Scenario): Scenario {
  const model = findModel(scenario.model);
  const described = {
    inputs: model.inputs,
    options: model.schemes.find(({ id }) => id === scenario.scheme)?.options,
  };
  const removals: Record<string, undefined> = {};
  for (const group of ["inputs", "options"] as const) {
    for (const [name, value] of Object.entries(scenario[group] ?? {})) {
      if (value === own(described[group], name)?.default) removals[`${group}.${name}`] = undefined;
    }
  }
  const isEmpty = (value: unknown) => typeof value === "object" && Object.keys(value ?? {}).length === 0;
  const entries = Object.entries(override(scenario, removals));
  return Object.fromEntries(
    entries.filter(([key, value]) => key === "domain" || key === "grid" || !isEmpty(value)),
  ) as Scenario;
}

/** For a run whose errors are not wanted, since measuring them takes time. A source that is derived from `exact` keeps it. */
export function withoutExact(scenario: Scenario): Scenario {
  const bare = override(scenario, { exact: undefined });
  return refusalOf(bare) ? scenario : bare;
}
