import { ENTRY, FftKernel } from "../../kernels/fft.ts";
import { checkShape, ComplexAxis, Lines, pointCount, type Shape } from "./lines.ts";
import { QuarteredLine } from "./quartered-line.ts";

export interface RealFftOptions {
  /** The shape of a field, if it is smaller: it is padded with zeros, and the inverse is cut back to it. */
  readonly extent?: Shape;
  /** How many `fields` and `spectra` to make: at least one of each. */
  readonly fields?: number;
  readonly spectra?: number;
  /** How many `tables` to make: none by default. */
  readonly tables?: number;
}

/** The modes that a real transform keeps: along x, only 0 to ⌊nx/2⌋. */
export function halfShape(shape: Shape): number[] {
  return shape.map((length, axis) => (axis === 0 ? Math.floor(length / 2) + 1 : length));
}

/** Equal parts of an array. */
export function parts(array: Float64Array, length: number): Float64Array[] {
  return Array.from({ length: array.length / length }, (_, index) =>
    array.subarray(index * length, (index + 1) * length),
  );
}

/**
 * The transform of real fields, Σ u_j·exp(−2πi·jk/n) along each axis, and its true inverse. A spectrum is a
 * pair (re, im) for each mode of `halfShape`. Both directions keep their input, and take only the plan's
 * own arrays.
 */
export class RealFft {
  readonly shape: Shape;
  readonly extent: Shape;
  /** Numbers in a field, and complex numbers in a spectrum. */
  readonly points: number;
  readonly modes: number;
  readonly fields: readonly Float64Array[];
  readonly spectra: readonly Float64Array[];
  /** For the caller to fill: a real number for each mode. */
  readonly tables: readonly Float64Array[];
  /** The first of `fields` and of `spectra`. */
  readonly field: Float64Array;
  readonly spectrum: Float64Array;
  protected readonly kernel: FftKernel;
  /** The lines along x of a field, and of a spectrum. */
  protected readonly fieldLines: Lines;
  protected readonly spectrumLines: Lines;
  protected readonly scratch: number;
  /** Takes the place of the lines, where the field is one line that it suits. */
  protected readonly quartered: QuarteredLine | undefined;
  private readonly laterAxes: readonly ComplexAxis[];
  private readonly transform: () => number;

  /** `arrays` are the sizes of further arrays, for a subclass. */
  constructor(shape: Shape, options: RealFftOptions = {}, arrays: Readonly<Record<string, number>> = {}) {
    const { extent = shape, fields = 1, spectra = 1, tables = 0 } = options;
    checkShape(shape);
    checkShape(extent);
    if (extent.length !== shape.length || extent.some((length, axis) => length > shape[axis]))
      throw new RangeError(`the extent [${extent.join(", ")}] does not fit in [${shape.join(", ")}]`);
    const half = halfShape(shape);
    this.shape = shape;
    this.extent = extent;
    this.points = pointCount(extent);
    this.modes = pointCount(half);
    const inQuarters = shape.length === 1 && shape[0] % 4 === 0;
    const lengths = inQuarters ? [shape[0] / 4] : shape;
    this.kernel = new FftKernel(lengths, {
      twiddles: inQuarters ? QuarteredLine.tableLength(shape[0]) : 0,
      fields: Math.max(1, fields) * this.points,
      spectra: Math.max(1, spectra) * 2 * this.modes,
      tables: tables * this.modes,
      scratch: 2 * this.modes,
      ...arrays,
    });
    this.fields = parts(this.kernel.arrays.fields, this.points);
    this.spectra = parts(this.kernel.arrays.spectra, 2 * this.modes);
    this.tables = parts(this.kernel.arrays.tables, this.modes);
    this.field = this.fields[0];
    this.spectrum = this.spectra[0];
    this.scratch = this.kernel.arrays.scratch.byteOffset;
    this.fieldLines = Lines.along(extent, 0, 8);
    this.spectrumLines = Lines.along(half, 0, 16, extent);
    this.laterAxes = shape.slice(1).map((_, index) => new ComplexAxis(this.kernel, half, index + 1, extent));
    this.transform = this.kernel.transformOf(lengths[0]);
    if (inQuarters)
      this.quartered = new QuarteredLine(this.kernel, shape[0], extent[0], this.kernel.arrays.twiddles);
  }

  forward(field = this.field, spectrum = this.spectrum): void {
    const { kernel, fieldLines } = this;
    const { routines, bundle } = kernel;
    const from = kernel.pointer(field, this.points);
    const to = kernel.pointer(spectrum, 2 * this.modes);
    if (this.quartered) return this.quartered.forward(from, to);
    const length = this.shape[0],
      kept = this.extent[0];
    const { starts } = this.spectrumLines;
    for (let line = 0; line < fieldLines.count; line += 4) {
      fieldLines.load(kernel, bundle, from, line, kept);
      if (kept < length) routines.clear(bundle + kept * ENTRY, length - kept);
      const a = to + starts[line],
        b = to + starts[line + 1],
        c = to + starts[line + 2],
        d = to + starts[line + 3];
      routines.storeHalfSpectra(this.transform(), a, b, c, d, length);
    }
    for (const axis of this.laterAxes) axis.forward(to);
  }

  inverse(spectrum = this.spectrum, field = this.field): void {
    const { kernel, fieldLines } = this;
    const to = kernel.pointer(field, this.points);
    const from = this.invertLaterAxes(kernel.pointer(spectrum, 2 * this.modes));
    if (this.quartered) return this.quartered.inverse(from, to);
    for (let line = 0; line < fieldLines.count; line += 4)
      fieldLines.store(
        kernel,
        this.invertLines(this.spectrumLines, from, line),
        to,
        line,
        this.extent[0],
        1 / this.shape[0],
      );
  }

  /** to += scale·from, for two spectra; with a table, each mode of `from` is times its number there. */
  addSpectrum(to: Float64Array, scale: number, from: Float64Array, table?: Float64Array): void {
    const { kernel, modes } = this;
    const target = kernel.pointer(to, 2 * modes);
    const source = kernel.pointer(from, 2 * modes);
    if (table) kernel.routines.addFiltered(target, source, kernel.pointer(table, modes), scale, modes);
    else kernel.routines.addScaled(target, source, scale, 2 * modes);
  }

  /** Follows u_tt = −w²·u and v = u_t in each mode for a time t, with tables of cos(wt), sin(wt)/w and w². */
  oscillate(
    u: Float64Array,
    v: Float64Array,
    cosines: Float64Array,
    sines: Float64Array,
    squares: Float64Array,
  ): void {
    const { kernel, modes } = this;
    kernel.routines.oscillate(
      kernel.pointer(u, 2 * modes),
      kernel.pointer(v, 2 * modes),
      kernel.pointer(cosines, modes),
      kernel.pointer(sines, modes),
      kernel.pointer(squares, modes),
      modes,
    );
  }

  /** Inverts along z and y, and returns the result's place. The first of these passes applies a real `symbol`. */
  protected invertLaterAxes(spectrum: number, symbol?: number): number {
    const last = this.laterAxes.length - 1;
    let from = spectrum;
    for (let axis = last; axis >= 0; axis--) {
      if (axis === last && symbol !== undefined)
        this.laterAxes[axis].inverseFiltered(from, symbol, this.scratch);
      else this.laterAxes[axis].inverse(from, this.scratch);
      from = this.scratch;
    }
    return from;
  }

  /** The bundle that holds nx times the inverses of four half spectra along x. */
  protected invertLines({ starts }: Lines, from: number, line: number): number {
    const a = from + starts[line],
      b = from + starts[line + 1],
      c = from + starts[line + 2],
      d = from + starts[line + 3];
    this.kernel.routines.loadHalfSpectra(this.kernel.bundle, a, b, c, d, this.shape[0]);
    return this.transform();
  }
}
