import { expect, test } from "vitest";
import { gap } from "../../testing/runs.ts";
import { centredWeights } from "./centred-weights.ts";
import { latticeWeights } from "./lattice-weights.ts";

test("on a line, order 2 is the second difference and order 1 is 4/(π(1 − 4n²))", () => {
  expect(gap(centredWeights(2, 0.5, new Float64Array(4)), [8, -4, 0, 0])).toBeLessThan(1e-14);
  const weights = centredWeights(1, 1, new Float64Array(500));
  expect(
    gap(
      weights,
      weights.map((_, n) => 4 / (Math.PI * (1 - 4 * n * n))),
    ),
  ).toBeLessThan(1e-15);
});

test("order 2 is the seven-point stencil", () => {
  const weights = latticeWeights([2, 2, 2], [1, 0.5, 0.25])(2);
  expect(gap(weights, [42, -1, -4, 0, -16, 0, 0, 0])).toBeLessThan(1e-13);
});

/** The Fourier coefficients by the midpoint rule, whose error falls like points^(−dimension − order). */
function coefficient(order, offset, spacings, points) {
  const sum = (axis, symbol, wave) => {
    if (axis === offset.length) return symbol ** (order / 2) * wave;
    let total = 0;
    for (let j = 0; j < points; j++) {
      const angle = (Math.PI * (j + 0.5)) / points;
      const part = ((2 * Math.sin(angle / 2)) / spacings[axis]) ** 2;
      total += sum(axis + 1, symbol + part, wave * Math.cos(offset[axis] * angle));
    }
    return total / points;
  };
  return sum(0, 0, 1);
}

test.for([
  [0.05, [3, 2], [0.5, 0.3], 100],
  [1, [3, 2], [0.5, 0.3], 100],
  [1.97, [1, 4], [1, 2], 100],
  [0.7, [2, 1, 3], [0.5, 0.3, 0.4], 24],
])("order %s on %j gives the Fourier coefficients of its symbol", ([order, shape, spacings, points]) => {
  const weights = latticeWeights(shape, spacings)(order);
  const gain = 2 ** (shape.length + order);
  const expected = weights.map((_, i) => {
    const offset = [i % shape[0], Math.floor(i / shape[0]) % shape[1], Math.floor(i / shape[0] / shape[1])];
    const [coarse, fine] = [points, 2 * points].map((count) =>
      coefficient(order, offset.slice(0, shape.length), spacings, count),
    );
    return (gain * fine - coarse) / (gain - 1);
  });
  expect(gap(weights, expected) / weights[0]).toBeLessThan(1e-9);
});
