import { expect, test } from "vitest";
import { complete } from "../../numerics/linear/progress.ts";
import { checkScenario } from "../../scenario/check.ts";
import { gap } from "../../testing/runs.ts";
import { ChebyshevStep } from "./chebyshev-step.ts";
import { FluxStencil } from "./flux-stencil.ts";
import { implicitStep } from "./implicit-step.ts";
import { NodeGrid } from "./node-grid.ts";

function solvers(x, y, weight) {
  const { problem } = checkScenario({
    version: 1,
    model: "cable",
    domain: { x: [0, x], y: [0, y], t: [0, 1] },
    grid: { x, y, t: 1 },
    inputs: { diffusion: [0.7, 2] },
    boundary: { all: { type: "neumann" }, ...(x % 2 === 1 && { top: { type: "dirichlet" } }) },
  });
  const grid = new NodeGrid(problem);
  const stencil = new FluxStencil(grid, { diffusion: problem.inputs.diffusion }, problem.report);
  stencil.update(0);
  const [direct, chebyshev] = [
    implicitStep(stencil),
    new ChebyshevStep(grid, stencil.dirichlet.fixed, [0.7, 2]),
  ];
  const diagonal = Float64Array.from({ length: grid.size }, (_, i) => weight * (2 + Math.sin(i)));
  direct.setDiagonal(diagonal);
  chebyshev.setDiagonal(diagonal);
  return { direct, chebyshev, rhs: diagonal.map((_, i) => Math.cos(i * i)) };
}

test.for([
  [2, 2, 5],
  [3, 2, 5],
  [4, 5, 0.3],
  [17, 12, 0.3],
  [20, 6, 100],
])("%s by %s intervals, with a diagonal near %s, gives the sparse solver's answer", ([x, y, weight]) => {
  const { direct, chebyshev, rhs } = solvers(x, y, weight);
  const [wanted, got] = [new Float64Array(rhs.length), new Float64Array(rhs.length)];
  direct.solve(rhs, wanted);
  const sweeps = complete(chebyshev.solving(rhs, got));
  expect(gap(got, wanted)).toBeLessThan(1e-12);
  const { radius } = chebyshev;
  expect(sweeps).toBeLessThan(3 + Math.log(1e-14) / Math.log(radius / (1 + Math.sqrt(1 - radius ** 2))));
});

test("no load gives zero from any guess, and one that is not a number is an error", () => {
  const { chebyshev, rhs } = solvers(4, 4, 1);
  const x = rhs.slice();
  complete(chebyshev.solving(rhs.fill(0), x));
  expect(gap(x, rhs)).toBe(0);
  rhs[7] = NaN;
  expect(() => complete(chebyshev.solving(rhs, x))).toThrow(/not a finite number/);
});
