import { type ModeStep, modeStep } from "../../kernels/mode-step.ts";
import { type AxisModes, BoxModes, productSpectrum } from "./box-modes.ts";

/** A solution on a box, kept as the amplitudes of its modes. With uniform coefficients no mode stirs another. */
export class ModeState {
  /** Where right-hand sides are written, and values read. */
  readonly field: Float64Array;
  readonly amplitudes: Float64Array;
  /** The last change of the amplitudes. */
  readonly increment: Float64Array;
  readonly summary: string;
  private readonly modes: BoxModes;
  private readonly kernel: ModeStep;

  constructor(axes: readonly AxisModes[]) {
    const { mass, stiffness } = productSpectrum(axes);
    this.modes = new BoxModes(
      axes.map((axis) => axis.mass.length),
      axes,
    );
    this.field = this.modes.field;
    this.summary = this.modes.summary;
    const { rates, gains, amplitudes, increment } = (this.kernel = modeStep(mass.length));
    for (let k = 0; k < mass.length; k++) rates[k] = stiffness[k] * (gains[k] = 1 / mass[k]);
    this.amplitudes = amplitudes;
    this.increment = increment;
  }

  /** Starts from the u for which `field` holds M·u. */
  start(): void {
    const { field, amplitudes } = this;
    const { gains } = this.kernel;
    this.modes.forward();
    for (let k = 0; k < field.length; k++) amplitudes[k] = gains[k] * field[k];
  }

  /** Takes `field` as the forcing F of the steps to come. */
  force(): void {
    this.modes.forward();
    this.kernel.forcing.set(this.field);
  }

  /** M·(d·Δ + load) + diffusion·K·(u + part·Δ) = F, where `load` is in modes too. */
  advance(d: number, load: Float64Array, diffusion: number, part: number): void {
    this.kernel.load.set(load);
    this.kernel.step(d, diffusion, part);
  }

  /** The values, in `field`. */
  values(): Float64Array {
    this.field.set(this.amplitudes);
    this.modes.inverse();
    return this.field;
  }
}
