import { memo, type ReactNode } from "react";
import { SPACE_AXES } from "../../../solver-core/index.ts";
import { colourOf } from "../../plots/palette.ts";
import { useSession, useSetup } from "../../state/session.ts";
import { useTheme } from "../../state/theme.ts";
import { NumberField } from "../../ui/NumberField.tsx";
import { Control } from "../StudyLayout.tsx";
import { changesFor, isStation, ROLES, usesOf, withUses, type Curve, type Use } from "./stored.ts";

const ROLE_LABELS = { station: "a station", inlet: "the inlet", unused: "not used" };

/** What each curve is, and where it was measured. With `river`, x is asked for even if the set-up has none. */
export const Stations = memo(function Stations({
  curves,
  river,
}: {
  curves: readonly Curve[];
  river: boolean;
}): ReactNode {
  const { setup } = useSession();
  const theme = useTheme();
  const domain = useSetup(({ scenario }) => scenario.domain);
  const fields = useSetup(({ checked }) => checked?.problem.fields.join(" ") ?? "").split(" ");
  const axes = SPACE_AXES.filter((axis) => domain[axis] || (river && axis === "x"));

  function change(k: number, news: Use): void {
    const { scenario, edit, replace } = setup.getState();
    const uses = usesOf(scenario).map((use, j): Use => {
      if (j === k) return { ...use, ...news };
      return news.role === "inlet" && use.role === "inlet" ? { ...use, role: undefined } : use;
    });
    if (news.role) replace(withUses(scenario, uses));
    else edit(changesFor(scenario, uses));
  }

  return (
    <div className="fit-stations">
      {curves.map((curve, k) => (
        <div key={k} className="row">
          <span className="fit-curve" title={curve.name}>
            <i style={{ background: colourOf(k, theme) }} />
            {curve.name}
          </span>
          {curves.length > 1 || !isStation(curve) ? (
            <select
              aria-label={`Role of ${curve.name}`}
              value={curve.role ?? "station"}
              onChange={({ target }) => change(k, { role: target.value as Use["role"] })}
            >
              {ROLES.map((role) => (
                <option key={role} value={role}>
                  {ROLE_LABELS[role]}
                </option>
              ))}
            </select>
          ) : null}
          {(isStation(curve) ? axes : curve.role === "inlet" && river ? (["x"] as const) : []).map((axis) => (
            <Control key={axis} label={`${axis} =`}>
              <NumberField
                label={`${axis} of ${curve.name}`}
                value={curve[axis]}
                placeholder={isStation(curve) ? "?" : "0"}
                onChange={(at) => change(k, { [axis]: at })}
                onClear={() => change(k, { [axis]: undefined })}
              />
            </Control>
          ))}
          {isStation(curve) && (fields.length > 1 || curve.field) && (
            <select
              aria-label={`Field of ${curve.name}`}
              value={curve.field ?? ""}
              onChange={({ target }) => change(k, { field: target.value || undefined })}
            >
              <option value="">{fields[0]}</option>
              {[...new Set([...fields.slice(1), curve.field ?? []].flat())].map((field) => (
                <option key={field}>{field}</option>
              ))}
            </select>
          )}
        </div>
      ))}
    </div>
  );
});
