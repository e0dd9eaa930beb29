import { expect, test } from "vitest";
import { gap } from "../../testing/runs.ts";
import { BlockTridiagonal } from "./block-tridiagonal.ts";
import { complete } from "./progress.ts";

test.for([
  [1, 3],
  [6, 1],
  [5, 7],
])("%s blocks of width %s", ([count, width]) => {
  const matrix = new BlockTridiagonal(count, width);
  const wanted = Float64Array.from({ length: count * width }, (_, i) => Math.cos(i));
  const rhs = new Float64Array(wanted.length);
  matrix.blocks.forEach((row, i) =>
    row.forEach((block, c) =>
      block.forEach((_, p) => {
        const [j, l] = [Math.floor(p / width), p % width];
        block[p] = Math.sin(p * p + 3 * i + c) + (c === 1 && j + l === width - 1 ? 3 * width : 0);
        rhs[i * width + j] += block[p] * (wanted[(i + c - 1) * width + l] ?? 0);
      }),
    ),
  );
  complete(matrix.factoring());
  matrix.solve(rhs, rhs);
  expect(gap(rhs, wanted)).toBeLessThan(1e-13);
});
