import { expect, it } from "vitest";
import { models } from "../models/registry.ts";
import { solve } from "../run/solve.ts";
import { atLeast, atMost, isMissed, lineOf } from "./figure.ts";
import { problemOf } from "./problems.ts";

it("marks a figure on the wrong side of its target, or one that is not a number", () => {
  const missed = (value, target) => isMissed({ name: "", value, target });
  expect([missed(2, atLeast(2)), missed(2, atMost(2)), missed(2, undefined)]).toEqual([false, false, false]);
  expect([missed(1.9, atLeast(2)), missed(2.1, atMost(2)), missed(NaN, atMost(2))]).toEqual([
    true,
    true,
    true,
  ]);
  expect(lineOf({ name: "Stop", value: 120, unit: " ms", target: atMost(100) })).toMatch(
    /120 ms +at most 100 ms +MISSED$/,
  );
});

it.each(models.map((model) => [model.id, model]))("has a problem of %s that runs", async (id, model) => {
  const axes = ["x", "y"].slice(0, model.schemes[0].dimensions[0]).concat(model.time === "none" ? [] : "t");
  const { fields } = await solve(problemOf(id, Object.fromEntries(axes.map((axis) => [axis, 8]))));
  expect(Object.values(fields)[0].some((value) => value !== 0)).toBe(true);
});
