import { expect, test } from "vitest";
import { solve } from "../run/solve.ts";
import { checkScenario } from "../scenario/check.ts";
import { override } from "../scenario/edit.ts";
import { heat, relaxing, standing, trapped } from "../testing/problems.ts";
import { estimateError } from "./estimate.ts";

async function estimated(scenario, solver = solve) {
  const result = await solve(scenario);
  return {
    truth: result.errors?.max,
    estimate: await estimateError(checkScenario(scenario), result, solver),
  };
}

test.for([
  ["a plain grid", trapped],
  ["odd counts", override(trapped, { grid: { x: 23, t: 37 } })],
  ["a grid too small to coarsen", override(trapped, { grid: { x: 4, t: 2 } })],
  ["cell centres", { ...trapped, scheme: "quadratic-spline" }],
  ["doubled faces", { ...trapped, scheme: "discontinuous-galerkin", grid: { x: 9, t: 40 } }],
  ["an explicit scheme near its limit", heat],
  ["a periodic spectral grid", standing],
  ["a wavelet basis", relaxing],
  ["graded steps", { ...relaxing, scheme: "l1", grid: { t: 51 }, options: { grading: 3 } }],
  ["a steep start", { ...relaxing, scheme: "l1", options: {} }],
])("the estimate is within a factor of two on %s", async ([, scenario]) => {
  const { truth, estimate } = await estimated(scenario);
  expect(estimate.max / truth).toBeGreaterThan(0.5);
  expect(estimate.max / truth).toBeLessThan(2);
});

test("it owes nothing to exact", async () => {
  const { estimate } = await estimated(trapped);
  expect(estimate.trusted).toBe(true);
  expect((await estimated({ ...trapped, exact: 7 })).estimate).toEqual(estimate);
});

test("in the asymptotic range it runs coarser grids alone", async () => {
  const grids = [];
  await estimated({ ...trapped, scheme: "quadratic-spline", grid: { x: 64, t: 64 } }, (scenario) => {
    grids.push(`${scenario.grid.x} ${scenario.grid.t}`);
    return solve(scenario);
  });
  expect(grids).toEqual(["32 64", "16 64", "32 32", "32 16"]);
});

test("too few steps are not trusted, and the remedy is more of them", async () => {
  const { estimate } = await estimated({ ...heat, grid: { x: 64, t: 4 }, options: { weight: 1 } });
  expect(estimate).toMatchObject({ trusted: false, remedy: { time: 2 } });
  expect(estimate.remedy.space).toBeUndefined();
});

test("a smeared record at a probe is not trusted, though the pulse has left", async () => {
  const pulse = override(heat, {
    scheme: "upwind",
    "domain.t": [0, 4],
    grid: { x: 40, t: 400 },
    inputs: { velocity: 1, diffusion: 0.001, exchange: 0, initial: "exp(-200*(x - 0.2)^2)" },
    options: {},
    probes: [{ x: 0.8 }],
  });
  const { estimate } = await estimated(pulse);
  expect(estimate.max).toBeLessThan(1e-6);
  expect(estimate).toMatchObject({ trusted: false, remedy: { space: 2 } });
});

test("a box scheme with dispersion, whose error no grid removes, has no estimate", async () => {
  const box = override(heat, {
    scheme: "skew-box",
    options: {},
    "inputs.velocity": 1,
    "inputs.diffusion": 0.01,
  });
  expect((await estimated(box)).estimate).toBeUndefined();
});

test("an unstable run has no estimate, and a zero solution no error", async () => {
  expect((await estimated(override(heat, { "grid.t": 8 }))).estimate).toBeUndefined();
  const { estimate } = await estimated(override(heat, { "inputs.initial": 0 }));
  expect(estimate).toMatchObject({ max: 0, relative: 0, trusted: true });
});
