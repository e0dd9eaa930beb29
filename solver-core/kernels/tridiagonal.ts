import { binary } from "./build/tridiagonal.ts";
import { type Instance, instantiate } from "./instance.ts";

interface Routines {
  factor(factors: number, bands: number, size: number, border: number): number;
  solve(factors: number, size: number, border: number, x: number, length: number, stride: number): void;
}

type Workspace = Instance<Routines, "space">;

/**
 * One instance serves every matrix: a scheme may hold hundreds, a browser allows only so many memories,
 * and copying in and out costs little beside the sweeps. It goes with the last matrix that used it.
 */
let shared: WeakRef<Workspace> | undefined;

/** Elimination without pivoting, for at least three rows, or four if cyclic. */
export class TridiagonalKernel {
  private readonly size: number;
  private readonly border: number;
  private readonly factors: Float64Array;
  /** Views of the shared memory, kept so that a call allocates nothing. */
  private instance: Workspace | undefined;
  private sharedFactors: Float64Array = new Float64Array(0);
  private sharedData: Float64Array = new Float64Array(0);

  constructor(size: number, cyclic: boolean) {
    this.size = size;
    this.border = Number(cyclic);
    this.factors = new Float64Array(4 * size);
  }

  /** `bands` holds the lower, main and upper diagonals in turn. False if pivoting is needed. */
  factor(bands: Float64Array): boolean {
    const { exports, arrays } = this.reserve(bands.length);
    arrays.space.set(bands, this.factors.length);
    const start = arrays.space.byteOffset;
    const stable = exports.factor(start, start + this.factors.byteLength, this.size, this.border);
    this.factors.set(this.sharedFactors);
    return stable !== 0;
  }

  /** Solves in place every line of x that has this stride. */
  solve(x: Float64Array, stride: number): void {
    const { exports, arrays } = this.reserve(x.length);
    const { space } = arrays;
    const { factors } = this;
    if (this.sharedData.length !== x.length)
      this.sharedData = space.subarray(factors.length, factors.length + x.length);
    space.set(factors);
    this.sharedData.set(x);
    exports.solve(
      space.byteOffset,
      this.size,
      this.border,
      space.byteOffset + factors.byteLength,
      x.length,
      stride,
    );
    x.set(this.sharedData);
  }

  private reserve(dataLength: number): Workspace {
    const length = this.factors.length + dataLength;
    if (this.instance && this.instance.arrays.space.length >= length) return this.instance;
    let instance = shared?.deref();
    if (!instance || instance.arrays.space.length < length) {
      instance = instantiate(binary, { space: 2 * length });
      shared = new WeakRef(instance);
    }
    this.sharedFactors = instance.arrays.space.subarray(0, this.factors.length);
    this.sharedData = new Float64Array(0);
    return (this.instance = instance);
  }
}
