import { namesIn, override, valueAtPath, type Range, type Scenario } from "../../solver-core/index.ts";

export interface Canvas {
  /** The variable along which the order changes, and its interval. */
  readonly variable: string;
  readonly interval: readonly [number, number];
  /** The least and greatest order that a slider may reach. */
  readonly bounds: readonly [number, number];
}

type Knob = readonly [name: string, value: number, min: number, max: number];

interface Shape {
  readonly name: string;
  /** The sliders; `formula` gets their names, which may be changed to avoid those in use. */
  knobs(canvas: Canvas): Knob[];
  formula(names: string[], canvas: Canvas): string;
}

const tidy = (value: number): number => Number(value.toPrecision(10));

/** An order at a share of the way between the bounds. */
function level(name: string, share: number, { bounds: [min, max] }: Canvas): Knob {
  return [name, Number((min + share * (max - min)).toFixed(2)), min, max];
}

/** The variable scaled to run from 0 to 1. */
function share({ variable, interval: [start, end] }: Canvas): string {
  const shifted = start === 0 ? variable : `(${variable} ${start < 0 ? "+" : "-"} ${tidy(Math.abs(start))})`;
  return end - start === 1 ? shifted : `${shifted}/${tidy(end - start)}`;
}

/** Each keeps the order between its first two sliders, so that no position of theirs is out of range. */
export const SHAPES: readonly Shape[] = [
  { name: "Constant", knobs: (canvas) => [level("level", 0.6, canvas)], formula: ([value]) => value },
  {
    name: "Ramp",
    knobs: (canvas) => [level("start", 0.9, canvas), level("end", 0.4, canvas)],
    formula: ([start, end], canvas) => `${start} + (${end} - ${start})*${share(canvas)}`,
  },
  {
    name: "Step",
    knobs: (canvas) => [
      level("before", 0.9, canvas),
      level("after", 0.4, canvas),
      ["edge", tidy((canvas.interval[0] + canvas.interval[1]) / 2), ...canvas.interval],
    ],
    formula: ([before, after, edge], { variable }) => `if(${variable} < ${edge}, ${before}, ${after})`,
  },
  {
    name: "Wave",
    knobs: (canvas) => [level("high", 0.9, canvas), level("low", 0.4, canvas), ["cycles", 2, 0, 8]],
    formula: ([high, low, cycles], canvas) =>
      `${low} + (${high} - ${low})*cos(pi*${cycles}*${share(canvas)})^2`,
  },
  {
    name: "Layers",
    knobs: (canvas) => [level("high", 0.9, canvas), level("low", 0.4, canvas), ["layers", 5, 1, 12]],
    formula: ([high, low, layers], canvas) =>
      `if(sin(pi*${layers}*${share(canvas)}) > -1e-9, ${high}, ${low})`,
  },
];

/** The closed interval of orders that sliders and drawings may reach. `room` serves where there is no ceiling. */
export function boundsOf({ min, max, above = 0, below }: Range, room: Canvas["bounds"]): Canvas["bounds"] {
  if (max === undefined && below === undefined) return [min ?? tidy(above + room[1] / 50), tidy(room[1])];
  return [min ?? above + 0.05, max ?? below! - 0.05];
}

/** Every name that some formula outside `define` reads, directly or through a named formula. */
function namesInUse({ define = {}, inputs, boundary, exact }: Scenario): Set<string> {
  const used = new Set<string>();
  const visit = (value: unknown): void => {
    if (typeof value === "object") return Object.values(value ?? {}).forEach(visit);
    if (typeof value !== "string") return;
    for (const name of namesIn(value, { names: Object.keys(define) })) {
      if (used.has(name)) continue;
      used.add(name);
      if (Object.hasOwn(define, name)) visit(define[name]);
    }
  };
  visit([inputs, boundary, exact]);
  return used;
}

/** The scenario with a formula replaced, and without the names and the tips that only the old one needed. */
export function withFormula(scenario: Scenario, path: string, formula: string): Scenario {
  const changed = override(scenario, { [path]: formula });
  const still = namesInUse(changed);
  const orphans = [...namesInUse(scenario)].filter(
    (name) => !still.has(name) && Object.hasOwn(scenario.define ?? {}, name),
  );
  const removed = [
    ...orphans.flatMap((name) => [`define.${name}`, `view.sliders.${name}`]),
    ...(orphans.length > 0 ? ["view.tips"] : []),
  ];
  return override(changed, Object.fromEntries(removed.map((key) => [key, undefined])));
}

export function withShape(scenario: Scenario, path: string, shape: Shape, canvas: Canvas): Scenario {
  const cleared = withFormula(scenario, path, "0");
  const changes: Record<string, unknown> = {};
  const names = shape.knobs(canvas).map(([wanted, value, min, max]) => {
    let name = wanted;
    for (let n = 2; Object.hasOwn(cleared.define ?? {}, name); n++) name = `${wanted}${n}`;
    changes[`define.${name}`] = value;
    changes[`view.sliders.${name}`] = { min, max };
    return name;
  });
  return override(cleared, { ...changes, [path]: shape.formula(names, canvas) });
}

/** The shape whose formula this is, whatever its sliders are called. */
export function shapeAt(scenario: Scenario, path: string, canvas: Canvas): Shape | undefined {
  const source = valueAtPath(scenario, path);
  if (typeof source === "number") return SHAPES[0];
  if (typeof source !== "string" || source.length > 200) return undefined;
  const sliders = namesIn(source).filter((name) => typeof scenario.define?.[name] === "number");
  const orders =
    sliders.length === 3
      ? sliders.flatMap((_, i) => [rotated(sliders, i), rotated(sliders, i).reverse()])
      : [sliders, sliders.toReversed()];
  return SHAPES.find((shape) => orders.some((names) => shape.formula(names, canvas) === source));
}

const rotated = (names: string[], by: number): string[] => [...names.slice(by), ...names.slice(0, by)];
