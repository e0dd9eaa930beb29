import { Fragment, type ReactNode } from "react";
import { AXES, dimensionOf } from "../../solver-core/index.ts";
import { useRuns, useSetup } from "../state/session.ts";
import { NumberField } from "../ui/NumberField.tsx";
import { Segmented } from "../ui/Segmented.tsx";
import { useModel } from "./described.ts";
import { withDimension, withTime } from "./dimension.ts";
import { FaultNote } from "./FaultNote.tsx";

export function DomainEditor(): ReactNode {
  const model = useModel();
  const { scenario, edit, replace } = useSetup((setup) => setup);
  const fault = useRuns((runs) => (/^(domain|grid)\b/.test(runs.fault?.key ?? "") ? runs.fault : undefined));
  const dimensions = [...new Set(model.schemes.flatMap((scheme) => scheme.dimensions))].sort();
  const { domain, grid } = scenario;
  return (
    <>
      <div className="row">
        {dimensions.length > 1 && (
          <Segmented
            label="Space axes"
            choices={dimensions.map((count) => [count, count === 0 ? "No space" : `${count}D`])}
            value={dimensionOf(scenario)}
            onChange={(count) => replace(withDimension(scenario, count))}
          />
        )}
        {model.time === "optional" && !dimensions.includes(0) && (
          <Segmented
            label="Time"
            choices={[
              [true, "In time"],
              [false, "Steady"],
            ]}
            value={domain.t !== undefined}
            onChange={(evolving) => replace(withTime(scenario, evolving))}
          />
        )}
      </div>
      <div className="axes">
        <span />
        <span className="hint">from</span>
        <span className="hint">to</span>
        <span className="hint">intervals</span>
        {AXES.filter((name) => domain[name]).map((name) => (
          <Fragment key={name}>
            <span className="entry-name">{name}</span>
            {["Start", "End"].map((end, k) => (
              <NumberField
                key={end}
                label={`${end} of ${name}`}
                value={domain[name]![k]}
                invalid={fault?.key === `domain.${name}`}
                onChange={(value) => edit({ [`domain.${name}.${k}`]: value })}
              />
            ))}
            <NumberField
              label={name === "t" ? "Time steps" : `Intervals along ${name}`}
              value={grid[name]}
              invalid={fault?.key === `grid.${name}`}
              onChange={(value) => edit({ [`grid.${name}`]: value })}
            />
          </Fragment>
        ))}
      </div>
      <FaultNote fault={fault} />
      <p className="meaning">More intervals give a truer picture, and take longer.</p>
    </>
  );
}
