import { DenseKernel } from "../../kernels/dense.ts";
import { pointCount, type Shape } from "../../numerics/fourier/lines.ts";
import { reciprocalGamma } from "../../numerics/special/gamma.ts";
import { centredWeights } from "./centred-weights.ts";

/** The trapezoidal rule in ln T. */
const STEP = 0.3;
const TIMES = Float64Array.from({ length: 201 }, (_, i) => Math.exp(STEP * (i - 100)));
/** Smaller values add nothing, and their products would be subnormal, which is slow. */
const NEGLIGIBLE = 1e-60;

/** The weights of one order at the offsets from 0 up along each axis. The next call overwrites them. */
export type WeightsOf = (order: number) => Float64Array;

/**
 * Centred differences for (−Δ)^(order/2), 0 < order ≤ 2, in one to three dimensions: the Fourier coefficients
 * of (Σ_p 4 sin²(θ_p/2)/h_p²)^(order/2). Beyond a line they are an integral over the lattice's heat kernel G,
 *
 *     W_n = c^s·[B_n + ∫ (G_n(T) − C_n(T))·T^(−1−s) dT/Γ(−s)],    s = order/2,  c = Σ_p 2/h_p²,
 *
 * where C removes the terms of G that diverge at T = 0, and B is their integral in closed form.
 */
export function latticeWeights(offsets: Shape, spacings: readonly number[]): WeightsOf {
  if (offsets.length === 1) {
    const weights = new Float64Array(offsets[0]);
    return (order) => centredWeights(order, spacings[0], weights);
  }
  const [nx, ny, nz = 1] = offsets;
  const rate = spacings.reduce((sum, h) => sum + 2 / (h * h), 0);
  const shares = spacings.map((h) => 2 / (rate * h * h));
  const times = TIMES.length;
  const kernel = new DenseKernel({ alongX: nx * times, across: ny * times, weights: pointCount(offsets) });
  const { alongX, across, weights } = kernel.arrays;
  const heat = offsets.map((count, axis) => heatKernel(count, shares[axis]));
  alongX.set(heat[0]);
  const alongZ = heat[2] ?? new Float64Array(times).fill(1);
  const near = nearIntegrands(heat, shares);

  return (order) => {
    const s = order / 2;
    const scale = rate ** s;
    const rule = TIMES.map((time) => scale * STEP * reciprocalGamma(-s) * time ** -s);
    for (let z = 0; z < nz; z++) {
      for (let y = 0; y < ny; y++)
        for (let i = 0; i < times; i++)
          across[y * times + i] = rule[i] * heat[1][y * times + i] * alongZ[z * times + i];
      kernel.multiply(weights.subarray(z * nx * ny), across, alongX, ny, nx, times, { transposeB: true });
    }
    const integral = (integrand: Float64Array) => rule.reduce((sum, each, i) => sum + each * integrand[i], 0);
    weights[0] = scale + integral(near.centre);
    near.neighbours.forEach((integrand, axis) => {
      if (!integrand) return;
      weights[pointCount(offsets.slice(0, axis))] = (-scale * s * shares[axis]) / 2 + integral(integrand);
    });
    return weights;
  };
}

/** G − C at the centre, and at the nearest neighbour along each axis that has one. */
function nearIntegrands(heat: readonly Float64Array[], shares: readonly number[]) {
  const kernelAt = (axis: number, i: number) =>
    heat.reduce((product, table, p) => product * table[p === axis ? TIMES.length + i : i], 1);
  const centre = TIMES.map((time, i) => {
    if (time >= 1e-3) return kernelAt(-1, i) - Math.exp(-time);
    const logBessel = shares.reduce((sum, b) => sum + (b * time) ** 2 / 4 - (b * time) ** 4 / 64, 0);
    return Math.exp(-time) * Math.expm1(logBessel);
  });
  const neighbours = shares.map((share, axis) =>
    heat[axis].length > TIMES.length
      ? TIMES.map((time, i) => kernelAt(axis, i) - (Math.exp(-time) * share * time) / 2)
      : undefined,
  );
  return { centre, neighbours };
}

/** e^(−z)·I_n(z) at z = share·T: a row of all the times for each n below `count`. */
function heatKernel(count: number, share: number): Float64Array {
  const table = new Float64Array(count * TIMES.length);
  const column = new Float64Array(count);
  TIMES.forEach((time, i) => {
    scaledBessel(share * time, column);
    for (let n = 0; n < count && column[n] > NEGLIGIBLE; n++) table[n * TIMES.length + i] = column[n];
  });
  return table;
}

function scaledBessel(z: number, out: Float64Array): void {
  if (z > 1e8) {
    for (let n = 0; n < out.length; n++)
      out[n] = Math.exp((0.25 - n * n) / (2 * z)) / Math.sqrt(2 * Math.PI * z);
    return;
  }
  // The ratios I_n/I_(n−1) run downwards, and I_0 + 2·ΣI_n = e^z sets the scale.
  let ratio = 0;
  let tail = 0;
  for (let n = Math.ceil(out.length + 9 * Math.sqrt(z) + 20); n > 0; n--) {
    ratio = z / (2 * n + z * ratio);
    tail = ratio * (1 + tail);
    if (n < out.length) out[n] = ratio;
  }
  out[0] = 1 / (1 + 2 * tail);
  for (let n = 1; n < out.length; n++) out[n] *= out[n - 1];
}
