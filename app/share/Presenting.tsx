import { useEffect, type ReactNode } from "react";
import { Equation } from "../editor/ModelPicker.tsx";
import { sliderNames } from "../editor/sliders.ts";
import { LiveFigure } from "../solution/LiveFigure.tsx";
import { StatusLine } from "../solution/StatusLine.tsx";
import { navigate } from "../state/route.ts";
import { useSetup } from "../state/session.ts";
import { PageLink } from "../ui/PageLink.tsx";
import "./share.css";

/** The equation, the plot and the sliders, large enough for the back row. */
export default function Presenting(): ReactNode {
  const scenario = useSetup((setup) => setup.scenario);
  useEffect(() => {
    const leave = ({ key }: KeyboardEvent) => key === "Escape" && navigate("");
    addEventListener("keydown", leave);
    return () => removeEventListener("keydown", leave);
  }, []);
  return (
    <main className="presenting">
      <h1 className="unseen">Presenting</h1>
      <Equation />
      <LiveFigure sliders={sliderNames(scenario)} />
      <StatusLine>
        <PageLink page="">Stop presenting</PageLink>
      </StatusLine>
    </main>
  );
}
