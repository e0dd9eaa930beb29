import { ComplexFft } from "../../numerics/fourier/complex-fft.ts";
import type { PointSystem } from "../grid/point-system.ts";
import type { FluxMatrix } from "./flux-matrix.ts";
import type { LegendreCells } from "./legendre-cells.ts";

/**
 * A ring with steady, uniform coefficients looks the same from every cell, so each wave exp(iθ·cell) has a small
 * complex system of its own, (s + B⁻¹·A(θ))·û = f̂. An array of waves has a row for each Legendre polynomial: the
 * real parts for 0 ≤ θ ≤ π, then the imaginary ones. All are eliminated side by side, without pivoting, which is
 * safe while s > 0 and the fluxes add no energy.
 */
export class RingWaves implements PointSystem {
  readonly steady = true;
  /** The length of an array of waves. */
  readonly size: number;
  private readonly terms: number;
  private readonly cells: number;
  private readonly waves: number;
  private readonly fft: ComplexFft;
  /** A row for each entry of B⁻¹·A(θ), and of the LU factors with their pivots inverted. */
  private readonly symbol: Float64Array;
  private readonly factors: Float64Array;

  /** `fluxes` must have been assembled. */
  constructor(cells: LegendreCells, fluxes: FluxMatrix) {
    const terms = (this.terms = cells.terms);
    const count = (this.cells = cells.axis.intervals);
    const waves = (this.waves = (count >> 1) + 1);
    this.size = 2 * waves * terms;
    this.fft = new ComplexFft([terms, count], [1]);
    this.symbol = new Float64Array(terms * this.size);
    this.factors = new Float64Array(this.symbol.length);
    const { band } = fluxes;
    for (const cell of fluxes.linkedTo(0))
      for (let wave = 0; wave < waves; wave++) {
        const angle = (2 * Math.PI * ((wave * cell) % count)) / count;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        for (let i = 0, at = wave; i < terms; i++)
          for (let j = 0; j < terms; j++, at += 2 * waves) {
            const entry = band.entries[band.index(i, cell * terms + j)] / cells.mass(i);
            this.symbol[at] += entry * cos;
            this.symbol[at + waves] += entry * sin;
          }
      }
  }

  fromCoefficients(coefficients: Float64Array, out: Float64Array): void {
    const { terms, waves, fft } = this;
    const { data } = fft;
    data.fill(0);
    for (let at = 0; at < coefficients.length; at++) data[2 * at] = coefficients[at];
    fft.forward();
    for (let wave = 0, from = 0; wave < waves; wave++)
      for (let i = 0, at = wave; i < terms; i++, at += 2 * waves) {
        out[at] = data[from++];
        out[at + waves] = data[from++];
      }
  }

  toCoefficients(amplitudes: Float64Array, out: Float64Array): void {
    const { terms, cells, waves, fft } = this;
    const { data } = fft;
    for (let wave = 0, to = 0; wave < cells; wave++) {
      const sign = wave < waves ? 1 : -1;
      for (let i = 0, at = sign > 0 ? wave : cells - wave; i < terms; i++, at += 2 * waves) {
        data[to++] = amplitudes[at];
        data[to++] = sign * amplitudes[at + waves];
      }
    }
    fft.inverse();
    for (let at = 0; at < out.length; at++) out[at] = data[2 * at];
  }

  /** s is the same everywhere. */
  factor(s: Float64Array): void {
    const { terms, waves, factors } = this;
    const row = 2 * waves;
    const shift = s[0];
    factors.set(this.symbol);
    for (let k = 0; k < terms; k++) {
      const pivot = (k * terms + k) * row;
      for (let at = pivot; at < pivot + waves; at++) {
        const re = factors[at] + shift;
        const im = factors[at + waves];
        // By the ratio, since the square of a pivot may overflow. The real part is positive.
        const ratio = im / re;
        const inverse = 1 / (re + im * ratio);
        factors[at] = inverse;
        factors[at + waves] = -ratio * inverse;
      }
      for (let j = k + 1; j < terms; j++) {
        const upper = (k * terms + j) * row;
        multiply(factors, upper, factors, pivot, waves);
        for (let i = k + 1; i < terms; i++)
          subtractProduct(factors, (i * terms + j) * row, upper, factors, (i * terms + k) * row, waves);
      }
    }
  }

  solve(f: Float64Array, _t: number, u: Float64Array): void {
    const { terms, waves, factors } = this;
    const row = 2 * waves;
    u.set(f);
    for (let i = 0; i < terms; i++) {
      for (let j = 0; j < i; j++) subtractProduct(u, i * row, j * row, factors, (i * terms + j) * row, waves);
      multiply(u, i * row, factors, (i * terms + i) * row, waves);
    }
    for (let i = terms - 2; i >= 0; i--)
      for (let j = i + 1; j < terms; j++)
        subtractProduct(u, i * row, j * row, factors, (i * terms + j) * row, waves);
  }
}

/** For rows of complex numbers: x[to] *= factors[at]. */
function multiply(x: Float64Array, to: number, factors: Float64Array, at: number, count: number): void {
  for (const end = to + count; to < end; to++, at++) {
    const re = x[to];
    const im = x[to + count];
    const c = factors[at];
    const s = factors[at + count];
    x[to] = re * c - im * s;
    x[to + count] = re * s + im * c;
  }
}

/** x[to] −= x[from]·factors[at]. */
function subtractProduct(
  x: Float64Array,
  to: number,
  from: number,
  factors: Float64Array,
  at: number,
  count: number,
): void {
  for (const end = to + count; to < end; to++, from++, at++) {
    const re = x[from];
    const im = x[from + count];
    const c = factors[at];
    const s = factors[at + count];
    x[to] -= re * c - im * s;
    x[to + count] -= re * s + im * c;
  }
}
