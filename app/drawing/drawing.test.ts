import fc from "fast-check";
import { expect, test } from "vitest";
import { createScope } from "../../solver-core/index.ts";
import { blobFormula, landscapeOf } from "./blobs.ts";
import { knotFormula, knotsOf, traced, withKnotAdded, withKnotMoved } from "./knots.ts";

const compiled = (source) => createScope({}).compile(source, "drawn", ["x", "y"]).scalar(["x", "y"]);

test("a traced bump keeps its peak, and reads back from its formula", () => {
  const x = Array.from({ length: 161 }, (_, i) => -2 + i / 40);
  const bump = (at) => Math.exp(-30 * (at - 0.7) ** 2);
  const knots = traced(x, x.map(bump), [0, 1], 14);
  const formula = knotFormula("x", knots);
  expect(knotsOf(formula, "x")).toEqual(knots);
  expect(Math.max(...x.map((at) => Math.abs(compiled(formula)([at, 0]) - bump(at))))).toBeLessThan(0.06);
});

test.for([
  "interp(t, 0,1, 1,2)",
  "interp(x, 0,1, 0,2)",
  "interp(x, 0,1, 1)",
  "interp(x, 0,a, 1,2)",
  "2*interp(x, 0,1, 1,2)",
  "interp(x, 0,, 1,2)",
])("%s is no drawing along x", (source) => expect(knotsOf(source, "x")).toBeUndefined());

test("knots stay in order", () => {
  const knots = [
    [0, 1],
    [1, 2],
    [2, 3],
  ];
  expect(withKnotMoved(knots, 1, [2.5, 9])[1]).toEqual([1, 9]);
  expect(withKnotAdded(knots, [0.5, 7]).map(([at]) => at)).toEqual([0, 0.5, 1, 2]);
});

test("blobs read back from their formula, which has their height at their centre", () => {
  const number = fc
    .integer({ min: -999, max: 999 })
    .chain((digits) => fc.integer({ min: -9, max: 3 }).map((power) => Number(`${digits}e${power}`)));
  const blob = fc.record(
    { x: number, y: number, height: number, radius: number.map(Math.abs).filter(Boolean) },
    { noNullPrototype: true },
  );
  const property = fc.property(number, blob, (level, one) => {
    const source = blobFormula({ level, blobs: [one] });
    expect(landscapeOf(source)).toEqual({ level, blobs: [one] });
    expect(compiled(source)([one.x, one.y])).toBe(level + one.height);
  });
  fc.assert(property, { seed: 1 });
  const bounded = { level: 0.9, blobs: [{ x: 0, y: 1, height: -2, radius: 0.5 }], bounds: [0.05, 1] };
  expect(landscapeOf(blobFormula(bounded))).toEqual(bounded);
  expect(compiled(blobFormula(bounded))([0, 1])).toBe(0.05);
});
