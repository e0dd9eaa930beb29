import { binary } from "./build/dense.ts";
import type { DenseRoutines } from "./dense.ts";
import { instantiate } from "./instance.ts";

/**
 * Vectors of one length, with the SIMD twins of `dot` and `axpy`, which take only these vectors. The system
 * supplies their memory as it is first touched, so a long basis costs little until it is used.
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

  /** y += weight·x. */
  axpy(weight: number, x: Float64Array, y: Float64Array): void {
    this.routines.addScaled(y.byteOffset, weight, x.byteOffset, x.length);
  }
}
