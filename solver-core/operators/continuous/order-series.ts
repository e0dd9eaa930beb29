// With c = z/2 and m − 1 ≤ a ≤ m, the Riemann-Liouville derivative of v at the distance z from its start is
//   ∫₀ᶜ v(s)·(z − s)^(−1−a) ds/Γ(−a) + Σ_(k<m) v⁽ᵏ⁾(c)·c^(k−a)/Γ(k + 1 − a)
//   + v⁽ᵐ⁾(z)·c^(m−a)/Γ(m + 1 − a) + ∫₀ᶜ (v⁽ᵐ⁾(z − r) − v⁽ᵐ⁾(z))·r^(m−1−a) dr/Γ(m − a).
// Times c^a it is an entire function of a, so one short Chebyshev series serves every order.
import { tanhSinh } from "../../numerics/quadrature/tanh-sinh.ts";
import { reciprocalGamma } from "../../numerics/special/gamma.ts";
import { axpy, dot } from "../../numerics/vector.ts";

export const SERIES_TERMS = 18;

/** v⁽ᵏ⁾ at some distances from the start, in an array that the next call overwrites. */
export type Derivatives = (k: number, distances: Float64Array) => Float64Array;

const rules = new Map<string, OrderSeries>();

export class OrderSeries {
  private readonly m: number;
  private readonly nodes: Float64Array;
  /** For each term of the series, the weight of each sample. */
  private readonly rows: Float64Array[];
  private readonly samples: Float64Array;
  private readonly distances: Float64Array;

  static of(m: number, level: number): OrderSeries {
    const key = `${m} ${level}`;
    if (!rules.has(key)) rules.set(key, new OrderSeries(m, level));
    return rules.get(key)!;
  }

  private constructor(m: number, level: number) {
    const { nodes, weights } = tanhSinh(2 ** -(4 + level));
    this.m = m;
    this.nodes = nodes;
    this.distances = new Float64Array(nodes.length + 1);
    this.samples = new Float64Array(2 * nodes.length + m + 1);
    this.rows = Array.from({ length: SERIES_TERMS }, () => new Float64Array(this.samples.length));
    const last = SERIES_TERMS - 1;
    const halved = (q: number) => (q === 0 || q === last ? 0.5 : 1);
    for (let q = 0; q <= last; q++) {
      const a = m - (1 - Math.cos((Math.PI * q) / last)) / 2;
      const [far, near] = [reciprocalGamma(-a), reciprocalGamma(m - a)];
      const row = Float64Array.from([
        ...weights.map((weight, j) => far * weight * (2 - nodes[j]) ** (-1 - a)),
        ...weights.map((weight, j) => near * weight * nodes[j] ** (m - 1 - a)),
        ...Array.from({ length: m + 1 }, (_, k) => reciprocalGamma(k + 1 - a)),
      ]);
      this.rows.forEach((out, n) =>
        axpy((2 / last) * halved(q) * halved(n) * Math.cos((Math.PI * n * q) / last), row, out),
      );
    }
  }

  /** Writes the series of the derivative at z into `out`, from `offset` on. */
  expand(v: Derivatives, z: number, out: Float64Array, offset: number): void {
    const { m, nodes, samples, rows, distances } = this;
    const [c, count] = [z / 2, nodes.length];
    for (let j = 0; j < count; j++) distances[j] = c * nodes[j];
    distances[count] = c;
    samples.set(v(0, distances));
    samples[2 * count] = samples[count];
    if (m > 1) samples[2 * count + 1] = c * v(1, Float64Array.of(c))[0];

    for (let j = 0; j < count; j++) distances[j] = z - c * nodes[j];
    distances[count] = z;
    const [near, unit] = [v(m, distances), c ** m];
    for (let j = 0; j < count; j++) samples[count + j] = unit * (near[j] - near[count]);
    samples[2 * count + m] = unit * near[count];
    for (let n = 0; n < SERIES_TERMS; n++) out[offset + n] = dot(rows[n], samples);
  }

  /** The derivative of order a at z, by Clenshaw's recurrence. */
  valueOf(series: Float64Array, offset: number, z: number, a: number): number {
    const s = 2 * (a - this.m) + 1;
    let b1 = 0;
    let b2 = 0;
    for (let n = SERIES_TERMS - 1; n > 0; n--) {
      const b = series[offset + n] + 2 * s * b1 - b2;
      b2 = b1;
      b1 = b;
    }
    return (series[offset] + s * b1 - b2) * Math.exp(-a * Math.log(z / 2));
  }
}
