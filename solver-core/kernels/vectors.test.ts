import { expect, it } from "vitest";
import { axpy, dot } from "../numerics/vector.ts";
import { VectorKernel } from "./vectors.ts";

it.each([1, 2, 5, 16, 37])("matches dot and axpy on %i numbers, and leaves the next vector alone", (size) => {
  const kernel = new VectorKernel(3, size);
  kernel.vectors.forEach((vector, k) => vector.forEach((_, i) => (vector[i] = Math.sin(k + 1 + i * i))));
  const [x, y] = kernel.vectors;
  const plain = kernel.vectors.map((vector) => vector.slice());
  expect(kernel.dot(x, y)).toBeCloseTo(dot(plain[0], plain[1]), 13);
  kernel.axpy(0.3, x, y);
  axpy(0.3, plain[0], plain[1]);
  expect(kernel.vectors).toEqual(plain);
});
