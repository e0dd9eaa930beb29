import { expect, test } from "vitest";
import { distance, randomVector } from "../../testing/matrices.ts";
import { BandedLu } from "./banded.ts";
import { SparseSystem } from "./sparse.ts";

/** A non-symmetric diffusion stencil whose rows sum to 0. */
function addGrid(
  system,
  width,
  height,
  { nine = false, periodic = false, seed = 1, inside = () => true } = {},
) {
  const weights = randomVector(9 * width * height, seed);
  for (let node = 0; node < width * height; node++) {
    for (let k = 0; k < 9; k++) {
      if (k === 4 || (!nine && k % 2 === 0)) continue;
      const [i, j] = [(node % width) + (k % 3) - 1, Math.floor(node / width) + Math.floor(k / 3) - 1];
      if (!periodic && (i < 0 || j < 0 || i >= width || j >= height)) continue;
      const other = ((i + width) % width) + width * ((j + height) % height);
      if (!inside(node) || !inside(other)) continue;
      system.add(node, other, -1 - weights[9 * node + k] / 2);
      system.add(node, node, 1 + weights[9 * node + k] / 2);
    }
  }
}

function solveError(system, seed = 2) {
  const exact = randomVector(system.size, seed);
  const x = new Float64Array(system.size);
  system.multiply(exact, x);
  exact.forEach((value, i) => (x[i] += system.shift[i] * value));
  system.solve(x, x);
  return distance(x, exact);
}

test.each([
  {},
  { nine: true },
  { periodic: true },
  { nine: true, periodic: true },
  { inside: (node) => Math.sin(node * node) > -0.3 },
  { inside: () => false },
])("solves grids of many shapes: %o", (options) => {
  for (const [width, height] of [
    [0, 0],
    [1, 1],
    [2, 1],
    [2, 2],
    [1, 50],
    [3, 7],
    [16, 16],
    [70, 41],
  ]) {
    const system = new SparseSystem(width * height);
    addGrid(system, width, height, options);
    system.shift.fill(0.1);
    expect(solveError(system)).toBeLessThan(1e-12);
  }
});

test("agrees with the band LU on an indefinite matrix", () => {
  const [system, band] = [new SparseSystem(600), new BandedLu(600, 20, 20)];
  for (const matrix of [system, band]) {
    addGrid(matrix, 20, 30);
    for (let i = 0; i < 600; i++) matrix.add(i, i, -3);
  }
  const [x, expected] = [new Float64Array(600), randomVector(600, 3)];
  system.solve(expected, x);
  band.factor();
  band.solve(expected);
  expect(distance(x, expected)).toBeLessThan(1e-9);
});

test("solves with a zero diagonal, and with a pattern that is not symmetric", () => {
  const system = new SparseSystem(40);
  for (let i = 0; i < 39; i++) {
    system.add(i, i + 1, 1);
    system.add(i + 1, i, -1);
  }
  expect(solveError(system)).toBeLessThan(1e-11);
  system.shift.fill(3);
  for (let i = 0; i < 40; i++) system.add(i, (7 * i + 3) % 40, 0.5);
  expect(solveError(system)).toBeLessThan(1e-12);
});

test("factors once for a fixed matrix, seldom for a drifting one, and again once that settles", () => {
  const system = new SparseSystem(48 * 48);
  const run = (steps, shiftAt, seedAt = () => 1) => {
    const before = system.factorisations;
    for (let step = 0; step < steps; step++) {
      system.clear();
      addGrid(system, 48, 48, { seed: seedAt(step) });
      system.shift.fill(shiftAt(step));
      expect(solveError(system, step)).toBeLessThan(1e-10);
    }
    return system.factorisations - before;
  };
  expect(run(5, () => 1)).toBe(1);
  expect(run(8, () => 1 + 1e-6)).toBe(1);
  expect(run(20, (step) => 1 + 1e-4 * step)).toBeLessThan(5);
  expect(
    run(
      6,
      (step) => 10 ** (step % 3),
      (step) => step + 2,
    ),
  ).toBe(6);
});

test("refuses a singular or non-finite system, and recovers", () => {
  const system = new SparseSystem(100);
  addGrid(system, 10, 10);
  expect(() => solveError(system)).toThrow("the matrix is singular");
  system.shift.fill(1);
  expect(solveError(system)).toBeLessThan(1e-13);
  const x = new Float64Array(100);
  expect(() => system.solve(x.with(3, NaN), x)).toThrow("the right-hand side has an entry");
  system.shift[7] = NaN;
  expect(() => system.solve(randomVector(100, 1), x)).toThrow("the matrix has an entry");
  expect(() => system.add(0, 100, 1)).toThrow("outside the matrix");
});

test("reports rising progress on a large grid", () => {
  const system = new SparseSystem(160 * 160);
  addGrid(system, 160, 160);
  system.shift.fill(1);
  const x = new Float64Array(system.size).fill(1);
  const fractions = [...system.solving(x, x)];
  expect(fractions.length).toBeGreaterThan(3);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(distance(x, new Float64Array(system.size).fill(1))).toBeLessThan(1e-13);
});
