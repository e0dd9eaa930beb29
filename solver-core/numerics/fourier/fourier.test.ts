import { describe, expect, test } from "vitest";
import { plainTransform } from "../../kernels/fft-plain.ts";
import { ComplexFft } from "./complex-fft.ts";
import { convolve } from "./convolve.ts";
import { circulantShape } from "./fast-length.ts";
import { pointCount } from "./lines.ts";
import { MultiplierSum } from "./multiplier-sum.ts";
import { OnlineConvolution } from "./online-convolution.ts";
import { halfShape, RealFft } from "./real-fft.ts";
import { TrigTransform } from "./trig-transform.ts";
import { wavenumberMagnitudes } from "./wavenumbers.ts";

const SHAPES = [
  [1],
  [2],
  [3],
  [4],
  [8],
  [53],
  [60],
  [64],
  [212],
  [1, 1],
  [1, 7],
  [2, 2],
  [9, 1],
  [12, 5],
  [59, 6],
  [4, 53],
  [2, 1, 3],
  [7, 6, 5],
  [8, 3, 11],
].map((shape) => ({ shape }));

const noise = (length, seed = 1) =>
  Float64Array.from({ length }, (_, j) => Math.sin(seed + j * j * 0.7 + j * seed));
const sum = (count, term) => Array.from({ length: count }, (_, j) => term(j)).reduce((a, b) => a + b, 0);
const place = ([nx, ny = 1], index) => [index % nx, Math.floor(index / nx) % ny, Math.floor(index / nx / ny)];

function expectClose(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const size = Math.max(1, ...expected.map(Math.abs));
  expect(Math.max(...actual.map((value, j) => Math.abs(value - expected[j])))).toBeLessThan(1e-13 * size);
}

/** Maps each line along an axis, where an entry is `width` numbers. */
function mapLines(data, shape, axis, width, map) {
  const result = data.slice();
  const inner = pointCount(shape.slice(0, axis));
  for (let start = 0; start < pointCount(shape); start++) {
    if (place(shape, start)[axis] > 0) continue;
    const at = (j) => width * (start + inner * Math.floor(j / width)) + (j % width);
    const line = Float64Array.from({ length: width * shape[axis] }, (_, j) => data[at(j)]);
    map(line).forEach((value, j) => (result[at(j)] = value));
  }
  return result;
}

const plainFft = (data, shape) =>
  shape.reduce((values, _, axis) => mapLines(values, shape, axis, 2, plainTransform), data);

const { sin, cos, PI } = Math;
const TRIG = {
  dst1: (j, k, n) => 2 * sin((PI * (j + 1) * (k + 1)) / (n + 1)),
  dct1: (j, k, n) => (j === 0 || j === n - 1 ? 1 : 2) * cos((PI * j * k) / (n - 1)),
  dct2: (j, k, n) => 2 * cos((PI * (j + 0.5) * k) / n),
  dct3: (j, k, n) => (j === 0 ? 1 : 2) * cos((PI * j * (k + 0.5)) / n),
  dst2: (j, k, n) => 2 * sin((PI * (j + 0.5) * (k + 1)) / n),
  dst3: (j, k, n) => (j === n - 1 ? 1 : 2) * sin((PI * (j + 1) * (k + 0.5)) / n),
};

describe.each(SHAPES)("shape $shape", ({ shape }) => {
  const points = pointCount(shape);

  test("the complex transform is the defining sum, and inverts", () => {
    const fft = new ComplexFft(shape);
    fft.data.set(noise(2 * points));
    fft.forward();
    expectClose(fft.data, plainFft(noise(2 * points), shape));
    fft.inverse();
    expectClose(fft.data, noise(2 * points));
  });

  test("the real transform is half of the complex one, and inverts without touching it", () => {
    const fft = new RealFft(shape, { fields: 2 });
    const field = noise(points);
    fft.field.set(field);
    fft.forward();
    fft.inverse(fft.spectrum, fft.fields[1]);
    const whole = plainFft(Float64Array.from([...field].flatMap((value) => [value, 0])), shape);
    expectClose(
      fft.spectrum,
      whole.filter((_, j) => (j >> 1) % shape[0] < halfShape(shape)[0]),
    );
    expectClose(fft.fields[1], field);
  });

  test.each(Object.keys(TRIG))("%s is the defining sum, and inverts", (kind) => {
    const kinds = shape.map((length) => (kind === "dct1" && length === 1 ? undefined : kind));
    const transform = new TrigTransform(shape, kinds);
    const plain = (line) =>
      line.map((_, k) => sum(line.length, (j) => line[j] * TRIG[kind](j, k, line.length)));
    transform.field.set(noise(points));
    transform.forward();
    expectClose(
      transform.field,
      kinds.reduce(
        (values, used, axis) => (used ? mapLines(values, shape, axis, 1, plain) : values),
        noise(points),
      ),
    );
    transform.inverse();
    expectClose(transform.field, noise(points));
  });

  test.each([false, true])("a sum of Toeplitz terms is the dense product (uneven: %s)", (uneven) => {
    const terms = 3;
    const operator = new MultiplierSum(circulantShape(shape), terms, {
      extent: shape,
      complexSymbols: uneven,
    });
    const weight = (q, x, y, z) => cos(q + x * x + 2 * y * z + x * y) + (uneven ? sin(x + 2 * y + 3 * z) : 0);
    operator.rows.forEach((row, q) => {
      row.set(noise(points, q + 2));
      operator.setStencil(q, (x, y, z) => weight(q, x, y, z));
    });
    const u = noise(points);
    const dense = (rowsFirst) =>
      u.map((_, i) =>
        sum(points, (j) => {
          const [to, from] = [place(shape, i), place(shape, j)];
          const entry = (q) =>
            operator.rows[q][rowsFirst ? j : i] *
            weight(q, to[0] - from[0], to[1] - from[1], to[2] - from[2]);
          return (entry(0) + entry(1) + entry(2)) * u[j];
        }),
      );
    operator.field.set(u);
    expectClose(operator.applyRowsFirst(), dense(true));
    expectClose(operator.apply(), dense(false));
  });
});

test("a batch transforms only the chosen axis", () => {
  const fft = new ComplexFft([5, 6, 3], [1]);
  fft.data.set(noise(180));
  fft.forward();
  expectClose(fft.data, mapLines(noise(180), [5, 6, 3], 1, 2, plainTransform));
});

test.each([[[9]], [[8, 7]], [[6, 5, 8]]])(
  "a plane wave on the periodic grid %j is multiplied by Σ row·|k|^order",
  (shape) => {
    const [periods, waves, orders] = [
      [2, 3, 5],
      [2, -1, 3],
      [0.5, 1.2, 2],
    ];
    const operator = new MultiplierSum(shape, orders.length);
    const magnitudes = wavenumberMagnitudes(shape, periods);
    orders.forEach((order, q) => {
      operator.symbols[q].set(magnitudes.map((k) => k ** order));
      operator.rows[q].set(noise(operator.points, q));
    });
    const k = Math.hypot(...shape.map((_, axis) => (2 * PI * waves[axis]) / periods[axis]));
    const u = operator.field.map((_, j) =>
      sin(1 + sum(shape.length, (axis) => (2 * PI * waves[axis] * place(shape, j)[axis]) / shape[axis])),
    );
    operator.field.set(u);
    expectClose(
      operator.apply(),
      u.map((value, j) => value * sum(3, (q) => operator.rows[q][j] * k ** orders[q])),
    );
  },
);

test.each([
  [1, 1, 1],
  [32, 2, 1],
  [33, 1, 2],
  [128, 4, 1],
  [301, 7, 3],
])("the online convolution of %i steps, %i points and %i terms is the direct sum", (steps, points, terms) => {
  const weight = (lag, term) => lag ** -0.4 * Math.log(lag + 1) ** term;
  const factors = (k) => (terms > 1 ? noise(terms, k) : undefined);
  const convolution = new OnlineConvolution({ steps, points, terms, weight });
  const increments = Array.from({ length: steps }, (_, k) => noise(points, k + 0.5));
  increments.forEach((increment, n) => {
    const weights = Array.from({ length: n }, (_, k) =>
      sum(terms, (s) => weight(n - k, s) * (factors(k)?.[s] ?? 1)),
    );
    expectClose(
      convolution.past(),
      increment.map((_, point) => sum(n, (k) => weights[k] * increments[k][point])),
    );
    convolution.record(increment, factors(n));
  });
  expect(() => convolution.record(increments[0])).toThrow(/have been recorded/);
});

test.each([
  [1, 1],
  [7, 3],
  [601, 499],
])("the convolution of %i and %i numbers is the direct sum", (m, n) => {
  const [a, b] = [noise(m), noise(n, 2)];
  expectClose(
    convolve(a, b),
    Float64Array.from({ length: m + n - 1 }, (_, i) => sum(m, (k) => a[k] * (b[i - k] ?? 0))),
  );
});

test("misuse is refused", () => {
  expect(() => new RealFft([0])).toThrow(/positive whole/);
  expect(() => new RealFft([4], { extent: [5] })).toThrow(/does not fit/);
  expect(() => new RealFft([4]).forward(new Float64Array(4))).toThrow(/own/);
  expect(() => new TrigTransform([1], "dct1")).toThrow(/two points/);
  expect(() => new MultiplierSum([4], 1).setStencil(0, () => 1)).toThrow(/wrap around/);
});
