// What a lesson's `figure` block declares. docs/teaching.md gives the format.
import {
  checkScenario,
  listed,
  LongtailError,
  override,
  parseJson,
  readScenario,
  valueAtPath,
  type Scenario,
} from "../../solver-core/index.ts";
import { sliderNames } from "../editor/sliders.ts";
import type { Entry } from "../gallery/entries.ts";
import type { Changes } from "../state/setup.ts";
import { READOUTS, type Readout } from "./readouts.ts";
import { lawOf } from "./walk.ts";

const KEYS = ["title", "from", "scenario", "set", "show", "sliders", "readouts", "runs", "steps"];
const PANELS = ["solution", "probe", "kernel", "order", "paths", "walk", "runs", "error", "cost"] as const;

export type Panel = (typeof PANELS)[number];

/** A slider that sets any key of the scenario to one of a few values. */
export interface Dial {
  readonly label: string;
  readonly key: string;
  readonly stops: readonly (number | string)[];
}

export interface Figure {
  readonly scenario: Scenario;
  readonly show: readonly Panel[];
  /** A name is that of a number in `define`. */
  readonly sliders: readonly (string | Dial)[];
  /** By their labels. */
  readonly readouts: Readonly<Record<string, Readout>>;
  /** The variants that `runs`, `error` and `cost` draw, by their labels. */
  readonly runs: Readonly<Record<string, Changes>>;
  /** The step counts of `error` and `cost`. */
  readonly steps: readonly number[];
}

type Block = Record<string, unknown>;

const isRecord = (value: unknown): value is Block =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function record(key: string, value: unknown = {}): Block {
  if (!isRecord(value)) throw new LongtailError(key, "must be an object, in braces");
  return value;
}

function list(key: string, value: unknown = []): unknown[] {
  if (!Array.isArray(value)) throw new LongtailError(key, "must be a list, in square brackets");
  return value;
}

function oneOf<Word extends string>(key: string, value: unknown, words: readonly Word[]): Word {
  const word = words.find((each) => each === value);
  if (word) return word;
  throw new LongtailError(key, `${JSON.stringify(value)} is not ${listed(words, "or") || "defined"}`);
}

function baseOf({ from, scenario }: Block, gallery: readonly Entry[], above?: Figure): Scenario {
  if (scenario !== undefined) return readScenario({ version: 1, ...record("scenario", scenario) });
  const base = (from === "above" ? above : gallery.find(({ id }) => id === from))?.scenario;
  if (base) return base;
  throw new LongtailError(
    "from",
    `must name a gallery example, such as "${gallery[0].id}", or be "above" after a sound figure`,
  );
}

function readSlider(value: unknown, scenario: Scenario): string | Dial {
  if (!isRecord(value)) return oneOf("sliders", value, sliderNames(scenario));
  const { label, key } = value;
  if (typeof label !== "string" || typeof key !== "string")
    throw new LongtailError("sliders", 'a slider with stops needs a "label" and a "key"');
  const stops = list("sliders.stops", value.stops);
  if (!stops.includes(valueAtPath(scenario, key)))
    throw new LongtailError("sliders.stops", `must hold the value that the scenario gives ${key}`);
  return { label, key, stops: stops as Dial["stops"] };
}

function checkPanels({ scenario, show, steps }: Figure): void {
  const checked = checkScenario(scenario);
  const { x, y, t } = scenario.domain;
  const counted = t && steps.length > 1 && steps.every((count) => Number.isInteger(count) && count > 0);
  const lacks: Partial<Record<Panel, string | false>> = {
    probe: !(x && t) && "space and time",
    kernel: !checked.model.kernel && "a model with a kernel",
    order: !(t && checked.model.inputs.order) && "time, and a model with an order",
    runs: y !== undefined && "at most one space axis",
    error:
      !(counted && scenario.exact !== undefined) && 'an exact solution, and two or more counts in "steps"',
    cost: !counted && 'two or more counts in "steps"',
  };
  for (const panel of show) {
    if (lacks[panel]) throw new LongtailError("show", `"${panel}" needs ${lacks[panel]}`);
    if (panel === "walk" || panel === "paths") lawOf(checked);
  }
}

function readFigure(text: string, gallery: readonly Entry[], above?: Figure): Figure {
  const block = record("figure", parseJson(text, "figure"));
  for (const key of Object.keys(block)) oneOf("figure", key, KEYS);
  const base = baseOf(block, gallery, above);
  // An example's story and tips may not hold for the changed problem.
  const told = { title: block.title ?? base.title, notes: undefined, "view.tips": undefined };
  const scenario = readScenario(override(base, { ...told, ...record("set", block.set) }));
  const entries = <Value>(key: string, read: (path: string, value: unknown) => Value) =>
    Object.fromEntries(
      Object.entries(record(key, block[key])).map(([label, value]) => [
        label,
        read(`${key}.${label}`, value),
      ]),
    );
  const figure: Figure = {
    scenario,
    show: list("show", block.show ?? ["solution"]).map((panel) => oneOf("show", panel, PANELS)),
    sliders: list("sliders", block.sliders).map((slider) => readSlider(slider, scenario)),
    readouts: entries("readouts", (path, value) => oneOf(path, value, Object.keys(READOUTS) as Readout[])),
    runs: block.runs === undefined ? { u: {} } : entries("runs", record),
    steps: list("steps", block.steps) as number[],
  };
  checkPanels(figure);
  return figure;
}

/** A block with a mistake gives its error, so that the rest of the lesson still shows. */
export function readFigures(texts: readonly string[], gallery: readonly Entry[]): (Figure | LongtailError)[] {
  let above: Figure | undefined;
  return texts.map((text) => {
    try {
      return (above = readFigure(text, gallery, above));
    } catch (error) {
      if (!(error instanceof LongtailError)) throw error;
      above = undefined;
      return error;
    }
  });
}
