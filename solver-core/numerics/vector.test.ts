import { describe, expect, test } from "vitest";
import {
  combine,
  dot,
  maxNorm,
  multiply,
  multiplyAdd,
  norm,
  refreshCopy,
  scale as rescale,
} from "./vector.ts";

test("dot takes odd and even lengths", () => {
  expect(dot(Float64Array.of(1, 2, 3), Float64Array.of(4, 5, 6))).toBe(32);
  expect(dot(Float64Array.of(1, 2), Float64Array.of(4, 5))).toBe(14);
});

test.each([1, 1e-200, 1e200])("the norms hold at scale %d", (scale) => {
  const x = Float64Array.of(3 * scale, -4 * scale);
  expect(norm(x) / scale).toBeCloseTo(5, 14);
  expect(maxNorm(x)).toBe(4 * scale);
});

test("the norms do not hide NaN", () => {
  expect(maxNorm(Float64Array.of(1, NaN, 2))).toBeNaN();
  expect(norm(Float64Array.of(0, NaN))).toBeNaN();
});

// On either side of the kernel's shortest length and of its pieces, odd and even.
describe.each([3, 99, 100, 101, 102, 103, 2048, 2049, 4099])("with %d entries", (length) => {
  const wave = (rate) => Float64Array.from({ length }, (_, i) => Math.sin(rate * (i + 1)));

  test("the entrywise operations match their formulas to the last bit, in place", () => {
    const [x, y, z] = [1, 2, 3].map(wave);
    for (const place of [0, 1, 2]) {
      const run = (operation) => {
        const copies = [x, y, z].map((each) => each.slice());
        operation(...copies, copies[place]);
        return copies[place];
      };
      expect(run((a, b, _, out) => combine(0.3, a, -2, b, out))).toEqual(x.map((v, i) => 0.3 * v - 2 * y[i]));
      expect(run((a, b, _, out) => multiply(a, b, out))).toEqual(x.map((v, i) => v * y[i]));
      expect(run((a, b, c, out) => multiplyAdd(0.3, a, b, 7, c, out))).toEqual(
        x.map((v, i) => 0.3 * v * y[i] + 7 * z[i]),
      );
    }
  });

  test("scale works in place", () => {
    const x = wave(1);
    rescale(0.3, x);
    expect(x).toEqual(wave(1).map((value) => 0.3 * value));
  });

  test("dot runs over its first argument", () => {
    const x = Float64Array.from({ length }, (_, i) => i + 1);
    expect(dot(x, new Float64Array(length + 5).fill(2))).toBe(length * (length + 1));
    expect(dot(x, x)).toBe((length * (length + 1) * (2 * length + 1)) / 6);
  });

  test("refreshCopy sees a change at any place, and only then", () => {
    const [x, copy] = [wave(1), wave(1)];
    for (const place of [0, length >> 1, length - 1]) {
      dot(new Float64Array(length + 1).fill(1), new Float64Array(length + 1));
      expect(refreshCopy(x, copy)).toBe(false);
      x[place] = 7;
      expect(refreshCopy(x, copy)).toBe(true);
      expect(copy).toEqual(x);
    }
    x[1] = copy[1] = NaN;
    expect(refreshCopy(x, copy)).toBe(true);
  });

  test("maxNorm sees every place, and nothing left by a longer array", () => {
    for (const place of [0, 1, 2, length >> 1, length - 2, length - 1])
      for (const value of [-5, Infinity, NaN]) {
        maxNorm(new Float64Array(length + 3).fill(NaN));
        const x = wave(1);
        x[place] = value;
        expect(maxNorm(x)).toBe(Math.abs(value));
      }
  });
});
