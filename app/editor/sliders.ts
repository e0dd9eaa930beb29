import { findModel, override, refusalOf, type Scenario, type SliderRange } from "../../solver-core/index.ts";
import type { Changes, Setup } from "../state/setup.ts";
import { viewNumber } from "../state/view.ts";

export function sliderNames({ define = {} }: Scenario): string[] {
  return Object.keys(define).filter((name) => typeof define[name] === "number");
}

/** The largest of 1, 2 and 5 times a power of ten that is at most `value`. */
function roundBelow(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number(
    (([5, 2, 1].find((times) => times * power <= value * (1 + 1e-12)) ?? 1) * power).toPrecision(1),
  );
}

/** A range around a value that has none: from 0 to a round number above it. */
export function rangeAround(value: number): SliderRange {
  const size = Math.abs(value);
  const reach = size === 0 || (size >= 0.05 && size < 1) ? 1 : roundBelow(Math.min(1e300, 4 * size));
  return value < 0 ? { min: -reach, max: reach } : { min: 0, max: reach };
}

/** The range that the scenario gives a slider, if it gives a sound one. */
export function statedRange(scenario: Scenario, name: string): SliderRange | undefined {
  const [min, max, step] = ["min", "max", "step"].map((end) =>
    viewNumber(scenario, `sliders.${name}.${end}`),
  );
  if (min === undefined || max === undefined || !(max > min) || !Number.isFinite(max - min)) return undefined;
  return step !== undefined && step > 0 ? { min, max, step } : { min, max };
}

/** A power of ten that gives at least a hundred stops. */
export function stepOf({ min, max, step }: SliderRange): number {
  return step ?? Number(`1e${Math.floor(Math.log10((max - min) / 100) + 1e-9)}`);
}

/** Defines a name, with a value that the formula at `key` can take if one of a few usual ones will do. */
export function newSlider({ scenario }: Pick<Setup, "scenario">, name: string, key = ""): Changes {
  const [group, input] = key.split(".");
  const isOrder = group === "inputs" && findModel(scenario.model).inputs[input]?.group === "order";
  const usual = isOrder ? [0.5, 1.5, 0.1, 1] : [1, 0.5, 1.5, 0.1];
  const value =
    usual.find((each) => !refusalOf(override(scenario, { [`define.${name}`]: each }))) ?? usual[0];
  return {
    [`define.${name}`]: value,
    [`view.sliders.${name}`]: value === 1.5 ? { min: 1, max: 2 } : rangeAround(value),
  };
}
