import { expect, test } from "vitest";
import { dot } from "../vector.ts";
import { pencilModes, uniformBands } from "./pencil-modes.ts";
import { complete } from "./progress.ts";

const times = ({ lower, diagonal, upper }, x) =>
  x.map((value, i) => lower[i] * (x[i - 1] ?? 0) + diagonal[i] * value + upper[i] * (x[i + 1] ?? 0));

// Heavy ends trap a mode each, and the two eigenvalues then agree to the last digit.
test.for([
  [1, 0],
  [2, -1],
  [41, -1],
  [60, 50],
  [60, -50],
])("the modes of %d rows with %d on the ends diagonalise both matrices", ([size, end]) => {
  const stiffness = uniformBands(size, [-1, 2, -1], end, end);
  const mass = uniformBands(size, [1 / 6, 2 / 3, 1 / 6]);
  const { values, vectors } = complete(pencilModes(stiffness, mass));
  const rows = Array.from(values, (_, k) => vectors.subarray(k * size, (k + 1) * size));
  rows.forEach((a, i) =>
    rows.forEach((b, j) => {
      expect(dot(a, times(mass, b))).toBeCloseTo(Number(i === j), 11);
      expect(dot(a, times(stiffness, b))).toBeCloseTo(i === j ? values[i] : 0, 10);
    }),
  );
});
