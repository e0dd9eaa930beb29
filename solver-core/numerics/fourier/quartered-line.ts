import type { FftKernel } from "../../kernels/fft.ts";

/**
 * The transform of a single real line whose length is a multiple of 4. Read as it lies in memory, the line
 * is a bundle of its four interleaved quarters, so no lane of the kernel stands idle.
 */
export class QuarteredLine {
  private readonly kernel: FftKernel;
  private readonly count: number;
  private readonly kept: number;
  private readonly table: number;
  private readonly transform: () => number;
  /** The kernel's whole memory. */
  private readonly numbers: Float64Array;

  static tableLength(length: number): number {
    return 8 * (Math.floor(length / 8) + 1);
  }

  /** The line is zero, or not wanted, beyond its first `kept` numbers. */
  constructor(kernel: FftKernel, length: number, kept: number, table: Float64Array) {
    this.kernel = kernel;
    this.count = length / 4;
    this.kept = kept;
    this.table = table.byteOffset;
    this.transform = kernel.transformOf(this.count);
    this.numbers = new Float64Array(table.buffer);
    for (let k = 0; 8 * k < table.length; k++)
      for (let power = 0; power < 4; power++) {
        const angle = (-2 * Math.PI * k * power) / length;
        const place = 8 * k + 4 * (power >> 1) + (power & 1);
        table[place] = Math.cos(angle);
        table[place + 2] = Math.sin(angle);
      }
  }

  forward(field: number, spectrum: number): void {
    const { bundle, routines } = this.kernel;
    this.copy(field, bundle);
    this.numbers.fill(0, bundle / 8 + this.kept, bundle / 8 + 4 * this.count);
    routines.joinQuarters(this.transform(), spectrum, this.table, this.count);
  }

  inverse(spectrum: number, field: number): void {
    this.copy(this.invert(spectrum), field);
  }

  /** The place of the inverse, in a work bundle. */
  invert(spectrum: number): number {
    const { bundle, routines } = this.kernel;
    routines.splitQuarters(bundle, spectrum, this.table, this.count);
    return this.transform();
  }

  private copy(from: number, to: number): void {
    this.numbers.copyWithin(to / 8, from / 8, from / 8 + this.kept);
  }
}
