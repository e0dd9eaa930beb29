import { useDeferredValue, useMemo, type ReactNode } from "react";
import {
  findScheme,
  LongtailError,
  refusalOf,
  withScheme,
  type Scenario,
  type SchemeDescription,
} from "../../solver-core/index.ts";
import { useSetup } from "../state/session.ts";
import { useModel } from "./described.ts";
import { FaultNote, useFaultAt } from "./FaultNote.tsx";
import { SettingField } from "./SettingField.tsx";

/** Undefined where the scenario names a scheme that its model lacks. */
export function schemeOf(scenario: Scenario): SchemeDescription | undefined {
  try {
    return findScheme(scenario);
  } catch (error) {
    if (error instanceof LongtailError) return undefined;
    throw error;
  }
}

export function SchemeEditor(): ReactNode {
  const { schemes } = useModel();
  const { scenario, refusal, replace } = useSetup((setup) => setup);
  const fault = useFaultAt("scheme", "options");
  const present = schemeOf(scenario);
  const settled = useDeferredValue(scenario);
  const refusals = useMemo(
    () =>
      settled.model === scenario.model
        ? schemes.map(({ id }) => refusalOf(withScheme(settled, id))?.message)
        : [],
    [schemes, settled, scenario.model],
  );
  // A fault that every scheme finds is the problem's, and is shown at its own field.
  const common = refusal && refusals.every((message) => message === refusals[0]);

  return (
    <>
      <div className="schemes" role="radiogroup" aria-label="Scheme">
        {schemes.map(({ id, name, summary, citation }, i) => {
          const why = common || id === present?.id ? undefined : refusals[i];
          return (
            <label key={id} className="scheme">
              <input
                type="radio"
                name="scheme"
                value={id}
                checked={id === present?.id}
                disabled={why !== undefined && !refusal}
                onChange={() => replace(withScheme(scenario, id))}
              />
              <span>
                <strong>{name}</strong>
                <span className="meaning">
                  {why ? `Not for this problem. ${why}.` : `${summary}. ${citation ?? ""}`}
                </span>
              </span>
            </label>
          );
        })}
      </div>
      <FaultNote fault={fault} />
      {Object.entries(present?.options ?? {}).map(([name, setting]) => (
        <SettingField key={name} path={`options.${name}`} setting={setting} />
      ))}
    </>
  );
}
