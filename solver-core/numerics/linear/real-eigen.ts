import { NumericalError } from "../../errors.ts";
import { VectorKernel } from "../../kernels/vectors.ts";
import { dot, maxNorm, norm, scale } from "../vector.ts";
import { DenseLu } from "./dense.ts";
import { type Progress, stage } from "./progress.ts";

const MOST_SWEEPS = 40;
/** Rounding errors grow by this factor at most on the way through the eigenvectors. */
const WORST_CONDITION = 1e4;

/** A = V·diag(values)·V⁻¹. Row k of `right` is column k of V, and `left` is the inverse of `right`. */
export interface RealEigensystem {
  readonly values: Float64Array;
  readonly right: Float64Array;
  readonly left: Float64Array;
}

/** The rows of H and Q, with A = Qᵀ·H·Q throughout, and two spare vectors. All are the kernel's. */
interface Similarity {
  readonly kernel: VectorKernel;
  readonly h: readonly Float64Array[];
  readonly q: readonly Float64Array[];
  readonly spare: readonly Float64Array[];
}

function similarity(matrix: Float64Array, n: number, size: number): Similarity {
  const kernel = new VectorKernel(2 * n + 2, n);
  const { vectors } = kernel;
  const [h, q, spare] = [vectors.slice(0, n), vectors.slice(n, 2 * n), vectors.slice(2 * n)];
  for (let i = 0; i < n; i++) {
    h[i].set(matrix.subarray(i * n, (i + 1) * n).map((entry) => entry / size));
    q[i][i] = 1;
  }
  return { kernel, h, q, spare };
}

/** Householder's reduction. */
function* reduceToHessenberg({ kernel, h, q, spare: [v, sum] }: Similarity): Progress {
  const n = h.length;
  for (let k = 0; k < n - 2; k++) {
    for (let i = 0; i < n; i++) v[i] = i > k ? h[i][k] : 0;
    const length = norm(v);
    if (length < 1e-100) continue;
    v[k + 1] += v[k + 1] < 0 ? -length : length;
    scale(Math.SQRT2 / norm(v), v);
    for (const rows of [h, q]) {
      sum.fill(0);
      for (let i = k + 1; i < n; i++) kernel.axpy(v[i], rows[i], sum);
      for (let i = k + 1; i < n; i++) kernel.axpy(-v[i], sum, rows[i]);
    }
    for (const row of h) kernel.axpy(-kernel.dot(row, v), v, row);
    yield k / n;
  }
}

/** One QR step on the rows low to high, shifted by the corner's eigenvalue (Wilkinson). */
function sweep({ kernel, h, q }: Similarity, low: number, high: number): void {
  const half = (h[high - 1][high - 1] - h[high][high]) / 2;
  const root = Math.sqrt(Math.max(0, half * half + h[high][high - 1] * h[high - 1][high]));
  const shift = h[high][high] + half - (half < 0 ? -root : root);
  let a = h[low][low] - shift;
  let b = h[low + 1][low];
  for (let k = low; k < high; k++) {
    const radius = Math.hypot(a, b);
    if (radius === 0) return;
    const cos = a / radius;
    const sin = b / radius;
    kernel.rotate(h[k], h[k + 1], Math.max(low, k - 1), cos, sin);
    kernel.rotate(q[k], q[k + 1], 0, cos, sin);
    for (let i = Math.min(high, k + 2); i >= 0; i--) {
      const row = h[i];
      const first = row[k];
      row[k] = cos * first + sin * row[k + 1];
      row[k + 1] = cos * row[k + 1] - sin * first;
    }
    a = h[k + 1][k];
    b = k + 2 <= high ? h[k + 2][k] : 0;
    // The next rotation chases this bulge, and reads it from a and b.
    if (k > low) h[k + 1][k - 1] = 0;
  }
}

/** Makes H triangular. With real shifts that fails where an eigenvalue is complex. */
function* triangularise(form: Similarity): Progress<boolean> {
  const { h } = form;
  const n = h.length;
  for (let i = 2; i < n; i++) h[i].fill(0, 0, i - 1);
  for (let high = n - 1, sweeps = 0; high > 0;) {
    let low = high;
    while (
      low > 0 &&
      Math.abs(h[low][low - 1]) > Number.EPSILON * (Math.abs(h[low][low]) + Math.abs(h[low - 1][low - 1]))
    )
      low--;
    if (low > 0) h[low][low - 1] = 0;
    if (low === high) [high, sweeps] = [high - 1, 0];
    else if (++sweeps > MOST_SWEEPS) return false;
    else sweep(form, low, high);
    yield 1 - (high / n) ** 2;
  }
  return true;
}

/** Eigenvector k of the triangle by back substitution, turned back by Q and scaled to length 1. */
function eigenvector({ kernel, h: t, q, spare: [out] }: Similarity, k: number): Float64Array {
  const y = new Float64Array(k + 1);
  y[k] = 1;
  for (let i = k - 1; i >= 0; i--) {
    const gap = t[k][k] - t[i][i];
    y[i] = dot(y, t[i]) / (Math.abs(gap) > Number.EPSILON ? gap : Number.EPSILON);
  }
  out.fill(0);
  for (let i = 0; i <= k; i++) kernel.axpy(y[i], q[i], out);
  scale(1 / norm(out), out);
  return out;
}

/** Of a row-major matrix. Undefined unless the eigenvalues are real and the eigenvectors well conditioned. */
export function* realEigensystem(matrix: Float64Array, n: number): Progress<RealEigensystem | undefined> {
  const size = maxNorm(matrix) || 1;
  const form = similarity(matrix, n, size);
  yield* stage(reduceToHessenberg(form), 0, 0.3);
  if (!(yield* stage(triangularise(form), 0.3, 0.9))) return undefined;

  const [right, left] = [new Float64Array(n * n), new Float64Array(n * n)];
  for (let k = 0; k < n; k++) {
    right.set(eigenvector(form, k), k * n);
    yield 0.9;
  }
  try {
    const lu = new DenseLu(n);
    yield* stage(lu.factoring(right), 0.9, 0.95);
    yield* stage(lu.inverting(left), 0.95, 1);
  } catch (error) {
    if (error instanceof NumericalError) return undefined;
    throw error;
  }
  if (!(norm(left) <= WORST_CONDITION)) return undefined;
  return { values: Float64Array.from(form.h, (row, k) => size * row[k]), right, left };
}
