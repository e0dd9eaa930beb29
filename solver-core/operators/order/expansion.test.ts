import { expect, test } from "vitest";
import { circulantShape } from "../../numerics/fourier/fast-length.ts";
import { complete } from "../../numerics/linear/progress.ts";
import { gap } from "../../testing/runs.ts";
import { centredWeights } from "../laplacian/centred-weights.ts";
import { expandOrder } from "./expansion.ts";
import { LowRankOperator } from "./low-rank.ts";

const ramp = (from, to, length) =>
  Float64Array.from({ length }, (_, i) => from + ((to - from) * i) / (length - 1));

function worstError(expansion, orders, band) {
  const row = new Float64Array(orders.length);
  const errors = Array.from(ramp(0, 1, 9), (share) => {
    const k = band[0] * (band[1] / band[0]) ** share;
    const sum = new Float64Array(orders.length);
    expansion.nodes.forEach((node, term) => {
      expansion.row(term, row);
      row.forEach((weight, i) => (sum[i] += weight * k ** (node - orders[i])));
    });
    return gap(sum, new Float64Array(sum.length).fill(1));
  });
  return Math.max(...errors);
}

test.for([
  [0.3, 1e-6, 9],
  [0.3, 1e-10, 12],
  [0.6, 1e-6, 12],
  [0.6, 1e-10, 16],
])("orders 2 ± %s meet the tolerance %s with %s terms", ([radius, tolerance, terms]) => {
  const orders = ramp(2 - radius, 2 + radius, 201);
  const band = [Math.PI / 32, 64 * Math.PI];
  const expansion = expandOrder(orders, band, { tolerance });
  expect(expansion.nodes.length).toBe(terms);
  expect(worstError(expansion, orders, band)).toBeLessThan(tolerance);
});

test("layers are expanded exactly", () => {
  const orders = Float64Array.of(0.4, 2, 2, 0.4, 1);
  const expansion = expandOrder(orders, [1, 1000]);
  expect([...expansion.nodes]).toEqual([0.4, 2, 1]);
  expect(worstError(expansion, orders, [1, 1000])).toBe(0);
});

test("orders that differ by rounding alone keep their digits", () => {
  const orders = ramp(1, 1 + 2e-15, 40);
  expect(worstError(expandOrder(orders, [1, 100], { terms: 5 }), orders, [1, 100])).toBeLessThan(1e-13);
});

test("the low-rank product is the plain sum, on a line with gaps", () => {
  const places = Int32Array.from({ length: 37 }, (_, i) => i).filter((i) => i % 5 !== 2);
  const orders = ramp(0.2, 2, places.length);
  const expansion = expandOrder(orders, [0.02, 2]);
  const operator = new LowRankOperator(circulantShape([37]), expansion.nodes.length, {
    extent: [37],
    places,
  });
  const weightsOf = (order) => centredWeights(order, 1, new Float64Array(37));
  complete(
    operator.expanding(expansion, (order, term) => {
      const weights = weightsOf(order);
      operator.setStencil(term, (offset) => weights[Math.abs(offset)]);
    }),
  );
  const u = orders.map((_, i) => Math.sin(i * i));
  const product = new Float64Array(u.length);
  operator.multiply(u, product);
  const plain = orders.map((order, i) =>
    u.reduce((sum, value, j) => sum + weightsOf(order)[Math.abs(places[i] - places[j])] * value, 0),
  );
  expect(gap(product, plain)).toBeLessThan(1e-9);
});
