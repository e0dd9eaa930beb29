import { LongtailError } from "../../errors.ts";
import { isWithin, type Range } from "../../problem/range.ts";
import type { Scenario } from "../../problem/scenario.ts";
import type { CheckedScenario } from "../../scenario/check.ts";
import { valueAtPath } from "../../scenario/edit.ts";
import { isObject, mustBe, own, readNumber, readWord } from "../../scenario/json.ts";

/** One number over a range. */
export interface SweepAxis {
  /** A slider, or the dotted path of any other number, such as `inputs.diffusion`. */
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly count: number;
  /** Equal ratios in place of equal steps. */
  readonly log?: boolean;
}

export const pathOf = (name: string): string => (name.includes(".") ? name : `define.${name}`);

function numbersIn(node: unknown, path: string): [string, number][] {
  if (typeof node === "number") return [[path, node]];
  if (typeof node !== "object" || node === null) return [];
  return Object.entries(node).flatMap(([key, part]) => numbersIn(part, path ? `${path}.${key}` : key));
}

/** Each number that a sweep can vary, with its present value: the sliders, then the constant inputs, then the rest. */
export function sweepable({ scenario, model }: CheckedScenario): Map<string, number> {
  const { define, boundary, options, grid, domain } = scenario;
  const inputs = Object.entries(model.inputs).flatMap(([name, { kind, default: usual }]) => {
    return kind === "series" ? [] : numbersIn(own(scenario.inputs, name) ?? usual, `inputs.${name}`);
  });
  return new Map([
    ...numbersIn(define, ""),
    ...inputs,
    ...numbersIn({ boundary, options, grid, domain }, ""),
  ]);
}

function settingOf({ model, scheme }: CheckedScenario, name: string): { range?: Range; integer?: boolean } {
  const [group, key] = name.split(".");
  if (group === "grid" && key) return { integer: true };
  const settings = key ? own({ inputs: model.inputs, options: scheme.options }, group) : undefined;
  return (own(settings, key) ?? {}) as { range?: Range; integer?: boolean };
}

function statedRange(scenario: Scenario, name: string): Partial<Record<"min" | "max" | "step", number>> {
  const stated = name.includes(".") ? undefined : valueAtPath(scenario, `view.sliders.${name}`);
  return isObject(stated)
    ? Object.fromEntries(Object.entries(stated).filter(([, end]) => Number.isFinite(end)))
    : {};
}

/** Without the digits that rounding adds. */
const tidy = (value: number): number => Number(value.toPrecision(14)) + 0;

/** A slider's own range; otherwise from half the value to half as much again, as far as the input allows. */
function usualEnds(checked: CheckedScenario, name: string, value: number): [number, number] {
  const { min, max } = statedRange(checked.scenario, name);
  if (min !== undefined && max !== undefined && min < max) return [min, max];
  const { range = {} } = settingOf(checked, name);
  const ends = (value === 0 ? [0, 1] : [value / 2, 1.5 * value]).map((end) => {
    const nearest = Math.min(range.max ?? Infinity, Math.max(range.min ?? -Infinity, end));
    const limit = (end > value ? range.below : range.above) ?? value;
    return tidy(isWithin(nearest, range) ? nearest : (value + limit) / 2);
  });
  return [Math.min(...ends), Math.max(...ends)];
}

/** An axis from a link or a command, with what it leaves out filled in. `key` names it in a refusal. */
export function readAxis(
  checked: CheckedScenario,
  given: unknown,
  key: string,
  usualCount: number,
): SweepAxis {
  if (!isObject(given)) throw mustBe(key, 'an object, such as { "name": "a0", "from": 0, "to": 1 }', given);
  const values = sweepable(checked);
  const typed = typeof given.name === "string" ? given.name.replace(/^define\./, "") : given.name;
  const name = readWord(key, typed, [...values.keys()], "a slider or a number of this scenario");
  const [from, to] = usualEnds(checked, name, values.get(name)!);
  return {
    name,
    from: readNumber(`${key}.from`, given.from ?? from),
    to: readNumber(`${key}.to`, given.to ?? to),
    count: readNumber(`${key}.count`, given.count ?? usualCount),
    ...(given.log === true && { log: true }),
  };
}

export function checkAxis({ name, from, to, count, log }: SweepAxis, key: string): void {
  const refuse = (reason: string) => new LongtailError(key, `${name} ${reason}`);
  if (!Number.isInteger(count) || count < 2)
    throw refuse(`needs a whole number of values, 2 or more, not ${count}`);
  if (from === to) throw refuse(`runs from ${from} to the same value: widen the range`);
  if (!Number.isFinite(to - from)) throw refuse("has too wide a range");
  if (log && !(from > 0 && to > 0)) throw refuse("needs both ends above 0 for equal ratios");
}

/** Rising. A number that has to be whole takes whole steps, and so may get fewer values than were asked for. */
export function valuesAlong(checked: CheckedScenario, { name, from, to, count, log }: SweepAxis): number[] {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const whole = settingOf(checked, name).integer ? 1 : statedRange(checked.scenario, name).step;
  const unit = whole !== undefined && Number.isInteger(whole) && whole > 0 ? whole : undefined;
  if (unit && !log) {
    const first = Math.ceil(low);
    const stride = unit * Math.max(1, Math.ceil((high - first) / (count - 1) / unit));
    return Array.from(
      { length: Math.max(1, Math.floor((high - first) / stride) + 1) },
      (_, i) => first + i * stride,
    );
  }
  const values = Array.from({ length: count }, (_, i) => {
    const share = i / (count - 1);
    const value = log ? low ** (1 - share) * high ** share : low * (1 - share) + high * share;
    if (unit) return Math.round(value);
    if (i === 0 || i === count - 1) return value;
    return !log && Math.abs(value) < 1e-14 * (high - low) ? 0 : tidy(value);
  });
  return [...new Set(values)];
}
