import { expect, it } from "vitest";
import { ShiftedSystems } from "./shifted-systems.ts";

it.each([
  [1, 1],
  [2, 4],
  [5, 7],
])("solves systems of size %i, %i side by side, for one shift after another", (size, count) => {
  const systems = new ShiftedSystems(size, count);
  const { lanes, matrices } = systems;
  matrices.forEach((_, i) => (matrices[i] = Math.sin(1 + i * i)));
  const f = Float64Array.from({ length: 2 * lanes * size }, (_, i) => Math.cos(i * i));
  const x = new Float64Array(f.length);
  const entry = (array, row, lane) => [array[2 * lanes * row + lane], array[2 * lanes * row + lanes + lane]];
  for (const shift of [8, 1e200]) {
    systems.factor(shift);
    systems.solve(f, x);
    for (let lane = 0; lane < count; lane++)
      for (let i = 0; i < size; i++) {
        const image = entry(x, i, lane).map((part) => shift * part);
        for (let j = 0; j < size; j++) {
          const [a, b] = entry(matrices, i * size + j, lane);
          const [re, im] = entry(x, j, lane);
          image[0] += a * re - b * im;
          image[1] += a * im + b * re;
        }
        entry(f, i, lane).forEach((part, k) => expect(image[k]).toBeCloseTo(part, 13));
      }
  }
});
