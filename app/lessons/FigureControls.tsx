import type { ReactNode } from "react";
import { valueAtPath } from "../../solver-core/index.ts";
import { ParameterSlider } from "../editor/Parameters.tsx";
import { useRuns, useSetup } from "../state/session.ts";
import { numeral } from "../ui/format.ts";
import { Slider } from "../ui/Slider.tsx";
import type { Dial, Figure } from "./figure.ts";
import { READOUTS } from "./readouts.ts";

function DialSlider({ dial: { label, key, stops } }: { dial: Dial }): ReactNode {
  const edit = useSetup((setup) => setup.edit);
  const value = useSetup(({ scenario }) => valueAtPath(scenario, key));
  const place = stops.findIndex((stop) => stop === value);
  const text = typeof value === "number" ? numeral(value, 7) : String(value);
  return (
    <div className="parameter">
      <span className="parameter-name">{label}</span>
      <Slider
        {...{ label, value: place, valueText: text, min: 0, max: stops.length - 1, step: 1 }}
        onChange={(next) => edit({ [key]: stops[next] })}
      />
      <span className="dial-value">{text}</span>
    </div>
  );
}

export function Sliders({ sliders }: Pick<Figure, "sliders">): ReactNode {
  return (
    <div className="figure-sliders">
      {sliders.map((slider, i) =>
        typeof slider === "string" ? (
          <ParameterSlider key={i} name={slider} bare />
        ) : (
          <DialSlider key={i} dial={slider} />
        ),
      )}
    </div>
  );
}

export function Readouts({ readouts }: Pick<Figure, "readouts">): ReactNode {
  const result = useRuns(({ film, status }) => (status === "failed" ? undefined : film?.result));
  return (
    <div className="readouts">
      {Object.entries(readouts).map(([label, readout]) => {
        const value = result && READOUTS[readout](result);
        return (
          <label key={label}>
            {label} <output>{value === undefined ? "…" : numeral(value)}</output>
          </label>
        );
      })}
    </div>
  );
}
