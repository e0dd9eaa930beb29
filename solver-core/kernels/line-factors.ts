import { binary } from "./build/line-factors.ts";
import { instantiate } from "./instance.ts";

interface Routines {
  sweep(entries: number, x: number, length: number, width: number, reach: number): void;
}

/** Solves L·U·x = rhs on many lines at once. L has `reach` diagonals below its main one; U has 1 and one above. */
export class LineFactorsKernel {
  readonly length: number;
  readonly reach: number;
  /** The count of lines, rounded up to whole vectors. */
  readonly width: number;
  /** By place on the line, then diagonal, then line. The diagonals: U's, 1/L's main one, and L's others. */
  readonly entries: Float64Array;
  /** By place on the line, then line. */
  readonly x: Float64Array;
  private readonly routines: Routines;

  constructor(length: number, lines: number, reach: number) {
    this.length = length;
    this.reach = reach;
    this.width = 4 * Math.ceil(lines / 4);
    const size = length * this.width;
    const { exports, arrays } = instantiate<Routines, "entries" | "x">(binary, {
      entries: size * (reach + 2),
      x: size,
    });
    this.routines = exports;
    this.entries = arrays.entries;
    this.x = arrays.x;
  }

  sweep(): void {
    this.routines.sweep(this.entries.byteOffset, this.x.byteOffset, this.length, 8 * this.width, this.reach);
  }
}

export function plainSweeps({ entries, x, length, width, reach }: LineFactorsKernel): void {
  const block = width * (reach + 2);
  for (let at = 0; at < x.length; at++) {
    const i = Math.floor(at / width);
    const own = i * block + width + (at % width);
    for (let k = Math.min(i, reach); k > 0; k--) x[at] -= entries[own + k * width] * x[at - k * width];
    x[at] *= entries[own];
  }
  for (let at = (length - 1) * width - 1; at >= 0; at--)
    x[at] -= entries[Math.floor(at / width) * block + (at % width)] * x[at + width];
}
