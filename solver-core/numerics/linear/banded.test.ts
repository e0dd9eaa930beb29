import { expect, test } from "vitest";
import { backwardError, randomVector } from "../../testing/matrices.ts";
import { BandedLu, ringPosition } from "./banded.ts";

test.each([true, false])("solves bands of every shape, pivoting: %s", (pivoting) => {
  for (let seed = 0; seed < 300; seed++) {
    const [size, below, above] = [1 + (seed % 23), seed % 7, seed % 5];
    const band = new BandedLu(size, below, above, { pivoting });
    const dense = randomVector(size * size, seed);
    for (let i = 0; i < size; i++) {
      if (!pivoting) dense[i * size + i] += 12;
      for (let j = 0; j < size; j++) {
        if (i - j > below || j - i > above) dense[i * size + j] = 0;
        else band.add(i, j, dense[i * size + j]);
      }
    }
    band.factor();
    band.factor();
    const rhs = randomVector(size, seed + 1);
    const x = rhs.slice();
    band.solve(x);
    expect(backwardError(dense, x, rhs)).toBeLessThan(1e-14);
  }
});

test("the ring numbering alternates between the ends", () => {
  expect([0, 1, 2, 3, 4].map((i) => ringPosition(i, 5))).toEqual([0, 2, 4, 3, 1]);
  expect([0, 1, 2, 3].map((i) => ringPosition(i, 4))).toEqual([0, 2, 3, 1]);
});

test("refuses an entry outside the band", () => {
  expect(() => new BandedLu(5, 1, 1).add(0, 2, 1)).toThrow("outside the band");
});
