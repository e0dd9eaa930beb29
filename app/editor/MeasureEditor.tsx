import type { ReactNode } from "react";
import { SPACE_AXES, SPACE_TIME } from "../../solver-core/index.ts";
import { centreOf, probeChange, probePoint } from "../state/probe.ts";
import { useRuns, useSetup } from "../state/session.ts";
import { IconButton } from "../ui/Icon.tsx";
import { NumberField } from "../ui/NumberField.tsx";
import { unknownsOf, useModel, useVariables } from "./described.ts";
import { FaultNote, useFaultAt } from "./FaultNote.tsx";
import { FormulaField } from "./FormulaField.tsx";
import { FromExact } from "./FromExact.tsx";
import { Labelled } from "./Labelled.tsx";

export function ExactEditor(): ReactNode {
  const model = useModel();
  const scenario = useSetup((setup) => setup.scenario);
  const variables = useVariables(SPACE_TIME);
  const fields = [...Object.keys(model.fields), ...unknownsOf(scenario)];
  const byField = typeof scenario.exact === "object" || (scenario.exact === undefined && fields.length > 1);
  const fault = useFaultAt(...(byField ? ["exact"] : []));
  return (
    <Labelled label="Exact solution" meaning="If you know it, Longtail draws it and measures the error">
      {byField ? (
        fields.map((field) => (
          <div key={field} className="entry">
            <span className="entry-name">{field}</span>
            <FormulaField
              path={`exact.${field}`}
              label={`Exact ${field}`}
              variables={variables}
              placeholder="none"
            />
          </div>
        ))
      ) : (
        <FormulaField path="exact" label="Exact solution" variables={variables} placeholder="none" />
      )}
      <FaultNote fault={fault} />
      <FromExact />
    </Labelled>
  );
}

export function ProbeEditor(): ReactNode {
  const { scenario, edit } = useSetup((setup) => setup);
  const fault = useRuns((runs) => (runs.fault?.key.startsWith("probes") ? runs.fault : undefined));
  const axes = SPACE_AXES.filter((name) => scenario.domain[name]);
  const steady = !scenario.domain.t;
  const probes = steady && !scenario.probes?.length ? [probePoint(scenario)] : (scenario.probes ?? []);
  if (axes.length === 0 && !fault) return null;
  return (
    <Labelled
      label="Probes"
      meaning="Points at which the solution is read. A click on the picture moves the nearest"
    >
      {probes.map((probe, i) => (
        <div key={i} className="probe">
          {axes.map((name) => (
            <span key={name} className="entry">
              <span className="entry-name">{name}</span>
              <NumberField
                label={`Probe ${i + 1}, ${name}`}
                value={probe[name]}
                onChange={(value) =>
                  edit(
                    steady
                      ? probeChange(scenario, { ...probe, [name]: value })
                      : { [`probes.${i}.${name}`]: value },
                  )
                }
              />
            </span>
          ))}
          {scenario.probes?.[i] && (
            <IconButton
              name="close"
              label={`Remove probe ${i + 1}`}
              onClick={() => edit({ [`probes.${i}`]: undefined })}
            />
          )}
        </div>
      ))}
      <FaultNote fault={fault} />
      {!steady && (
        <button
          type="button"
          className="link more"
          onClick={() => edit({ probes: [...probes, centreOf(scenario)] })}
        >
          + Add a probe
        </button>
      )}
    </Labelled>
  );
}
