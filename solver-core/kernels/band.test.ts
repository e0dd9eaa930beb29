import { expect, test } from "vitest";
import { distance, randomVector } from "../testing/matrices.ts";
import { plainBand } from "./band-plain.ts";
import { bandKernel } from "./band.ts";

function load(create, size, below, above, pivoting) {
  const step = below + above + (pivoting ? below : 0);
  const band = create({ size, below, above, step, pivoting });
  const values = randomVector(size * size, size);
  for (let i = 0; i < size; i++)
    for (let j = Math.max(0, i - below); j <= Math.min(size - 1, i + above); j++)
      band.factors[i * step + j + below] = values[i * size + j] + (i === j && !pivoting ? 9 : 0);
  band.x.set(randomVector(size, 1));
  return band;
}

test.each([true, false])("agrees with its plain twin, pivoting: %s", (pivoting) => {
  for (const shape of [
    [1, 0, 0],
    [3, 5, 5],
    [12, 0, 2],
    [12, 3, 0],
    [30, 2, 2],
    [61, 7, 12],
  ]) {
    const [plain, kernel] = [plainBand, bandKernel].map((create) => {
      const band = load(create, ...shape, pivoting);
      expect(band.factor()).toBe(1);
      band.solve();
      return band.x;
    });
    expect(distance(plain, kernel) / Math.hypot(...plain)).toBeLessThan(1e-13);
  }
});

test.each([plainBand, bandKernel])("%o reports a zero pivot and NaN", (create) => {
  const band = load(create, 9, 0, 2, true);
  band.factors[1] = NaN;
  expect(band.factor()).toBeNaN();
  band.factors.fill(0);
  expect(band.factor()).toBe(0);
});
