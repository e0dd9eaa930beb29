import { Lines, pointCount, type Shape } from "./lines.ts";
import { halfShape, parts, RealFft, type RealFftOptions } from "./real-fft.ts";

export interface MultiplierSumOptions extends RealFftOptions {
  /** Symbols are pairs (re, im), for stencils that are not even. */
  readonly complexSymbols?: boolean;
}

/** Real lines in a bundle. */
const LANES = 4;

/**
 * The operator u ↦ Σ_q row_q(x)·IFFT(symbol_q·FFT(u)) on a periodic grid. For a sum of Toeplitz operators on
 * `extent`, take the shape `circulantShape(extent)` and call `setStencil`.
 */
export class MultiplierSum extends RealFft {
  /** For the caller to fill: a number for each point, and for each mode of `halfShape`. */
  readonly rows: readonly Float64Array[];
  readonly symbols: readonly Float64Array[];
  readonly output: Float64Array;
  private readonly complexSymbols: boolean;
  /** In 1D, the filtered spectra of two terms. */
  private readonly termLines: Lines;
  /** The transform of a whole stencil, planned when first needed. */
  private whole: RealFft | undefined;

  constructor(shape: Shape, terms: number, options: MultiplierSumOptions = {}) {
    const { extent = shape, complexSymbols = false } = options;
    const points = pointCount(extent);
    const modes = pointCount(halfShape(shape));
    const symbolLength = complexSymbols ? 2 * modes : modes;
    super(shape, options, {
      rows: terms * points,
      symbols: terms * symbolLength,
      output: points,
      weighted: points,
      scratch: 2 * modes * (shape.length === 1 ? 2 : 1),
    });
    this.rows = parts(this.kernel.arrays.rows, points);
    this.symbols = parts(this.kernel.arrays.symbols, symbolLength);
    this.output = this.kernel.arrays.output;
    this.complexSymbols = complexSymbols;
    this.termLines = new Lines(LANES, 16, (lane) => (lane % 2) * 16 * modes);
  }

  /** Applies the operator. It leaves the field's transform in `spectrum`. */
  apply(field = this.field, output = this.output): Float64Array {
    this.forward(field);
    return this.applyToSpectrum(this.spectrum, output);
  }

  /** Σ_q row_q·IFFT(symbol_q·spectrum), over the first `terms` terms. The spectrum is kept. */
  applyToSpectrum(spectrum = this.spectrum, output = this.output, terms = this.rows.length): Float64Array {
    const from = this.kernel.pointer(spectrum, 2 * this.modes);
    const to = this.kernel.pointer(output, this.points);
    output.fill(0);
    if (this.quartered)
      for (let term = 0; term < terms; term++) {
        this.filter(this.scratch, from, term);
        const inverse = this.quartered.invert(this.scratch);
        this.kernel.routines.addProduct(to, this.rows[term].byteOffset, inverse, this.points);
      }
    else if (this.shape.length === 1)
      for (let term = 0; term < terms; term += 2)
        this.addLineTerms(from, to, term, Math.min(2, terms - term));
    else for (let term = 0; term < terms; term++) this.addTerm(from, to, term);
    return output;
  }

  /** IFFT Σ_q symbol_q·FFT(row_q·u): the transpose, if the symbols are real. It overwrites `spectrum`. */
  applyRowsFirst(field = this.field, output = this.output): Float64Array {
    const { routines, arrays } = this.kernel;
    const from = this.kernel.pointer(field, this.points);
    this.spectrum.fill(0);
    for (let term = 0; term < this.rows.length; term++) {
      arrays.weighted.fill(0);
      routines.addProduct(arrays.weighted.byteOffset, this.rows[term].byteOffset, from, this.points);
      this.forward(arrays.weighted, arrays.scratch);
      this.filter(this.scratch, this.scratch, term);
      routines.addScaled(this.spectrum.byteOffset, this.scratch, 1, 2 * this.modes);
    }
    this.inverse(this.spectrum, output);
    return output;
  }

  /**
   * Makes a term the sum v_i = Σ_j weight(i − j)·u_j over the points of `extent`. Without `complexSymbols`
   * the weight must be even.
   */
  setStencil(term: number, weight: (x: number, y: number, z: number) => number): void {
    if (this.extent.some((length, axis) => 2 * length - 1 > this.shape[axis]))
      throw new RangeError("a stencil would wrap around: take the shape from circulantShape");
    const [nx, ny = 1, nz = 1] = this.shape;
    const [mx, my = 1, mz = 1] = this.extent;
    const whole = (this.whole ??= new RealFft(this.shape));
    whole.field.fill(0);
    for (let z = 1 - mz; z < mz; z++)
      for (let y = 1 - my; y < my; y++) {
        const start = nx * (((y + ny) % ny) + ny * ((z + nz) % nz));
        for (let x = 1 - mx; x < mx; x++) whole.field[start + (x < 0 ? x + nx : x)] = weight(x, y, z);
      }
    whole.forward();
    const symbol = this.symbols[term];
    if (this.complexSymbols) symbol.set(whole.spectrum);
    else for (let mode = 0; mode < this.modes; mode++) symbol[mode] = whole.spectrum[2 * mode];
  }

  private filter(to: number, from: number, term: number): void {
    const symbol = this.symbols[term].byteOffset;
    if (this.complexSymbols) this.kernel.routines.filterComplex(to, from, symbol, this.modes);
    else this.kernel.routines.filter(to, from, symbol, this.modes);
  }

  /** Adds one line of a bundle of inverses, times a row, to the output. */
  private addLane(output: number, row: number, bundle: number, lane: number): void {
    this.kernel.routines.addLane(output, row, bundle + 8 * lane, this.extent[0], 1 / this.shape[0]);
  }

  private addTerm(spectrum: number, output: number, term: number): void {
    const { count, starts } = this.fieldLines;
    const row = this.rows[term].byteOffset;
    if (this.complexSymbols) {
      this.filter(this.scratch, spectrum, term);
      this.invertLaterAxes(this.scratch);
    } else this.invertLaterAxes(spectrum, this.symbols[term].byteOffset);
    for (let line = 0; line < count; line += LANES) {
      const bundle = this.invertLines(this.spectrumLines, this.scratch, line);
      if (line + LANES <= count)
        this.kernel.routines.addLanes(
          output + starts[line],
          row + starts[line],
          bundle,
          this.extent[0],
          1 / this.shape[0],
        );
      else
        for (let lane = 0; line + lane < count; lane++)
          this.addLane(output + starts[line + lane], row + starts[line + lane], bundle, lane);
    }
  }

  /**
   * On a line of any other length two terms go at once, one in each complex line. Two in the same line would share their rounding
   * errors, and symbols can differ by many powers of ten.
   */
  private addLineTerms(spectrum: number, output: number, first: number, count: number): void {
    const { starts } = this.termLines;
    for (let lane = 0; lane < count; lane++) this.filter(this.scratch + starts[lane], spectrum, first + lane);
    const bundle = this.invertLines(this.termLines, this.scratch, 0);
    for (let lane = 0; lane < count; lane++)
      this.addLane(output, this.rows[first + lane].byteOffset, bundle, lane);
  }
}
