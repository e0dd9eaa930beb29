import type { Bands } from "../../numerics/linear/pencil-modes.ts";
import { Tridiagonal } from "../../numerics/linear/tridiagonal.ts";
import { type AxisModes, BoxModes, productSpectrum } from "./box-modes.ts";

/** The matrices of u, −u_xx and u_x along one axis. */
export interface LineMatrices {
  readonly mass: Bands;
  readonly stiffness: Bands;
  readonly drift: Bands;
}

const BANDS = ["lower", "diagonal", "upper"] as const;

/**
 * Solves d·u − diffusion·∇²u + velocity·u_x = field in place, for coefficients that are uniform in space. The other
 * axes are taken to their modes, which leaves a tridiagonal system along x for each. Eigenvectors along the drift
 * would be ill-conditioned.
 */
export class SeparableSystem {
  readonly field: Float64Array;
  readonly summary: string;
  private readonly line: LineMatrices;
  private readonly modes: BoxModes;
  private readonly across: ReturnType<typeof productSpectrum>;
  /** All the lines, end to end. */
  private readonly lines: Tridiagonal;
  private readonly transport: Float64Array;

  constructor(line: LineMatrices, others: readonly AxisModes[]) {
    const count = line.mass.diagonal.length;
    this.line = line;
    this.modes = new BoxModes([count, ...others.map((axis) => axis.mass.length)], [undefined, ...others]);
    this.field = this.modes.field;
    this.summary = this.modes.summary;
    this.across = productSpectrum(others);
    this.lines = new Tridiagonal(this.field.length);
    this.transport = new Float64Array(count);
  }

  factor(d: number, diffusion: number, velocity: number): void {
    const { line, across, transport } = this;
    for (const band of BANDS) {
      const mass = line.mass[band];
      const out = this.lines[band];
      for (let i = 0; i < mass.length; i++)
        transport[i] = diffusion * line.stiffness[band][i] + velocity * line.drift[band][i];
      for (let mode = 0, at = 0; at < out.length; mode++) {
        const weight = across.mass[mode];
        const shift = d * weight + diffusion * across.stiffness[mode];
        for (let i = 0; i < mass.length; i++) out[at++] = shift * mass[i] + weight * transport[i];
      }
    }
    this.lines.factor();
  }

  solve(): void {
    this.modes.forward();
    this.lines.solve(this.field);
    this.modes.inverse();
  }
}
