// Lists that go together, such as each term's order and capacity, grow and shrink together.
import { findModel, type Scenario, type SettingSource, type Source } from "../../solver-core/index.ts";
import type { Changes } from "../state/setup.ts";

function followersOf(scenario: Scenario, name: string): string[] {
  const settings = Object.entries(findModel(scenario.model).inputs);
  return settings.flatMap(([other, setting]) =>
    setting.kind === "list" && typeof setting.length === "object" && setting.length.like === name
      ? [other]
      : [],
  );
}

function changeLists(scenario: Scenario, name: string, change: (list: Source[]) => SettingSource): Changes {
  const lists = followersOf(scenario, name).filter((other) => Array.isArray(scenario.inputs?.[other]));
  const entries = (input: string) => [scenario.inputs?.[input] ?? ""].flat() as Source[];
  return Object.fromEntries([name, ...lists].map((input) => [`inputs.${input}`, change(entries(input))]));
}

/** Each list repeats its last entry; the leading one may be given another. */
export function withEntry(scenario: Scenario, name: string, entry?: Source): Changes {
  const changes = changeLists(scenario, name, (list) => [...list, list.at(-1) ?? ""]);
  const grown = changes[`inputs.${name}`] as Source[];
  return entry === undefined ? changes : { ...changes, [`inputs.${name}`]: grown.with(-1, entry) };
}

export function withoutEntry(scenario: Scenario, name: string, index: number): Changes {
  return changeLists(scenario, name, (list) => list.toSpliced(index, 1));
}
