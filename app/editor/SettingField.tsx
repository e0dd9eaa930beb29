import { useId, type ReactNode } from "react";
import { valueAtPath, type Setting } from "../../solver-core/index.ts";
import { useRuns, useSetup } from "../state/session.ts";
import { NumberField } from "../ui/NumberField.tsx";
import { ComplexField } from "./ComplexField.tsx";
import { hintFor, placeholderFor, useVariables } from "./described.ts";
import { FaultNote } from "./FaultNote.tsx";
import { FormulaField } from "./FormulaField.tsx";
import { FromExact } from "./FromExact.tsx";
import { Labelled } from "./Labelled.tsx";
import { ListField } from "./ListField.tsx";
import { NamesField } from "./NamesField.tsx";
import { SeriesField } from "./SeriesField.tsx";

interface Props {
  path: string;
  setting: Setting;
}

/** An input of a model or an option of a scheme, as its description asks. */
export function SettingField({ path, setting }: Props): ReactNode {
  const id = useId();
  const variables = useVariables("variables" in setting ? setting.variables : []);
  const { label, symbol, meaning, group } = setting;
  const isSource = path === "inputs.source";
  const shared = { path, id, label, variables, placeholder: placeholderFor(setting) };
  return (
    <Labelled
      label={label}
      meaning={isSource ? `${meaning}. Type auto to derive it from the exact solution` : meaning}
      symbol={symbol && group === "order" ? `\\order{${symbol}}` : symbol}
      hint={hintFor(setting, variables)}
      htmlFor={id}
    >
      {setting.kind === "formula" ? (
        <FormulaField {...shared} />
      ) : setting.kind === "complex" ? (
        <ComplexField {...shared} />
      ) : setting.kind === "list" ? (
        <ListField {...shared} setting={setting} />
      ) : setting.kind === "names" ? (
        <NamesField {...shared} most={setting.most} />
      ) : (
        <PlainControl {...{ path, id, setting }} />
      )}
      {isSource && <FromExact />}
    </Labelled>
  );
}

function PlainControl({ path, id, setting }: Props & { id: string }): ReactNode {
  const edit = useSetup((setup) => setup.edit);
  const value = useSetup(({ scenario }) => valueAtPath(scenario, path));
  const fault = useRuns((runs) => (`${runs.fault?.key}.`.startsWith(`${path}.`) ? runs.fault : undefined));
  const set = (next: unknown) => edit({ [path]: next });
  const choices = setting.kind === "choice" ? Object.entries(setting.choices) : [];
  const chosen = String(value ?? setting.default ?? "");
  return (
    <>
      {setting.kind === "choice" && (
        <select id={id} value={chosen} onChange={({ target }) => set(target.value || undefined)}>
          {setting.optional && <option value="">Automatic: {setting.optional}</option>}
          {chosen && !choices.some(([word]) => word === chosen) && <option>{chosen}</option>}
          {choices.map(([word, text]) => (
            <option key={word} value={word}>
              {text}
            </option>
          ))}
        </select>
      )}
      {setting.kind === "number" && (
        <NumberField
          id={id}
          label={setting.label}
          value={typeof value === "number" ? value : undefined}
          placeholder={placeholderFor(setting)}
          invalid={fault !== undefined}
          onChange={set}
          onClear={() => set(undefined)}
        />
      )}
      {setting.kind === "flag" && (
        <input
          id={id}
          type="checkbox"
          checked={chosen === "true"}
          onChange={({ target }) => set(target.checked)}
        />
      )}
      {setting.kind === "series" && <SeriesField {...{ path, id }} placeholder={placeholderFor(setting)} />}
      <FaultNote fault={fault} />
    </>
  );
}
