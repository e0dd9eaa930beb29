import type { ReactNode } from "react";
import {
  dimensionOf,
  SPACE_AXES,
  valueAtPath,
  type ListSetting,
  type Scenario,
} from "../../solver-core/index.ts";
import { useSession, useSetup } from "../state/session.ts";
import { IconButton } from "../ui/Icon.tsx";
import { placeholderFor, unknownsOf } from "./described.ts";
import { FaultNote, useFaultAt } from "./FaultNote.tsx";
import { FormulaField, sourceOf } from "./FormulaField.tsx";
import { withEntry, withoutEntry } from "./lists.ts";

/** The length that a list must have, where something else sets it. */
function fixedLength(scenario: Scenario, { length }: ListSetting): number | undefined {
  if (length === "axes") return dimensionOf(scenario);
  return typeof length === "object" ? [scenario.inputs?.[length.like]].flat().length : length;
}

function entryName(scenario: Scenario, { entry, length }: ListSetting, index: number): string {
  if (length === "axes") return SPACE_AXES[index] ?? "?";
  return (entry === "unknown" && unknownsOf(scenario)[index]) || String(index + 1);
}

interface Props {
  path: string;
  id: string;
  setting: ListSetting;
  variables: readonly string[];
}

/** One formula for all entries, or one for each. */
export function ListField({ path, id, setting, variables }: Props): ReactNode {
  const { setup } = useSession();
  const { label, entry } = setting;
  const name = path.split(".")[1];
  const length = useSetup(({ scenario }) => fixedLength(scenario, setting));
  const joined = useSetup(({ scenario }) => {
    const value = valueAtPath(scenario, path);
    return Array.isArray(value) ? value.map((_, i) => entryName(scenario, setting, i)).join("\n") : undefined;
  });
  const entries = joined?.split("\n");
  const fault = useFaultAt(...(entries ? [path] : []));

  function spread(count: number): void {
    const { scenario, edit } = setup.getState();
    const values = [valueAtPath(scenario, path) ?? setting.default ?? ""].flat();
    edit({ [path]: Array.from({ length: count }, (_, i) => values[i] ?? values.at(-1)) });
  }

  const change = (make: (scenario: Scenario) => Record<string, unknown>) => () =>
    setup.getState().edit(make(setup.getState().scenario));

  return (
    <>
      {entries?.map((each, i) => (
        <div key={i} className="entry">
          {(entries.length > 1 || entry === "unknown") && <span className="entry-name">{each}</span>}
          <FormulaField
            path={`${path}.${i}`}
            id={i === 0 ? id : undefined}
            label={entries.length > 1 ? `${label}, ${entry} ${each}` : label}
            variables={variables}
            store={(text) => sourceOf(text) ?? ""}
          />
          {length === undefined && entries.length > 1 && (
            <IconButton
              name="close"
              label={`Remove ${entry} ${each}`}
              onClick={change((scenario) => withoutEntry(scenario, name, i))}
            />
          )}
        </div>
      )) ?? <FormulaField {...{ path, id, label, variables }} placeholder={placeholderFor(setting)} />}
      <FaultNote fault={fault} />
      {length === undefined && (
        <button type="button" className="link more" onClick={change((scenario) => withEntry(scenario, name))}>
          + Add a {entry}
        </button>
      )}
      {length !== undefined && length > 0 && length !== (entries?.length ?? 1) && (
        <button type="button" className="link more" onClick={() => spread(length)}>
          One for each {entry}
        </button>
      )}
    </>
  );
}
