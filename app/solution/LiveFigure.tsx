import type { ReactNode } from "react";
import { ParameterSlider } from "../editor/Parameters.tsx";
import { MainCard } from "./MainCard.tsx";
import { Messages } from "./Messages.tsx";
import { TimeBar } from "./TimeBar.tsx";
import "./solution.css";

/** A session's plot, clock and some of its sliders, without the form. Its container gives it its height. */
export function LiveFigure({ sliders }: { sliders: readonly string[] }): ReactNode {
  return (
    <div className="live-figure">
      <MainCard bare />
      <TimeBar />
      {sliders.length > 0 && (
        <div className="card live-sliders">
          {sliders.map((name) => (
            <ParameterSlider key={name} name={name} bare />
          ))}
        </div>
      )}
      <Messages />
    </div>
  );
}
