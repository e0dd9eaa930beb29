import { useMemo, useState, type ReactNode } from "react";
import { valueAtPath, type AxisName, type Input, type Setting } from "../../solver-core/index.ts";
import { Sketch, type SketchLine } from "../plots/Sketch.tsx";
import { extentOf, union } from "../plots/ranges.ts";
import { evenly, sampled } from "../plots/sampled.ts";
import { probePoint } from "../state/probe.ts";
import { usePlayback, useSetup } from "../state/session.ts";
import { numeral } from "../ui/format.ts";
import { Segmented } from "../ui/Segmented.tsx";
import { useModel, useVariables } from "./described.ts";
import { SettingField } from "./SettingField.tsx";
import { boundsOf, shapeAt, SHAPES, withShape, type Canvas } from "./shapes.ts";

const SAMPLES = 160;

/** The order's formula, its ready-made shapes and its own plot. */
export function OrderEditor({ name, setting }: { name: string; setting: Setting }): ReactNode {
  const model = useModel();
  const { scenario, checked, replace } = useSetup((setup) => setup);
  const variables = useVariables("variables" in setting ? setting.variables : []);
  const [chosen, choose] = useState<string>();
  const field = <SettingField path={`inputs.${name}`} setting={setting} />;
  if ((setting.kind !== "formula" && setting.kind !== "list") || variables.length === 0) {
    return <section className="order-editor">{field}</section>;
  }

  const value = checked?.problem.inputs[name] as Input | Input[] | undefined;
  const orders = value === undefined ? [] : [value].flat();
  const favoured = model.kernel?.kind === "jump" ? variables : variables.toReversed();
  const read = favoured.find((each) => orders.some((order) => order.dependsOn(each)));
  const variable =
    variables.find((each) => each === chosen) ?? read ?? (favoured[0] === "t" ? "t" : variables[0]);
  const interval = scenario.domain[variable as AxisName]!;
  const canvas: Canvas = { variable, interval, bounds: boundsOf(setting.range ?? {}) };

  // In a list, a shape goes to the last entry, which is the one just added.
  const given = valueAtPath(scenario, `inputs.${name}`);
  const path = `inputs.${name}${Array.isArray(given) ? `.${Math.max(0, given.length - 1)}` : ""}`;
  const active = shapeAt(scenario, path, canvas);
  if (given === undefined && setting.optional) return <section className="order-editor">{field}</section>;

  return (
    <section className="order-editor">
      {field}
      <div className="chips" role="group" aria-label={`Shapes for ${setting.label}`}>
        {SHAPES.map((shape) => (
          <button
            key={shape.name}
            type="button"
            aria-pressed={shape === active}
            onClick={() => replace(withShape(scenario, path, shape, canvas))}
          >
            {shape.name}
          </button>
        ))}
      </div>
      <div className="order-plot">
        <OrderPlot label={setting.label} orders={value} canvas={canvas} />
        {variables.length > 1 && (
          <Segmented
            label={`Axis of the plot of ${setting.label}`}
            choices={variables.map((each) => [each, each])}
            value={variable}
            onChange={choose}
          />
        )}
      </div>
    </section>
  );
}

function OrderPlot(props: { label: string; orders: Input | Input[] | undefined; canvas: Canvas }): ReactNode {
  const { label, orders, canvas } = props;
  const { variable, interval, bounds } = canvas;
  const [from, to] = interval;
  const probe = useSetup(({ scenario }) => JSON.stringify(probePoint(scenario)));
  const times = useSetup(({ scenario }) => scenario.domain.t);
  const all = useMemo(() => (orders === undefined ? [] : [orders].flat()), [orders]);
  const moves = variable !== "t" && all.some((order) => order.dependsOn("t"));
  const now = usePlayback(({ position }) =>
    times && (moves || variable === "t") ? times[0] + position * (times[1] - times[0]) : 0,
  );
  const t = moves ? now : 0;

  const lines = useMemo((): SketchLine[] => {
    const at = { ...JSON.parse(probe), t };
    return [...new Set(all)].map((order) =>
      sampled((v) => order.uncheckedAt({ ...at, [variable]: v }), evenly(from, to, SAMPLES)),
    );
  }, [all, probe, t, variable, from, to]);

  const [least, most] = union(lines.map(({ y }) => extentOf(y)));
  const span =
    least > most ? "has no plot" : `runs from ${numeral(least)} to ${numeral(most)} along ${variable}`;
  return (
    <Sketch
      summary={`${label} ${span}.`}
      lines={lines}
      x={interval}
      y={[
        Math.max(-1, Math.min(Math.floor(bounds[0]), least)),
        Math.min(3, Math.max(Math.ceil(bounds[1]), most)),
      ]}
      xTitle={variable}
      cursor={variable === "t" ? now : JSON.parse(probe)[variable]}
    />
  );
}
