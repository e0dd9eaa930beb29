import { expect, test } from "vitest";
import { checkScenario } from "../../scenario/check.ts";
import { gap } from "../../testing/runs.ts";
import { backwardStep, plainBackwardStep } from "./backward-step.ts";
import { FluxStencil } from "./flux-stencil.ts";
import { NodeGrid } from "./node-grid.ts";

function stencilOf(intervals, boundary, coefficients) {
  const { problem } = checkScenario({
    version: 1,
    model: "mobile-immobile",
    domain: { x: [1, 2], t: [0, 1] },
    grid: { x: intervals, t: 1 },
    inputs: { order: 0.5, ...coefficients },
    boundary,
  });
  const { diffusion, velocity } = problem.inputs;
  return new FluxStencil(new NodeGrid(problem), { diffusion: [diffusion], velocity }, problem.report);
}

const fixed = { type: "dirichlet", value: "1 + t" };
const leaky = { type: "robin", a: 2, b: 0.5, value: "t - 3" };

test.for([
  ["diffusion and drift", { diffusion: "x + t", velocity: "sin(5 x)" }, 3],
  ["a drift that needs pivoting", { diffusion: 1e-4, velocity: 40 }, 0.3],
])("the fused step on a line matches the plain one, with %s", ([, coefficients, diagonal]) => {
  for (const intervals of [7, 8, 33])
    for (const boundary of [
      { left: fixed, right: leaky },
      { left: leaky, right: fixed },
    ]) {
      const stencil = stencilOf(intervals, boundary, coefficients);
      const pair = [backwardStep(stencil), plainBackwardStep(stencil)];
      const wave = (k) => pair[0].u.map((_, i) => 2 + Math.sin(k * i));
      for (const { u } of pair) u.set(wave(1));
      for (const t of [0.5, 1]) {
        stencil.update(t);
        for (const step of pair) {
          step.setDiagonal(wave(t).map((value) => diagonal * value));
          step.advance(t, wave(3));
        }
        expect(gap(pair[0].u, pair[1].u)).toBeLessThan(1e-9);
        expect(gap(pair[0].increment, pair[1].increment)).toBeLessThan(1e-9);
      }
    }
});

test("the far tail of a step holds no subnormal number", () => {
  const stencil = stencilOf(4000, {}, { diffusion: 1e-6 });
  const step = backwardStep(stencil);
  stencil.update(1);
  step.u[10] = 1;
  step.setDiagonal(step.u.map(() => 3));
  step.advance(1, new Float64Array(4001));
  expect(step.u[1000]).toBeGreaterThan(0);
  const memory = new Float64Array(step.u.buffer);
  expect(memory.filter((value) => value !== 0 && Math.abs(value) < 2.3e-308)).toHaveLength(0);
});
