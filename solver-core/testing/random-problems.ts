// Random problems for any scheme, made from its description alone.
import fc from "fast-check";
import { isWithin } from "../problem/range.ts";
import { SIDES, SPACE_AXES } from "../problem/scenario.ts";
import { override, refusalOf, valueAtPath } from "../scenario/edit.ts";

/** The inputs on which the solution of a linear problem depends linearly. */
export const DATA = [
  "source",
  "storageSource",
  "initial",
  "initialRate",
  "initialStorage",
  "lateralConcentration",
];
const UNKNOWNS = ["p", "q"];
const MOST_INTERVALS = [0, 24, 7, 4];

const between = (low, high) =>
  fc.integer({ min: 0, max: 1000 }).map((k) => Number((low + ((high - low) * k) / 1000).toPrecision(4)));

/** Ends and whole numbers are likely, since that is where formulas degenerate. */
function numbersIn(range = {}, wild) {
  const low = range.min ?? range.above ?? -2;
  const high = range.max ?? range.below ?? low + 4;
  const extremes = wild ? [low + 1e-9, high - 1e-9, 1e-12, 1e4, -1e4, 1e9] : [];
  const special = fc.constantFrom(low, high, 0, 0.5, 1, 2, ...extremes);
  return fc.oneof(between(low, high), between(low, high), special).filter((value) => isWithin(value, range));
}

/** A constant, or a smooth or jumping blend of two, so that it stays in range. */
function formulasOf({ range, variables }, { axes, linear, smooth }) {
  const numbers = numbersIn(range, !linear);
  const names = variables.filter((name) => axes.includes(name) || (name === "u" && !linear));
  if (names.length === 0) return numbers;
  const blend = fc
    .tuple(
      numbers,
      numbers,
      fc.subarray(names, { minLength: 1 }),
      fc.constantFrom("sin(1 + S)^2", "1/(2 + (S)^2)", smooth ? "cos(S)^2" : "(sin(3*(S)) > 0.1)"),
    )
    .map(([a, b, read, shape]) => `${a} + (${b} - (${a}))*${shape.replace("S", read.join(" + "))}`);
  return fc.oneof(numbers, blend);
}

function valuesOf(setting, context) {
  switch (setting.kind) {
    case "formula":
      return formulasOf(setting, context);
    case "complex":
      return fc.record({
        re: formulasOf({ variables: setting.variables }, context),
        im: formulasOf(setting, context),
      });
    case "list": {
      if (setting.variables.includes("unknowns")) {
        const rates = ["-p", "q - p*t", "2*p - q", ...(context.linear ? [] : ["p*q", "1 - q^3", "sqrt(p)"])];
        return fc.tuple(...UNKNOWNS.map(() => fc.constantFrom(...rates)));
      }
      const entry = formulasOf(setting, context);
      const length = typeof setting.length === "number" ? setting.length : 2;
      return fc.oneof(entry, entry, fc.array(entry, { minLength: length, maxLength: length }));
    }
    case "choice":
      return fc.constantFrom(...Object.keys(setting.choices));
    case "number": {
      const { min = 0, max = Infinity } = setting.range;
      return setting.integer
        ? fc.integer({ min, max: Math.min(max, min + 6) })
        : numbersIn(setting.range, !context.linear);
    }
    case "flag":
      return fc.boolean();
    case "series":
      return fc
        .array(between(0, 2), { minLength: 1, maxLength: 4 })
        .map((values) => values.map((value, k) => [k / 2, value]));
    case "names":
      return fc.constant(UNKNOWNS);
  }
}

/** Each setting that may be left out is, half the time. A basis is always given, since its default is large. */
function settingsOf(settings, context, always = []) {
  const entries = Object.entries(settings).map(([name, setting]) => {
    const needed = always.includes(name) || (setting.default ?? setting.optional) === undefined;
    return [
      name,
      needed
        ? valuesOf(setting, context)
        : fc.option(valuesOf(setting, context), { nil: undefined, freq: 2 }),
    ];
  });
  return fc.record(Object.fromEntries(entries));
}

function boundariesOf(model, scheme, space, context) {
  const variables = model.boundary.variables ?? context.axes;
  const side = fc
    .tuple(
      fc.constantFrom(...(scheme.boundaries ?? model.boundary.types)),
      formulasOf({ variables }, context),
      between(0, 2),
      between(0, 2),
    )
    .map(([type, value, a, b]) => ({
      type,
      ...(type !== "periodic" && { value }),
      ...(type === "robin" && { a, b }),
    }));
  if (space.length === 0) return fc.constant(undefined);
  if (space.length >= model.boundary.wholeFrom) return fc.record({ all: side });
  const pair = fc
    .tuple(side, side)
    .map(([low, high]) => (low.type === "periodic" || high.type === "periodic" ? [low, low] : [low, high]));
  return fc
    .tuple(...space.map(() => pair))
    .map((pairs) =>
      Object.fromEntries(space.flatMap((axis, k) => SIDES[axis].map((name, end) => [name, pairs[k][end]]))),
    );
}

const without = (settings, unwanted) =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => !unwanted.includes(name)));

/** Schemes ask more than the ranges do. What one refuses is left out or, if it is out already, set to 1. */
function mended(scenario, tries = 16) {
  const key = refusalOf(scenario)?.fault.key.split(".").slice(0, 2).join(".");
  if (!key || tries === 0 || !/^(inputs|options|boundary)\./.test(key)) return scenario;
  const plainest = valueAtPath(scenario, key) === undefined && key.startsWith("inputs") ? 1 : undefined;
  return mended(override(scenario, { [key]: plainest }), tries - 1);
}

/**
 * Small scenarios whose every value is in its stated range. The checker may still refuse a combination.
 * A `linear` one has mild coefficients, no term that reads the solution, and neither a loose
 * tolerance nor a nearly dependent basis.
 */
export function problemsOf(model, scheme, { linear = false } = {}) {
  const timed = { required: [true], none: [false], optional: [true, false] }[model.time];
  return fc
    .tuple(fc.constantFrom(...scheme.dimensions), fc.constantFrom(...timed))
    .chain(([dimension, hasTime]) => {
      const space = SPACE_AXES.slice(0, dimension);
      const axes = hasTime || dimension === 0 ? [...space, "t"] : space;
      // An adaptive step may pass over a jump, and does so differently for different data.
      const context = { axes, linear, smooth: linear && scheme.adaptive };
      const along = (make) => fc.record(Object.fromEntries(axes.map((name) => [name, make(name)])));
      const interval = fc
        .tuple(fc.constantFrom(0, 0, -1, 2.5), fc.constantFrom(1, 1, 0.3, 4, ...(linear ? [] : [1e-3, 500])))
        .map(([start, length]) => [start, start + length]);
      const counts = (name) =>
        fc.integer(
          name === "t"
            ? { min: 1, max: 40 }
            : {
                min: scheme.leastIntervals ?? 2,
                max: Math.max(MOST_INTERVALS[dimension], scheme.leastIntervals ?? 2),
              },
        );
      return fc
        .record({
          domain: along(() => interval),
          grid: along(counts),
          inputs: settingsOf(without(model.inputs, linear ? ["reaction", "inflowSeries"] : []), context),
          options: settingsOf(without(scheme.options, linear ? ["tolerance", "power"] : []), context, [
            "cells",
            "timeCells",
          ]),
          boundary: boundariesOf(model, scheme, space, context),
          probed: fc.boolean(),
          measured: fc.boolean(),
        })
        .map(({ probed, measured, ...parts }) => {
          const scenario = { version: 1, model: model.id, scheme: scheme.id, ...parts };
          if (linear && model.inputs.convection) scenario.inputs = { ...parts.inputs, convection: 0 };
          if (probed && parts.domain.t)
            scenario.probes = [
              Object.fromEntries(
                space.map((name) => [name, (parts.domain[name][0] + parts.domain[name][1]) / 2]),
              ),
            ];
          if (measured)
            scenario.exact = { [Object.keys(model.fields)[0] ?? UNKNOWNS[0]]: `cos(${axes.join(" + ")})` };
          return mended(JSON.parse(JSON.stringify(scenario)));
        });
    });
}
