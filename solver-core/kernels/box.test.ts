import { expect, test } from "vitest";
import { BoxKernel } from "./box.ts";

test.for([
  [3, 1],
  [8, 1],
  [15, 3],
  [20, 4],
  [45, 15],
])("the passes over %s numbers with stride %s agree with plain loops", ([size, stride]) => {
  const kernel = new BoxKernel(size, 3);
  const [x, out, y] = [kernel.take(), kernel.take(), kernel.take()];
  x.set(x.map((_, i) => Math.sin(i * i + 1)));
  y.set(y.map((_, i) => Math.cos(3 * i)));
  const inner = (values) => values.slice(stride, size - stride);
  const difference = (values, i) => values[i - stride] + values[i + stride] - 2 * values[i];

  kernel.mix(out, 0.3, x, -2, y);
  expect(out).toEqual(x.map((value, i) => 0.3 * value - 2 * y[i]));
  expect(inner(kernel.addDifference(out, x, 0.7, stride))).toEqual(
    inner(x.map((value, i) => value + 0.7 * difference(x, i))),
  );
  expect(inner(kernel.addDifferences(out, x, 0.7, y, -3, stride))).toEqual(
    inner(x.map((value, i) => value + 0.7 * difference(x, i) - 3 * difference(y, i))),
  );
});

test("a sum drops what is nearly subnormal, and keeps what is not a number", () => {
  const kernel = new BoxKernel(3, 1);
  const x = kernel.take();
  x.set([1e-200, -1e-170, NaN]);
  kernel.mix(x, 1, x, 0, x);
  expect([...x]).toEqual([0, -1e-170, NaN]);
});
