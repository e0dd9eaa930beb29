import { binary } from "./build/dense.ts";
import type { DenseRoutines } from "./dense.ts";
import { instantiate } from "./instance.ts";

/**
 * Vectors of one length, with SIMD operations that take only these vectors. The system supplies
 * their memory as it is first touched, so a long basis costs little until it is used.
 */
export class VectorKernel {
  readonly vectors: readonly Float64Array[];
  private readonly routines: DenseRoutines;

  constructor(count: number, size: number) {
    const pitch = size + (size & 1);
    const { exports, arrays } = instantiate<DenseRoutines, "all">(binary, { all: count * pitch });
    this.routines = exports;
    this.vectors = Array.from({ length: count }, (_, k) => arrays.all.subarray(k * pitch, k * pitch + size));
  }

  dot(x: Float64Array, y: Float64Array): number {
    return this.routines.dot(x.byteOffset, y.byteOffset, x.length);
  }

  /** out = Σ weights[k]·terms[k], for four terms. */
  combine(
    [wa, wb, wc, wd]: readonly number[],
    [a, b, c, d]: readonly Float64Array[],
    out: Float64Array,
  ): void {
    const { byteOffset, length } = out;
    this.routines.combine(
      byteOffset,
      length,
      wa,
      a.byteOffset,
      wb,
      b.byteOffset,
      wc,
      c.byteOffset,
      wd,
      d.byteOffset,
    );
  }

  /** x, y = cos·x + sin·y, cos·y − sin·x, from one entry on. */
  rotate(x: Float64Array, y: Float64Array, from: number, cos: number, sin: number): void {
    this.routines.rotate(x.byteOffset + 8 * from, y.byteOffset + 8 * from, cos, sin, x.length - from);
  }

  scale(weight: number, x: Float64Array): void {
    this.routines.scale(x.byteOffset, weight, x.length);
  }

  /** y += weight·x. */
  axpy(weight: number, x: Float64Array, y: Float64Array): void {
    this.routines.addScaled(y.byteOffset, weight, x.byteOffset, x.length);
  }
}
