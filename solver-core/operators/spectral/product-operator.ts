import { DenseKernel } from "../../kernels/dense.ts";
import { BlockTridiagonal } from "../../numerics/linear/block-tridiagonal.ts";
import { DenseLu } from "../../numerics/linear/dense.ts";
import type { LinearMap } from "../../numerics/linear/krylov.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { axpy, pieces } from "../../numerics/vector.ts";
import type { ProductSystem } from "./product-system.ts";

const ADD = { beta: 1 };

/** The system's matrix times a vector, factor by factor, without the matrix. */
export function productMap({ stations, timeCount }: ProductSystem): LinearMap {
  const products = stations.flatMap((station, i) => station.products.map((product) => ({ ...product, i })));
  const [count, size] = [products.length, stations.length * timeCount];
  const kernel = new DenseKernel({
    alongX: count * stations.length,
    inTime: count * timeCount ** 2,
    partial: count * timeCount,
    given: size,
    image: size,
  });
  const { alongX, inTime, partial, given, image } = kernel.arrays;
  const blocks = pieces(inTime, timeCount ** 2);
  const [partials, images] = [pieces(partial, timeCount), pieces(image, timeCount)];
  products.forEach((product, m) => {
    alongX.set(product.alongX, m * stations.length);
    blocks[m].set(product.inTime);
  });
  return (x, out) => {
    given.set(x);
    kernel.multiply(partial, alongX, given, count, timeCount, stations.length);
    image.fill(0);
    for (let m = 0; m < count; m++) {
      kernel.multiplyVector(images[products[m].i], blocks[m], partials[m], timeCount, timeCount, ADD);
    }
    out.set(image);
  };
}

/**
 * An approximate inverse, for a basis that starts with 1, s and s²/2 and a station at each end. Three-point
 * differences stand for the derivatives in x (Orszag 1980), time stays exact, and what is not local is left out.
 */
export function* differenceInverse({ stations, timeCount }: ProductSystem): Progress<LinearMap> {
  const count = stations.length;
  const places = stations.map((station) => station.place);
  const differences = new BlockTridiagonal(count, timeCount);
  stations.forEach(({ products }, i) => {
    for (const { alongX, inTime } of products.filter((product) => product.local)) {
      stencil(places, i, alongX).forEach((weight, c) => axpy(weight, inTime, differences.blocks[i][c]));
    }
  });
  yield* differences.factoring();

  // The differences give values at the stations, and interpolation turns those into coefficients.
  const size = count * timeCount;
  const kernel = new DenseKernel({ interpolation: count * count, values: size, coefficients: size });
  const { interpolation, values, coefficients } = kernel.arrays;
  stations.forEach((station, i) => interpolation.set(station.values, i * count));
  const lu = new DenseLu(count);
  lu.factor(interpolation);
  lu.invert(interpolation);
  return (x, out) => {
    differences.solve(x, values);
    kernel.multiply(coefficients, interpolation, values, count, timeCount, count);
    out.set(coefficients);
  };
}

/** Weights of station i and its neighbours that do to 1, s and s²/2 what a row does. An end has only 1 and s. */
function stencil(places: readonly number[], i: number, [one, s, halfSquare]: Float64Array): number[] {
  const here = places[i];
  const [before, after] = [here - places[i - 1], places[i + 1] - here];
  const slope = s - here * one;
  if (i === 0) return [0, one - slope / after, slope / after];
  if (i === places.length - 1) return [-slope / before, one + slope / before, 0];
  const curvature = 2 * halfSquare - 2 * here * s + here * here * one;
  const lower = (curvature - slope * after) / (before * (before + after));
  const upper = (curvature + slope * before) / (after * (before + after));
  return [lower, one - lower - upper, upper];
}
