import { LongtailError } from "../errors.ts";
import type { Axis } from "../problem/axis.ts";
import type { ModelDescription, SchemeDescription } from "../problem/description.ts";
import type { Boundaries, Boundary } from "../problem/problem.ts";
import { SIDES, type BoundarySource, type Scenario, type Side } from "../problem/scenario.ts";
import { SPACE_TIME } from "../problem/setting.ts";
import { listed } from "../problem/words.ts";
import { readComplex, readInput, type Context } from "./settings.ts";

export function isComplex(model: ModelDescription): boolean {
  return Object.hasOwn(model.fields, "im");
}

/** The condition that a side has, by its own name, through `all`, or by the model's default. */
export function boundaryOf(scenario: Scenario, model: ModelDescription, side: Side | "all"): BoundarySource {
  const fallback = (side !== "all" && model.boundary.defaults?.[side]) || model.boundary.types[0];
  return scenario.boundary?.[side] ?? scenario.boundary?.all ?? { type: fallback };
}

export function checkBoundaries(
  scenario: Scenario,
  model: ModelDescription,
  scheme: SchemeDescription,
  axes: readonly Axis[],
  context: Context,
): Boundaries {
  const given = scenario.boundary ?? {};
  const present = axes.flatMap((axis) => SIDES[axis.name]);
  const sides = Object.values(SIDES).flat();
  for (const side of sides.filter((name) => given[name])) {
    if (!present.includes(side)) throw new LongtailError(`boundary.${side}`, "the domain has no such side");
    if (axes.length >= (model.boundary.wholeFrom ?? Infinity)) {
      throw new LongtailError(
        `boundary.${side}`,
        `the model ${model.id} has one value for the whole outside: set boundary.all`,
      );
    }
  }

  const entries = [...sides, "all" as const].map((side): [string, Boundary] => {
    const key = `boundary.${given[side] || !given.all ? side : "all"}`;
    const source = boundaryOf(scenario, model, side);
    if (side !== "all" && present.includes(side)) checkType(key, source, model, scheme);
    return [
      side,
      { key, given: Boolean(given[side] ?? given.all), ...readCondition(key, source, model, context) },
    ];
  });
  const boundaries = Object.fromEntries(entries) as Boundaries;

  for (const [low, high] of axes.map((axis) => SIDES[axis.name])) {
    const [wraps, other] = boundaries[low].type === "periodic" ? [low, high] : [high, low];
    if (boundaries[wraps].type === "periodic" && boundaries[other].type !== "periodic") {
      throw new LongtailError(`boundary.${other}`, `must be periodic too, since ${wraps} is`);
    }
  }
  return boundaries;
}

function checkType(
  key: string,
  { type }: BoundarySource,
  model: ModelDescription,
  scheme: SchemeDescription,
): void {
  const owners = [
    { subject: `the model ${model.id}`, types: model.boundary.types },
    { subject: `the scheme ${scheme.id}`, types: scheme.boundaries },
  ];
  for (const { subject, types } of owners) {
    if (types && !types.includes(type)) {
      throw new LongtailError(
        `${key}.type`,
        `${subject} takes ${listed(types, "or")} boundaries, not ${type}`,
      );
    }
  }
}

function readCondition(
  key: string,
  source: BoundarySource,
  model: ModelDescription,
  context: Context,
): Omit<Boundary, "key" | "given"> {
  const { type } = source;
  const variables = model.boundary.variables ?? SPACE_TIME;
  const given = source.value === undefined ? 0 : source.value;
  const { re: value, im: imaginary } = readComplex(`${key}.value`, given, variables, context);
  // A model that is not complex reads the value again, to refuse a pair of parts.
  if (!isComplex(model)) readInput(`${key}.value`, given, variables, context);
  if (type === "periodic" && !value.zero)
    throw new LongtailError(`${key}.value`, "a periodic side takes no value");

  if (type !== "robin") {
    const stray = (["a", "b"] as const).find((name) => source[name] !== undefined);
    if (stray) throw new LongtailError(`${key}.${stray}`, "belongs to a robin boundary alone");
    return { type, a: Number(type === "dirichlet"), b: Number(type === "neumann"), value, imaginary };
  }
  const [a, b] = (["a", "b"] as const).map((name) =>
    readInput(`${key}.${name}`, source[name], [], context).valueAt({}),
  );
  if (a === 0 && b === 0) throw new LongtailError(key, "a and b of a robin boundary may not both be 0");
  return { type, a, b, value, imaginary };
}
