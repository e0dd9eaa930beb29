import type { ReactNode } from "react";
import { probePoint, type Input } from "../../solver-core/index.ts";
import { extentOf } from "../plots/ranges.ts";
import { evenly, sampled } from "../plots/sampled.ts";
import { Sketch } from "../plots/Sketch.tsx";
import { useStill } from "../solution/use-viewpoint.ts";
import type { Film } from "../state/film.ts";
import { Card } from "../ui/Card.tsx";
import { numeral } from "../ui/format.ts";

/** The order along x if it changes with x, and otherwise over time. */
export function OrderCard({ film }: { film: Film }): ReactNode {
  const { scenario, problem } = film.checked;
  const [order] = [problem.inputs.order].flat() as Input[];
  const along = order.variables.includes("x") ? "x" : "t";
  const at = { ...probePoint(scenario), t: useStill(film).t };
  const span = scenario.domain[along]!;
  const line = sampled((place) => order.valueAt({ ...at, [along]: place }), evenly(...span, 120));
  const [least, most] = extentOf(line.y);
  return (
    <Card title="The order" retryOn={film}>
      <Sketch
        summary={`The order against ${along}: it lies between ${numeral(least)} and ${numeral(most)}.`}
        lines={[line]}
        x={span}
        y={[0, 1.05 * Math.max(1, Math.ceil(most))]}
        xTitle={along}
      />
    </Card>
  );
}
