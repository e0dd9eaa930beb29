import {
  ARITHMETIC,
  arithmetic,
  LONG,
  longCombine,
  longDiffer,
  longDot,
  longMaxNorm,
  longMultiplyAdd,
} from "../kernels/arithmetic.ts";

const MULTIPLY = ARITHMETIC.indexOf("multiply");
const factor = new Float64Array(1);

export function dot(x: Float64Array, y: Float64Array): number {
  if (x.length >= LONG) return longDot(x, y);
  // In pairs, so that only every other addition waits for the one before. Nothing follows the loop: V8
  // would compile it mid-run without having seen what follows, and fall back on leaving it at every call.
  const first = x.length % 2;
  let sum = first === 1 ? x[0] * y[0] : 0;
  for (let i = first; i < x.length; i += 2) sum += x[i] * y[i] + x[i + 1] * y[i + 1];
  return sum;
}

/** NaN if any entry is. */
export function maxNorm(x: Float64Array): number {
  if (x.length >= LONG) return longMaxNorm(x);
  let largest = 0;
  for (let i = 0; i < x.length; i++) {
    const size = Math.abs(x[i]);
    if (size <= largest) continue;
    if (Number.isNaN(size)) return NaN;
    largest = size;
  }
  return largest;
}

/** The Euclidean norm, also where the squares overflow or underflow. */
export function norm(x: Float64Array): number {
  const squares = dot(x, x);
  if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  const largest = maxNorm(x);
  if (!(largest > 0 && largest < Infinity)) return largest;
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (x[i] / largest) * (x[i] / largest);
  return largest * Math.sqrt(sum);
}

/** out = wx·x + wy·y, where `out` may be x or y. */
export function combine(wx: number, x: Float64Array, wy: number, y: Float64Array, out: Float64Array): void {
  if (out.length >= LONG) return longCombine(wx, x, wy, y, out);
  for (let i = 0; i < out.length; i++) out[i] = wx * x[i] + wy * y[i];
}

/** y += weight·x. */
export function axpy(weight: number, x: Float64Array, y: Float64Array): void {
  combine(weight, x, 1, y, y);
}

/** y = x + weight·y. */
export function xpay(x: Float64Array, weight: number, y: Float64Array): void {
  combine(1, x, weight, y, y);
}

/** out = weight·x·y + wz·z, entry by entry. `out` may be any of them. */
export function multiplyAdd(
  weight: number,
  x: Float64Array,
  y: Float64Array,
  wz: number,
  z: Float64Array,
  out: Float64Array,
): void {
  if (out.length >= LONG) return longMultiplyAdd(weight, x, y, wz, z, out);
  for (let i = 0; i < out.length; i++) out[i] = weight * x[i] * y[i] + wz * z[i];
}

/** out = x·y, entry by entry. */
export function multiply(x: Float64Array, y: Float64Array, out: Float64Array): void {
  if (out.length >= LONG) return arithmetic(MULTIPLY, out, x, y);
  for (let i = 0; i < out.length; i++) out[i] = x[i] * y[i];
}

export function scale(weight: number, x: Float64Array): void {
  if (x.length >= LONG) {
    factor[0] = weight;
    return arithmetic(MULTIPLY, x, x, factor);
  }
  for (let i = 0; i < x.length; i++) x[i] *= weight;
}

function differ(x: Float64Array, y: Float64Array): boolean {
  if (x.length >= LONG) return longDiffer(x, y);
  for (let i = 0; i < x.length; i++) if (x[i] !== y[i]) return true;
  return false;
}

/** Makes `copy` equal to x, and says whether it differed. NaN always differs. */
export function refreshCopy(x: Float64Array, copy: Float64Array): boolean {
  const differed = differ(x, copy);
  if (differed) copy.set(x);
  return differed;
}

/** The least and the largest entry. */
export function extremes(x: Float64Array): [least: number, most: number] {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < x.length; i++) {
    if (x[i] < least) least = x[i];
    if (x[i] > most) most = x[i];
  }
  return [least, most];
}

export function mean(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i];
  return sum / x.length;
}

/** Views of x, one after another, each of this length. */
export function pieces(x: Float64Array, length: number): Float64Array[] {
  return Array.from({ length: x.length / length }, (_, i) => x.subarray(i * length, (i + 1) * length));
}

/** part[k] = whole[indices[k]]. */
export function gatherInto(whole: Float64Array, indices: Int32Array, part: Float64Array): void {
  for (let k = 0; k < indices.length; k++) part[k] = whole[indices[k]];
}

/** whole[indices[k]] = part[k]. */
export function scatterInto(part: Float64Array, indices: Int32Array, whole: Float64Array): void {
  for (let k = 0; k < indices.length; k++) whole[indices[k]] = part[k];
}

/** out += a ⊗ b ⊗ c, for one to three factors, the first running fastest. */
export function addOuterProduct([a, b, c]: readonly Float64Array[], out: Float64Array): void {
  const count = a.length;
  for (let k = 0, at = 0; k < (c?.length ?? 1); k++)
    for (let j = 0; j < (b?.length ?? 1); j++, at += count) {
      const weight = (b ? b[j] : 1) * (c ? c[k] : 1);
      for (let i = 0; i < count; i++) out[at + i] += weight * a[i];
    }
}
