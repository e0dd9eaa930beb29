import { fastLength, fastLineLength } from "../../numerics/fourier/fast-length.ts";
import { pointCount, type Shape } from "../../numerics/fourier/lines.ts";
import { TrigTransform } from "../../numerics/fourier/trig-transform.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { Band, OrderExpansion } from "../order/expansion.ts";
import { LowRankOperator } from "../order/low-rank.ts";
import { latticeWeights } from "./lattice-weights.ts";
import type { Region } from "./region.ts";

// Centred differences for (−Δ)^(order(x)/2) on a region that holds 0 outside, in a fast and a plain form.

/** The wavenumbers that a region's box can hold. */
export function latticeBand({ axes }: Region): Band {
  return [
    Math.hypot(...axes.map((axis) => Math.PI / axis.length)) / 4,
    Math.hypot(...axes.map((axis) => 2 / axis.spacing)),
  ];
}

/** Each term's Toeplitz operator lies in a circulant of twice its size, whose symbol is a cosine transform. */
export function* latticeOperator(region: Region, expansion: OrderExpansion): Progress<LowRankOperator> {
  const { extent, places } = region;
  // The weights are even, so the two longest offsets may share a place.
  const halves =
    extent.length === 1
      ? [fastLineLength(2 * extent[0] - 2) / 2]
      : extent.map((length) => fastLength(length - 1));
  const offsets = halves.map((half) => half + 1);
  const shape = halves.map((half) => 2 * half);
  const operator = new LowRankOperator(shape, expansion.nodes.length, { extent, places });
  yield 0;
  const weightsOf = latticeWeights(offsets, spacingsOf(region));
  yield 0;
  const cosine = new TrigTransform(offsets, "dct1");
  yield 0;
  yield* operator.expanding(expansion, (order, term) => {
    cosine.field.set(weightsOf(order));
    cosine.forward();
    unfold(cosine.field, offsets, shape, operator.symbols[term]);
  });
  return operator;
}

/** The same operator as a row-major matrix. */
export function* latticeMatrix(region: Region, expansion: OrderExpansion): Progress<Float64Array> {
  const { size, extent, positions } = region;
  const weightsOf = latticeWeights(extent, spacingsOf(region));
  const [x, y = new Int32Array(size), z = new Int32Array(size)] = positions;
  const [nx, ny = 1] = extent;
  const matrix = new Float64Array(size * size);
  const row = new Float64Array(size);
  for (const [term, order] of expansion.nodes.entries()) {
    const weights = weightsOf(order);
    expansion.row(term, row);
    for (let i = 0; i < size; i++) {
      if (row[i] === 0) continue;
      for (let j = 0; j < size; j++) {
        const offset = Math.abs(x[i] - x[j]) + nx * (Math.abs(y[i] - y[j]) + ny * Math.abs(z[i] - z[j]));
        matrix[i * size + j] += row[i] * weights[offset];
      }
      if (i % 256 === 0) yield term / expansion.nodes.length;
    }
    yield (term + 1) / expansion.nodes.length;
  }
  return matrix;
}

/** The eigenvalues of the ordinary difference Laplacian, on the sine modes of a region's block. */
export function sineEigenvalues({ axes, extent }: Region): Float64Array {
  const eigenvalues = new Float64Array(pointCount(extent));
  extent.forEach((length, axis) => {
    const stride = pointCount(extent.slice(0, axis));
    const line = Float64Array.from(
      { length },
      (_, n) => ((2 / axes[axis].spacing) * Math.sin((Math.PI * (n + 1)) / (2 * length + 2))) ** 2,
    );
    for (let mode = 0; mode < eigenvalues.length; mode++)
      eigenvalues[mode] += line[Math.floor(mode / stride) % length];
  });
  return eigenvalues;
}

function spacingsOf({ axes }: Region): number[] {
  return axes.map((axis) => axis.spacing);
}

/** Copies an even symbol from the modes 0 and up to the negative modes along y and z. */
function unfold(
  even: Float64Array,
  [nx, my = 1]: Shape,
  [, ny = 1, nz = 1]: Shape,
  symbol: Float64Array,
): void {
  for (let z = 0; z < nz; z++)
    for (let y = 0; y < ny; y++) {
      const from = nx * (Math.min(y, ny - y) + my * Math.min(z, nz - z));
      symbol.set(even.subarray(from, from + nx), nx * (y + ny * z));
    }
}
