import { ShiftedSystems } from "../../kernels/shifted-systems.ts";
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
  private readonly systems: ShiftedSystems;

  /** `fluxes` must have been assembled. */
  constructor(cells: LegendreCells, fluxes: FluxMatrix) {
    const terms = (this.terms = cells.terms);
    const count = (this.cells = cells.axis.intervals);
    const waves = (this.waves = (count >> 1) + 1);
    const { lanes, matrices } = (this.systems = new ShiftedSystems(terms, waves));
    this.size = 2 * lanes * terms;
    this.fft = new ComplexFft([terms, count], [1]);
    const { band } = fluxes;
    for (const cell of fluxes.linkedTo(0))
      for (let wave = 0; wave < waves; wave++) {
        const angle = (2 * Math.PI * ((wave * cell) % count)) / count;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        for (let i = 0, at = wave; i < terms; i++)
          for (let j = 0; j < terms; j++, at += 2 * lanes) {
            const entry = band.entries[band.index(i, cell * terms + j)] / cells.mass(i);
            matrices[at] += entry * cos;
            matrices[at + lanes] += entry * sin;
          }
      }
  }

  fromCoefficients(coefficients: Float64Array, out: Float64Array): void {
    const { terms, waves, fft } = this;
    const { lanes } = this.systems;
    const { data } = fft;
    data.fill(0);
    for (let at = 0; at < coefficients.length; at++) data[2 * at] = coefficients[at];
    fft.forward();
    for (let wave = 0, from = 0; wave < waves; wave++)
      for (let i = 0, at = wave; i < terms; i++, at += 2 * lanes) {
        out[at] = data[from++];
        out[at + lanes] = data[from++];
      }
  }

  toCoefficients(amplitudes: Float64Array, out: Float64Array): void {
    const { terms, cells, waves, fft } = this;
    const { lanes } = this.systems;
    const { data } = fft;
    for (let wave = 0, to = 0; wave < cells; wave++) {
      const sign = wave < waves ? 1 : -1;
      for (let i = 0, at = sign > 0 ? wave : cells - wave; i < terms; i++, at += 2 * lanes) {
        data[to++] = amplitudes[at];
        data[to++] = sign * amplitudes[at + lanes];
      }
    }
    fft.inverse();
    for (let at = 0; at < out.length; at++) out[at] = data[2 * at];
  }

  /** s is the same everywhere. */
  factor(s: Float64Array): void {
    this.systems.factor(s[0]);
  }

  solve(f: Float64Array, _t: number, u: Float64Array): void {
    this.systems.solve(f, u);
  }
}
