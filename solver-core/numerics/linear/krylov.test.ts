import { describe, expect, test } from "vitest";
import { distance, randomVector } from "../../testing/matrices.ts";
import { axpy, norm } from "../vector.ts";
import { ConjugateGradients, Gmres } from "./krylov.ts";
import { Tridiagonal } from "./tridiagonal.ts";

const SIZE = 200;

function line(diagonal, drift) {
  const matrix = new Tridiagonal(SIZE);
  matrix.lower.fill(-1 - drift);
  matrix.diagonal.fill(diagonal);
  matrix.upper.fill(-1 + drift);
  matrix.factor();
  return {
    apply: (x, out) => matrix.multiply(x, out),
    invert(x, out) {
      out.set(x);
      matrix.solve(out);
    },
  };
}

describe.each([
  ["conjugate gradients", () => new ConjugateGradients(SIZE), 0],
  ["GMRES", () => new Gmres(SIZE, 10), 0.2],
])("%s", (_, create, drift) => {
  const { apply, invert } = line(2.1, drift);
  const rhs = randomVector(SIZE, 1);

  test.each([1, 1e-200, 1e200])("meets the tolerance in the true residual at scale %d", (scale) => {
    const scaled = rhs.map((value) => scale * value);
    const [x, residual] = [new Float64Array(SIZE), new Float64Array(SIZE)];
    expect(create().solve(apply, scaled, x, { tolerance: 1e-12 })).toBeGreaterThan(10);
    apply(x, residual);
    axpy(-1, scaled, residual);
    expect(norm(residual) / norm(scaled)).toBeLessThan(1e-12);
  });

  test("uses the preconditioner and the guess, and drops a guess that is NaN", () => {
    const solver = create();
    const x = new Float64Array(SIZE).fill(NaN);
    expect(solver.solve(apply, rhs, x, { precondition: invert })).toBe(1);
    expect(solver.solve(apply, rhs, x)).toBe(0);
    expect(solver.solve(apply, rhs, x.fill(0), { precondition: line(2.11, drift).invert })).toBeLessThan(10);
  });

  test("answers a zero right-hand side with zero", () => {
    const [x, zero] = [rhs.slice(), new Float64Array(SIZE)];
    expect(create().solve(apply, zero, x)).toBe(0);
    expect(distance(x, zero)).toBe(0);
  });

  test("yields rising fractions", () => {
    const fractions = [...create().solving(apply, rhs, new Float64Array(SIZE))];
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeGreaterThan(0.8);
    expect(fractions.at(-1)).toBeLessThan(1);
  });

  test("never returns an unconverged answer", () => {
    const attempt = (map, b, options) => () => create().solve(map, b, new Float64Array(SIZE), options);
    expect(attempt(apply, rhs, { maxIterations: 3 })).toThrow("did not converge in 3 iterations");
    expect(attempt(apply, rhs, { tolerance: 1e-20 })).toThrow("did not converge");
    expect(attempt(apply, rhs, { tolerance: 1e-20, matrixNorm: 4 })).not.toThrow();
    expect(attempt(apply, rhs.with(0, Infinity))).toThrow("right-hand side");
    expect(attempt((_x, out) => out.fill(NaN), rhs)).toThrow("not a finite number");
  });
});

test("conjugate gradients refuse an indefinite matrix", () => {
  const solve = () =>
    new ConjugateGradients(SIZE).solve(line(-3, 0).apply, randomVector(SIZE, 1), new Float64Array(SIZE));
  expect(solve).toThrow("not positive definite");
});
