import type { FftKernel } from "../../kernels/fft.ts";
import { ENTRY } from "../../kernels/fft.ts";

/** Points along x, then y, then z. The index of a point is x + nx·(y + ny·z). */
export type Shape = readonly number[];

export function pointCount(shape: Shape): number {
  return shape.reduce((product, length) => product * length, 1);
}

export function checkShape(shape: Shape): void {
  if (
    shape.length < 1 ||
    shape.length > 3 ||
    !shape.every((length) => Number.isInteger(length) && length > 0)
  )
    throw new RangeError(`a shape is one to three positive whole numbers, not [${shape.join(", ")}]`);
}

/** Parallel lines of an array, in bytes. The kernel takes them two or four at a time. */
export class Lines {
  readonly count: number;
  /** From one entry of a line to the next. */
  readonly stride: number;
  /** The last start is repeated, to fill a bundle. */
  readonly starts: Int32Array;

  constructor(count: number, stride: number, start: (line: number) => number) {
    this.count = count;
    this.stride = stride;
    this.starts = new Int32Array(count + 3).map((_, line) => start(Math.min(line, count - 1)));
  }

  /** The lines along an axis. Along later axes, only those within `extent`. */
  static along(shape: Shape, axis: number, entryBytes: number, extent: Shape = shape): Lines {
    const inner = pointCount(shape.slice(0, axis));
    const [next = 1, kept = 1] = [shape[axis + 1], extent[axis + 1]];
    return new Lines(inner * pointCount(extent.slice(axis + 1)), inner * entryBytes, (line) => {
      const outer = Math.floor(line / inner);
      const slab = (outer % kept) + next * Math.floor(outer / kept);
      return entryBytes * ((line % inner) + inner * shape[axis] * slab);
    });
  }

  /** Copies `count` entries of four real lines, from `line` on, into a bundle. */
  load(kernel: FftKernel, bundle: number, array: number, line: number, count: number): void {
    const { starts } = this;
    const a = array + starts[line],
      b = array + starts[line + 1],
      c = array + starts[line + 2],
      d = array + starts[line + 3];
    kernel.routines.loadReal(bundle, a, b, c, d, this.stride, count);
  }

  store(kernel: FftKernel, bundle: number, array: number, line: number, count: number, scale: number): void {
    const { starts } = this;
    const a = array + starts[line],
      b = array + starts[line + 1],
      c = array + starts[line + 2],
      d = array + starts[line + 3];
    kernel.routines.storeReal(bundle, a, b, c, d, this.stride, count, scale);
  }
}

/** The complex transform along one axis, of data that is zero, or not wanted, beyond `extent`. */
export class ComplexAxis {
  private readonly kernel: FftKernel;
  private readonly lines: Lines;
  private readonly length: number;
  private readonly kept: number;
  private readonly transform: () => number;

  constructor(kernel: FftKernel, shape: Shape, axis: number, extent: Shape = shape) {
    this.kernel = kernel;
    this.lines = Lines.along(shape, axis, 16, extent);
    this.length = shape[axis];
    this.kept = extent[axis];
    this.transform = kernel.transformOf(this.length);
  }

  forward(array: number): void {
    this.sweep(array, this.kept, array, this.length, 0, 1);
  }

  inverse(from: number, to: number): void {
    this.sweep(from, this.length, to, this.kept, 1, 1 / this.length);
  }

  /** The inverse of symbol·from, for a real symbol. */
  inverseFiltered(from: number, symbol: number, to: number): void {
    const { routines, bundle } = this.kernel;
    const { count, starts, stride } = this.lines;
    for (let line = 0; line < count; line += 2) {
      const a = starts[line],
        b = starts[line + 1];
      routines.loadFiltered(
        bundle,
        from + a,
        from + b,
        symbol + (a >> 1),
        symbol + (b >> 1),
        stride,
        this.length,
      );
      routines.storeComplex(this.transform(), to + a, to + b, stride, this.kept, 1, 1 / this.length);
    }
  }

  private sweep(from: number, read: number, to: number, written: number, swap: number, scale: number): void {
    const { routines, bundle } = this.kernel;
    const { count, starts, stride } = this.lines;
    for (let line = 0; line < count; line += 2) {
      const a = starts[line],
        b = starts[line + 1];
      routines.loadComplex(bundle, from + a, from + b, stride, read, swap);
      if (read < this.length) routines.clear(bundle + read * ENTRY, this.length - read);
      routines.storeComplex(this.transform(), to + a, to + b, stride, written, swap, scale);
    }
  }
}
