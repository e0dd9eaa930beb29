import { describe, expect, test } from "vitest";
import { backwardError, distance, randomVector, times } from "../../testing/matrices.ts";
import { Tridiagonal } from "./tridiagonal.ts";

function example(size, cyclic, seed, diagonalOf) {
  const system = new Tridiagonal(size, cyclic);
  system.lower.set(randomVector(size, seed));
  system.upper.set(randomVector(size, seed + 1000));
  system.diagonal.set(randomVector(size, seed + 2000).map(diagonalOf));
  const dense = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    dense[i * size + i] += system.diagonal[i];
    if (cyclic || i > 0) dense[i * size + ((i + size - 1) % size)] += system.lower[i];
    if (cyclic || i < size - 1) dense[i * size + ((i + 1) % size)] += system.upper[i];
  }
  return { system, dense };
}

describe.each([false, true])("cyclic: %s", (cyclic) => {
  describe.each([
    ["dominant", (value) => 3 + value],
    ["random", (value) => value],
    ["tiny", (value) => 1e-13 * value],
  ])("%s diagonal", (_, diagonalOf) => {
    test("is backward stable at every size, and keeps the bands", () => {
      for (let seed = 0; seed < 400; seed++) {
        const size = 1 + (seed % 20);
        const { system, dense } = example(size, cyclic, seed, diagonalOf);
        const rhs = randomVector(size, seed + 3000);
        const x = rhs.slice();
        system.factor();
        system.solve(x);
        expect(backwardError(dense, x, rhs)).toBeLessThan(1e-14);
        system.multiply(rhs, x);
        expect(distance(x, times(dense, rhs))).toBeLessThan(1e-14);
      }
    });

    test.each([1, 3, 5])("solves lines of stride %d as it solves one", (stride) => {
      for (const size of [2, 4, 6, 8, 9]) {
        const { system, dense } = example(size, cyclic, size, diagonalOf);
        system.factor();
        const rhs = randomVector(2 * size * stride, 5);
        const x = rhs.slice();
        system.solveLines(x, stride);
        for (let line = 0; line < 2 * stride; line++) {
          const start = (line % stride) + Math.floor(line / stride) * size * stride;
          const along = (v) => Float64Array.from({ length: size }, (_, i) => v[start + i * stride]);
          expect(backwardError(dense, along(x), along(rhs))).toBeLessThan(1e-14);
        }
      }
    });
  });

  test("refuses an entry that is not finite, and an empty row, wherever they are", () => {
    for (let row = 0; row < 8; row++) {
      for (const band of ["lower", "diagonal", "upper"]) {
        if (!cyclic && ((band === "lower" && row === 0) || (band === "upper" && row === 7))) continue;
        for (const value of [NaN, Infinity]) {
          const { system } = example(8, cyclic, 1, () => 3);
          system[band][row] = value;
          expect(() => system.factor(), `${band} ${row} ${value}`).toThrow("not a finite number");
        }
      }
      const { system } = example(8, cyclic, 1, () => 3);
      system.lower[row] = system.diagonal[row] = system.upper[row] = 0;
      expect(() => system.factor()).toThrow("singular");
    }
  });
});

test("matrices of different sizes keep their own factors", () => {
  const examples = [10, 300, 7].map((size) => example(size, false, size, () => 3));
  for (const { system } of examples) system.factor();
  for (const { system, dense } of [...examples, ...examples]) {
    const rhs = randomVector(system.size, 1);
    const x = rhs.slice();
    system.solve(x);
    expect(backwardError(dense, x, rhs)).toBeLessThan(1e-14);
  }
});
