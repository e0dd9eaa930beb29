import { pointCount, type Shape } from "./lines.ts";
import { halfShape } from "./real-fft.ts";

/** 2πm/period in the transform's order: m = 0, 1, …, ⌊n/2⌋, and then the negative ones up to −1. */
function axisWavenumbers(length: number, period: number): Float64Array {
  return Float64Array.from({ length }, (_, m) => (2 * Math.PI * (2 * m > length ? m - length : m)) / period);
}

/** |k| at each mode of a real transform, in a box with the given sides. */
export function wavenumberMagnitudes(shape: Shape, periods: readonly number[]): Float64Array {
  const half = halfShape(shape);
  const squares = new Float64Array(pointCount(half));
  half.forEach((length, axis) => {
    const wavenumbers = axisWavenumbers(shape[axis], periods[axis]);
    const inner = pointCount(half.slice(0, axis));
    for (let mode = 0; mode < squares.length; mode++)
      squares[mode] += wavenumbers[Math.floor(mode / inner) % length] ** 2;
  });
  return squares.map(Math.sqrt);
}
