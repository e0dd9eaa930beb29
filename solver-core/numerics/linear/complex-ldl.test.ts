import { expect, test } from "vitest";
import { plainComplexFactors } from "../../kernels/complex-ldl-plain.ts";
import { complexFactorsKernel } from "../../kernels/complex-ldl.ts";
import { distance, randomVector } from "../../testing/matrices.ts";
import { ComplexLdl } from "./complex-ldl.ts";
import { complete } from "./progress.ts";
import { SparseMatrix } from "./sparse-matrix.ts";

function symmetric(size, offsets, diagonal, seed) {
  const matrix = new SparseMatrix(size);
  for (const offset of offsets) {
    randomVector(size - offset, seed + offset).forEach((value, i) => {
      matrix.add(i, i + offset, value + (offset === 0 ? diagonal : 0));
      matrix.add(i + offset, i, value);
    });
  }
  matrix.compress();
  return matrix;
}

function image(matrix, x) {
  const out = new Float64Array(x.length);
  matrix.multiply(x, out);
  return out;
}

test.for([
  [1, [0]],
  [40, [0, 1]],
  [150, [0, 1, 12, 13]],
])("the kernel and its plain twin solve for %s unknowns with the diagonals %j", ([size, offsets]) => {
  const wanted = { re: randomVector(size, 1), im: randomVector(size, 2) };
  for (const create of [complexFactorsKernel, plainComplexFactors]) {
    const a = symmetric(size, offsets, 9, 3);
    const ldl = complete(ComplexLdl.planning(a.pattern, create));
    for (const b of [symmetric(size, offsets, 0, 30), symmetric(size, offsets, -50, 60)]) {
      const [bRe, bIm] = [image(b, wanted.re), image(b, wanted.im)];
      const x = {
        re: image(a, wanted.re).map((value, i) => value - bIm[i]),
        im: image(a, wanted.im).map((value, i) => value + bRe[i]),
      };
      complete(ldl.factoring({ re: a.values, im: b.values }));
      ldl.solve(x, x);
      expect(distance(x.re, wanted.re) + distance(x.im, wanted.im)).toBeLessThan(1e-13);
    }
  }
});

test("a singular matrix is an error", () => {
  const { pattern, values } = new SparseMatrix(2);
  const ldl = complete(ComplexLdl.planning(pattern));
  expect(() => complete(ldl.factoring({ re: values, im: values }))).toThrow(/singular/);
});
