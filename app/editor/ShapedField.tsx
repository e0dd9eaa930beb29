import { lazy, useMemo, useState, type ReactNode } from "react";
import {
  valueAtPath,
  type AxisName,
  type ComplexInput,
  type Input,
  type Scenario,
  type Setting,
} from "../../solver-core/index.ts";
import { blobFormula, landscapeOf } from "../drawing/blobs.ts";
import { knotFormula, knotsOf, snap, traced } from "../drawing/knots.ts";
import { Knots } from "../drawing/Knots.tsx";
import { Mark } from "../plots/Marks.tsx";
import { extentOf, roomyRange, union } from "../plots/ranges.ts";
import { evenly, sampled } from "../plots/sampled.ts";
import { Sketch, type SketchLine } from "../plots/Sketch.tsx";
import { probePoint } from "../state/probe.ts";
import { usePlayback, useSetup } from "../state/session.ts";
import { numeral } from "../ui/format.ts";
import { Guard } from "../ui/Guard.tsx";
import { Segmented } from "../ui/Segmented.tsx";
import type { Extent } from "../workers/protocol.ts";
import { useModel, useVariables } from "./described.ts";
import { SettingField } from "./SettingField.tsx";
import { boundsOf, shapeAt, SHAPES, withFormula, withShape, type Canvas } from "./shapes.ts";

const BlobEditor = lazy(() => import("../drawing/BlobEditor.tsx"));

const SAMPLES = 161;

interface Props {
  name: string;
  setting: Setting;
}

/** An order or an initial value: its formula, its own plot, and the ways to shape it by hand. */
export function ShapedField({ name, setting }: Props): ReactNode {
  const variables = useVariables("variables" in setting ? setting.variables : []);
  const absent = useSetup(
    ({ scenario }) => scenario.inputs?.[name] === undefined && setting.optional !== undefined,
  );
  return (
    <div className={setting.group === "order" ? "shaped order" : "shaped"}>
      <SettingField path={`inputs.${name}`} setting={setting} />
      {variables.length > 0 && !absent && <Shaping {...{ name, setting, variables }} />}
    </div>
  );
}

/** The formula that shapes go to: in a list the last entry, which is the one just added; of a complex value the real part. */
function shapedPath(scenario: Scenario, name: string): string {
  const given = scenario.inputs?.[name];
  if (Array.isArray(given)) return `inputs.${name}.${Math.max(0, given.length - 1)}`;
  return typeof given === "object" ? `inputs.${name}.re` : `inputs.${name}`;
}

function inputsOf(value: unknown): Input[] {
  const all = [(value ?? []) as Input | Input[] | ComplexInput].flat();
  return [...new Set(all.map((each) => ("re" in each ? each.re : each)))];
}

/** The inputs along one variable, through the probe and at the present time. */
function useCurves(inputs: readonly Input[], variable: string, [from, to]: Extent): SketchLine[] {
  const probe = useSetup(({ scenario }) => JSON.stringify(probePoint(scenario)));
  const t = useTime(variable !== "t" && inputs.some((input) => input.dependsOn("t")));
  return useMemo(() => {
    const at = { ...JSON.parse(probe), t };
    return inputs.map((input) =>
      sampled((value) => input.uncheckedAt({ ...at, [variable]: value }), evenly(from, to, SAMPLES)),
    );
  }, [inputs, probe, t, variable, from, to]);
}

function useTime(wanted: boolean): number {
  const times = useSetup(({ scenario }) => scenario.domain.t);
  return usePlayback(({ position }) => (times && wanted ? times[0] + position * (times[1] - times[0]) : 0));
}

function Shaping({ name, setting, variables }: Props & { variables: readonly string[] }): ReactNode {
  const { kernel } = useModel();
  const { scenario, checked, dragging, replace } = useSetup((setup) => setup);
  const [chosen, choose] = useState<string>();
  const value = checked?.problem.inputs[name];
  const inputs = useMemo(() => inputsOf(value), [value]);
  const favoured = kernel?.kind === "memory" && variables.includes("t") ? ["t", ...variables] : variables;
  const read = favoured.find((each) => inputs.some((input) => input.dependsOn(each)));
  const variable = variables.find((each) => each === chosen) ?? read ?? favoured[0];
  const interval = scenario.domain[variable as AxisName]!;
  const curves = useCurves(inputs, variable, interval);

  // An input with no ceiling gets room around its values, which holds still under a dragging hand.
  const isOrder = setting.group === "order";
  const extent = union(curves.map(({ y }) => extentOf(y)));
  const free = roomyRange(union([extent, extent[1] > extent[0] ? [0, 0] : [0, 2 * extent[1] || 1]]));
  const [room, setRoom] = useState(free);
  if (!dragging && String(room) !== String(free)) setRoom(free);
  const bounds = isOrder && "range" in setting ? boundsOf(setting.range ?? {}, room) : room;
  const canvas: Canvas = { variable, interval, bounds };

  const path = shapedPath(scenario, name);
  const source = valueAtPath(scenario, path);
  const knots = knotsOf(source, variable);
  const { x, y } = scenario.domain;
  const plane = x && y && variables.includes("y") ? { x, y } : undefined;
  const blobs = plane && landscapeOf(source);
  const shape = shapeAt(scenario, path, canvas);

  function draw(): void {
    const { x: places, y: values } = curves.at(-1) ?? { x: evenly(...interval, SAMPLES), y: [] };
    replace(
      withFormula(scenario, path, knotFormula(variable, traced(places, values, bounds, isOrder ? 9 : 14))),
    );
  }

  function placeBlob(): void {
    const span = bounds[1] - bounds[0];
    const [level, height] = isOrder
      ? [snap(bounds[0] + 0.9 * span, bounds), -snap(span / 2, [0, span])]
      : [0, 1];
    const width = Math.min(x![1] - x![0], y![1] - y![0]);
    const [across, down] = [x!, y!].map((ends) => snap((ends[0] + ends[1]) / 2, ends));
    const blob = { x: across, y: down, height, radius: snap(width / 6, [0, width]) };
    replace(withFormula(scenario, path, blobFormula({ level, blobs: [blob], ...(isOrder && { bounds }) })));
  }

  const chip = (label: string, pressed: boolean, onClick: () => void) => (
    <button key={label} type="button" aria-pressed={pressed} onClick={onClick}>
      {label}
    </button>
  );
  const shown: Extent = bounds[1] > 5 || !isOrder ? room : [Math.floor(bounds[0]), Math.ceil(bounds[1])];
  return (
    <>
      <div className="chips" role="group" aria-label={`Shapes for ${setting.label}`}>
        {isOrder &&
          SHAPES.map((each) =>
            chip(each.name, each === shape, () => replace(withShape(scenario, path, each, canvas))),
          )}
        {(isOrder || !plane) && chip("Draw", knots !== undefined, () => knots ?? draw())}
        {plane && chip("Blobs", blobs !== undefined, () => blobs ?? placeBlob())}
      </div>
      {blobs ? (
        <Guard what="The map of blobs">
          <BlobEditor path={path} label={setting.label} source={String(source)} {...plane} />
        </Guard>
      ) : (
        (isOrder || knots) && (
          <div className="shaped-plot">
            <Curves
              label={setting.label}
              {...{ curves, canvas, extent }}
              range={knots ? shown : around(shown, extent)}
            >
              {knots && <Knots {...{ path, variable, knots, bounds }} />}
            </Curves>
            {variables.length > 1 && (
              <Segmented
                label={`Axis of the plot of ${setting.label}`}
                choices={variables.map((each) => [each, each])}
                value={variable}
                onChange={choose}
              />
            )}
          </div>
        )
      )}
      {knots && <p className="meaning">Drag a point. Click to add one, and double-click to remove it.</p>}
    </>
  );
}

/** A range that also shows values a little way outside it, so that one can see where an order goes wrong. */
function around([from, to]: Extent, [least, most]: Extent): Extent {
  return [Math.max(2 * from - to, Math.min(from, least)), Math.min(2 * to - from, Math.max(to, most))];
}

/** The present time, or the probe. It moves in every frame of play, and the curves need not. */
function Cursor({ variable }: { variable: string }): ReactNode {
  const now = useTime(variable === "t");
  const probe = useSetup(({ scenario }) => probePoint(scenario)[variable as "x"]);
  return <Mark x={variable === "t" ? now : probe} />;
}

function Curves(props: {
  label: string;
  curves: SketchLine[];
  canvas: Canvas;
  extent: Extent;
  range: Extent;
  children: ReactNode;
}): ReactNode {
  const {
    label,
    curves,
    canvas: { variable, interval },
    extent: [least, most],
    range,
    children,
  } = props;
  const told =
    least > most ? "has no plot" : `runs from ${numeral(least)} to ${numeral(most)} along ${variable}`;
  return (
    <Sketch summary={`${label} ${told}.`} lines={curves} x={interval} y={range} xTitle={variable}>
      <Cursor variable={variable} />
      {children}
    </Sketch>
  );
}
