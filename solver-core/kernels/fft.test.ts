import { expect, test } from "vitest";
import { plainTransform } from "./fft-plain.ts";
import { fastLength } from "./fft-tables.ts";
import { FftKernel } from "./fft.ts";

test("the kernel agrees with its plain twin for every kind of pass", () => {
  const lengths = [
    ...Array.from({ length: 130 }, (_, n) => n + 1),
    243,
    256,
    257,
    539,
    625,
    1009,
    1024,
    1680,
  ];
  const kernel = new FftKernel(lengths, { line: 2 * 1680 });
  for (const length of lengths) {
    const line = kernel.arrays.line.subarray(0, 2 * length);
    line.forEach((_, j) => (line[j] = Math.sin(j * j + length)));
    const expected = plainTransform(line);
    kernel.transformLine(line, 1);
    const error = Math.max(...line.map((value, k) => Math.abs(value - expected[k])));
    expect(error, `length ${length}`).toBeLessThan(2e-15 * length);
  }
});

test("fastLength is the next product of 2, 3 and 5", () => {
  expect([0, 1, 2, 7, 11, 97, 253, 257, 1001, 1024].map(fastLength)).toEqual([
    1, 1, 2, 8, 12, 100, 256, 270, 1024, 1024,
  ]);
});
