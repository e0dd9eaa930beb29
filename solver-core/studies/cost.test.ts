import { expect, test } from "vitest";
import { reactionDiffusion } from "../models/reaction-diffusion/model.ts";
import { solve } from "../run/solve.ts";
import { checkScenario } from "../scenario/check.ts";
import { override } from "../scenario/edit.ts";
import { heat, standing, trapped } from "../testing/problems.ts";
import { costTable, formsOf, planForms, planSchemes, reduceCost, scenariosOf, timed } from "./cost.ts";
import { outcomeOf } from "./outcome.ts";
import { stabilityRegions } from "./stability-region.ts";
import { explicitSchemes, findStepLimit, limitPower } from "./step-limit.ts";

const curvesOf = async (plan) =>
  reduceCost(plan, await Promise.all(scenariosOf(plan).map((each) => outcomeOf(() => solve(each)))));

test("every scheme that takes the problem gets its own errors", async () => {
  const curves = await curvesOf(
    planSchemes(checkScenario(trapped), { refine: "both", levels: 2, coarser: 1 }),
  );
  expect(curves.map(({ name }) => name)).toContain("quadratic-spline");
  for (const { name, points } of curves)
    expect(points[1].error).toBe((await solve({ ...trapped, scheme: name })).errors.max);
});

test("the direct history's estimated memory outgrows the fast one's", async () => {
  const checked = checkScenario(override(trapped, { "grid.t": 256 }));
  expect(formsOf(checked)).toMatchObject({ option: "history", refine: "time" });
  const curves = await curvesOf(planForms(checked, { refine: "time", levels: 2, coarser: 0 }));
  const growth = (form) => {
    const { points } = curves.find(({ name }) => name === form);
    return points[1].estimatedBytes / points[0].estimatedBytes;
  };
  expect(growth("direct")).toBeGreaterThan(1.8);
  expect(growth("fast")).toBeLessThan(1.2);
  expect(costTable(curves, "history").columns.map(({ name }) => name)).toContain("estimated bytes");
});

test("a short run is timed by the least of a few, and a long one once", async () => {
  const clock = (times) => async () => ({ seconds: times.shift() });
  expect((await timed(trapped, clock([0.3, 0.01, 0.045, 0.001]))).seconds).toBe(0.01);
  expect((await timed(trapped, clock([2, 1]))).seconds).toBe(2);
});

test("the step limit of the heat equation is found to be h²/2, from either side", async () => {
  const limitAt = (x) => findStepLimit(checkScenario(override(heat, { "grid.x": x })), solve);
  const [coarse, fine] = [await limitAt(16), await limitAt(64)];
  expect(coarse.step / (0.5 / 16 ** 2)).toBeCloseTo(1.02, 1);
  expect(fine.step / (0.5 / 64 ** 2)).toBeCloseTo(1, 1);
  expect(limitPower(coarse, fine)).toBeCloseTo(2, 1);
});

test("the step limit of leap-frog is 2 over the top frequency", async () => {
  const { step } = await findStepLimit(checkScenario(override(standing, { "domain.t": [0, 20] })), solve);
  expect(step / (2 / 15)).toBeCloseTo(1, 1);
});

test("only explicit schemes are searched", () => {
  const ids = (scenario) => explicitSchemes(checkScenario(scenario)).map(({ scheme }) => scheme.id);
  expect(ids(heat)).toEqual(["weighted", "upwind"]);
  expect(ids(override(heat, { "options.weight": 0.5 }))).toEqual([]);
});

test("the stability regions have |G| = 1 on their edge, and the known real intervals", async () => {
  const leftEnds = [
    [-2.51, -1.99, -2.72, -3.82, -6.02],
    [-2, -3, -7, -12, -22],
  ];
  for (const [k, scheme] of reactionDiffusion.schemes.entries()) {
    const amplification = await scheme.amplification();
    for (const [i, { z, re, im, interval }] of stabilityRegions(amplification).entries()) {
      expect(interval[0]).toBeCloseTo(leftEnds[k][i], 2);
      expect(interval[1]).toBeCloseTo(z, 4);
      const edge = re.flatMap((x, j) => (Number.isNaN(x) ? [] : amplification({ re: x, im: im[j] }, z)));
      expect(edge.length).toBeGreaterThan(200);
      expect(Math.max(...edge.map((g) => Math.abs(Math.hypot(g.re, g.im) - 1)))).toBeLessThan(0.01);
    }
  }
});
