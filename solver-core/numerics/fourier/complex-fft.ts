import { FftKernel } from "../../kernels/fft.ts";
import { checkShape, ComplexAxis, pointCount, type Shape } from "./lines.ts";

/** The transform of `data` in place: Σ x_j·exp(−2πi·jk/n) along each axis. The inverse divides by n. */
export class ComplexFft {
  /** A pair (re, im) for each point. */
  readonly data: Float64Array;
  private readonly axes: readonly ComplexAxis[];

  /** An axis left out of `axes` counts independent transforms. */
  constructor(shape: Shape, axes: readonly number[] = [...shape.keys()]) {
    checkShape(shape);
    if (!axes.every((axis) => axis in shape))
      throw new RangeError(`[${shape.join(", ")}] lacks one of the axes ${axes.join(", ")}`);
    const kernel = new FftKernel(
      axes.map((axis) => shape[axis]),
      { data: 2 * pointCount(shape) },
    );
    this.data = kernel.arrays.data;
    this.axes = axes.map((axis) => new ComplexAxis(kernel, shape, axis));
  }

  forward(): void {
    for (const axis of this.axes) axis.forward(this.data.byteOffset);
  }

  inverse(): void {
    for (const axis of this.axes) axis.inverse(this.data.byteOffset, this.data.byteOffset);
  }
}
