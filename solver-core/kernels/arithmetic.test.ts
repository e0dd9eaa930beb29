import { expect, it } from "vitest";
import { ARITHMETIC, arithmetic } from "./arithmetic.ts";

const PLAIN = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
};
const SPECIAL = [0, -0, Infinity, NaN, 5e-324];
const values = (size, seed) =>
  Float64Array.from({ length: size }, (_, i) => SPECIAL[(i * seed) % 37] ?? Math.sin(i));

it.each(ARITHMETIC)("does %s to the last bit, in place and with one number for all points", (name) => {
  for (const size of [2, 301, 1024, 2049])
    for (const [aSize, bSize] of [
      [size, size],
      [1, size],
      [size, 1],
    ]) {
      const [a, b] = [aSize, bSize].map((n, k) => (n === 1 ? Float64Array.of(0.7) : values(n, k + 2)));
      const expected = Float64Array.from({ length: size }, (_, i) => PLAIN[name](a[i % aSize], b[i % bSize]));
      const out = aSize === 1 ? b : a;
      arithmetic(ARITHMETIC.indexOf(name), out, a, b);
      expect([...out]).toEqual([...expected]);
    }
});
