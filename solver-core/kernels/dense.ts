import { binary } from "./build/dense.ts";
import { instantiate } from "./instance.ts";

/** The doubles that `addProduct` packs its blocks into. */
export const SCRATCH_LENGTH = 128 * (256 + 4);

/** The functions of assembly/dense.ts. Pointers and strides are in bytes. */
export interface DenseRoutines {
  addScaled(y: number, weight: number, x: number, count: number): void;
  combine(out: number, count: number, ...weightsAndTerms: number[]): void;
  scale(x: number, weight: number, count: number): void;
  rotate(x: number, y: number, cos: number, sin: number, count: number): void;
  swap(x: number, y: number, stride: number, count: number): void;
  largest(x: number, stride: number, count: number): number;
  dot(x: number, y: number, count: number): number;
  addProduct(
    rows: number,
    columns: number,
    inner: number,
    alpha: number,
    a: number,
    aDown: number,
    aAcross: number,
    b: number,
    bDown: number,
    bAcross: number,
    c: number,
    cDown: number,
    scratch: number,
  ): void;
  addImage(rows: number, columns: number, alpha: number, a: number, down: number, x: number, y: number): void;
  addTransposedImage: DenseRoutines["addImage"];
  substitute(size: number, factors: number, inversePivots: number, y: number): void;
}

export interface ProductOptions {
  /** The factor of the product: 1 by default. */
  readonly alpha?: number;
  /** The factor of what the result held before: 0 by default. */
  readonly beta?: number;
  /** The array holds the transpose of the factor. The sizes given are always those of the factor. */
  readonly transposeA?: boolean;
  readonly transposeB?: boolean;
}

const PLAIN: ProductOptions = {};

/**
 * Products of row-major matrices. The operands are among `arrays`, which are named and sized once, or
 * subarrays of them. A result must not overlap its factors.
 */
export class DenseKernel<Name extends string> {
  readonly arrays: Readonly<Record<Name, Float64Array>>;
  readonly routines: DenseRoutines;
  readonly scratch: Float64Array;

  constructor(lengths: Readonly<Record<Name, number>>) {
    const instance = instantiate<DenseRoutines, Name | "packedBlocks">(binary, {
      ...lengths,
      packedBlocks: SCRATCH_LENGTH,
    });
    this.arrays = instance.arrays;
    this.routines = instance.exports;
    this.scratch = instance.arrays.packedBlocks;
  }

  /** C = alpha·A·B + beta·C, where C is rows × columns and A is rows × inner. */
  multiply(
    c: Float64Array,
    a: Float64Array,
    b: Float64Array,
    rows: number,
    columns: number,
    inner: number,
    { alpha = 1, beta = 0, transposeA, transposeB }: ProductOptions = PLAIN,
  ): void {
    this.routines.addProduct(
      rows,
      columns,
      inner,
      alpha,
      this.pointer(a, rows * inner),
      transposeA ? 8 : 8 * inner,
      transposeA ? 8 * rows : 8,
      this.pointer(b, inner * columns),
      transposeB ? 8 : 8 * columns,
      transposeB ? 8 * inner : 8,
      this.scaled(c, rows * columns, beta),
      8 * columns,
      this.scratch.byteOffset,
    );
  }

  /** y = alpha·A·x + beta·y, where A is rows × columns. */
  multiplyVector(
    y: Float64Array,
    a: Float64Array,
    x: Float64Array,
    rows: number,
    columns: number,
    { alpha = 1, beta = 0, transposeA }: ProductOptions = PLAIN,
  ): void {
    const matrix = this.pointer(a, rows * columns);
    const from = this.pointer(x, columns);
    const to = this.scaled(y, rows, beta);
    if (transposeA) this.routines.addTransposedImage(columns, rows, alpha, matrix, 8 * rows, from, to);
    else this.routines.addImage(rows, columns, alpha, matrix, 8 * columns, from, to);
  }

  private pointer(array: Float64Array, length: number): number {
    if (array.buffer !== this.scratch.buffer) throw new RangeError("the array is not one of this kernel's");
    if (array.length < length) throw new RangeError("the array is too short for these sizes");
    return array.byteOffset;
  }

  private scaled(array: Float64Array, length: number, beta: number): number {
    const pointer = this.pointer(array, length);
    if (beta === 0) array.fill(0, 0, length);
    else if (beta !== 1) this.routines.scale(pointer, beta, length);
    return pointer;
  }
}
