import assert from "node:assert/strict";
import fc from "fast-check";
import { LongtailError } from "../errors.ts";
import { models } from "../models/registry.ts";
import { solve } from "../run/solve.ts";
import { override, refusalOf, valueAtPath } from "../scenario/edit.ts";
import { DATA, problemsOf } from "./random-problems.ts";

/** The result, or nothing if the run ends in a typed error. */
async function attempt(scenario) {
  try {
    return await solve(scenario);
  } catch (error) {
    if (!(error instanceof LongtailError)) throw error;
    assert.doesNotMatch(error.message, /NaN|undefined|\n/);
    return undefined;
  }
}

function numbersOf({ points, fields, errors = {}, totals = {}, probes = [] }) {
  const parts = [points, fields, errors, totals, ...probes.map((probe) => probe.fields)];
  return parts.flatMap((part) =>
    Object.values(part).flatMap((value) => (typeof value === "number" ? value : [...value])),
  );
}

/** A typed error is allowed but does not count as a run, so a scheme that always fails cannot pass. */
function endsFinite(model, scheme) {
  return fc.asyncProperty(problemsOf(model, scheme), async (scenario) => {
    const result = await attempt(scenario);
    fc.pre(result !== undefined);
    assert.ok(numbersOf(result).every(Number.isFinite), "a value is not finite");
    const [size] = Object.values(result.points).map(({ length }) => length);
    for (const values of Object.values(result.fields)) assert.equal(values.length, size);
    assert.doesNotMatch(result.warnings.join(), /NaN|undefined/);
  });
}

/** Puts each formula of the data through `change`. */
function withData(scenario, change) {
  const apply = (value) => {
    if (Array.isArray(value)) return value.map(apply);
    return typeof value === "object" ? { re: apply(value.re), im: apply(value.im) } : change(value);
  };
  const paths = [
    ...DATA.map((name) => `inputs.${name}`),
    ...Object.keys(scenario.boundary ?? {}).map((side) => `boundary.${side}.value`),
  ];
  const given = paths.filter((path) => valueAtPath(scenario, path) !== undefined);
  return override(
    scenario,
    Object.fromEntries(given.map((path) => [path, apply(valueAtPath(scenario, path))])),
  );
}

/** With data f and g = cos f, the solution for f − 2g is that for f less twice that for g. */
function superposes(model, scheme) {
  return fc.asyncProperty(problemsOf(model, scheme, { linear: true }), async (scenario) => {
    fc.pre(!refusalOf(scenario));
    const results = [
      await attempt(scenario),
      await attempt(withData(scenario, (f) => `cos(${f})`)),
      await attempt(withData(scenario, (f) => `${f} - 2*cos(${f})`)),
    ];
    // An unstable scheme magnifies rounding without bound.
    fc.pre(results.every((result) => result && !result.unstable));
    const [first, second, both] = results.map(({ fields }) =>
      Object.values(fields).flatMap((values) => [...values]),
    );
    const scale = Math.max(1, ...first.map(Math.abs), ...second.map(Math.abs));
    const gap = Math.max(...both.map((value, i) => Math.abs(value - first[i] + 2 * second[i])));
    assert.ok(gap <= 1e-5 * scale, `the solutions miss their sum by ${gap / scale} of their size ${scale}`);
  });
}

export const schemeProperties = models.flatMap((model) =>
  model.schemes.flatMap((scheme) => [
    { name: `${model.id}/${scheme.id} ends finite`, property: endsFinite(model, scheme), runs: 6 },
    { name: `${model.id}/${scheme.id} superposes`, property: superposes(model, scheme), runs: 2 },
  ]),
);
