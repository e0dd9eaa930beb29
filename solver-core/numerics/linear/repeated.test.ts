import { expect, test } from "vitest";
import { gap } from "../../testing/runs.ts";
import { complete } from "./progress.ts";
import { RepeatedSolver } from "./repeated.ts";

const SIZE = 80;
const apply = (x, out) =>
  x.forEach((value, i) => (out[i] = 3 * value - 1.5 * (x[i - 1] ?? 0) - (x[i + 1] ?? 0)));
const wave = (k) => Float64Array.from({ length: SIZE }, (_, i) => Math.sin(k * i * i));

function solveFor(solver, wanted) {
  const [rhs, x] = [new Float64Array(SIZE), new Float64Array(SIZE)];
  apply(wanted, rhs);
  const iterations = complete(solver.solving(rhs, x));
  expect(gap(x, wanted)).toBeLessThan(1e-8);
  return iterations;
}

test("a combination of earlier right-hand sides takes next to no iteration", () => {
  const solver = new RepeatedSolver(SIZE, apply, {});
  const [first, second] = [wave(1), wave(2)];
  expect(solveFor(solver, first)).toBeGreaterThan(20);
  solveFor(solver, second);
  expect(
    solveFor(
      solver,
      first.map((value, i) => 2 * value - second[i]),
    ),
  ).toBeLessThan(5);
});

test("it stays right when its store overflows, and for a zero", () => {
  const solver = new RepeatedSolver(SIZE, apply, {});
  for (let k = 0; k < 60; k++) solveFor(solver, wave(k % 40));
});
