import { VectorKernel } from "../../kernels/vectors.ts";
import { norm, scale, xpay } from "../vector.ts";
import { Gmres, type KrylovOptions, type LinearMap } from "./krylov.ts";
import type { Progress } from "./progress.ts";

/** Earlier solutions that are kept: fewer on a grid so large that they would fill more than `numbers`. */
const DEPTH = { least: 24, most: 64, numbers: 2e6 };
const CYCLE = { least: 30, most: 200, numbers: 2e6 };

/**
 * A short cycle can stall on rough coefficients, so a cycle lasts as long as a basis of `CYCLE.numbers`
 * allows. One that has gained five digits ends sooner, before rounding stalls it.
 */
class PatientGmres extends Gmres {
  constructor(size: number) {
    super(size, Math.max(CYCLE.least, Math.min(CYCLE.most, Math.floor(CYCLE.numbers / size))));
  }

  protected override iterate(step: number, apply: LinearMap, precondition: LinearMap): number {
    const estimate = super.iterate(step, apply, precondition);
    return step >= CYCLE.least && estimate < 1e-5 ? 0 : estimate;
  }
}

/**
 * GMRES for one matrix and a run of related right-hand sides, as in time stepping. Each solve starts from
 * the combination of earlier solutions that leaves the least residual (Fischer, 1998).
 */
export class RepeatedSolver {
  private readonly apply: LinearMap;
  private readonly options: KrylovOptions;
  private readonly krylov: Gmres;
  /** The matrix takes each of `sources` to its own of `images`, and the images are orthonormal. */
  private readonly sources: Float64Array[];
  private readonly images: Float64Array[];
  private readonly kernel: VectorKernel;
  private readonly rhs: Float64Array;
  private kept = 0;
  /** Whether the next source holds a solution's news, not yet made part of the basis. */
  private pending = false;

  constructor(size: number, apply: LinearMap, options: KrylovOptions) {
    this.apply = apply;
    this.options = options;
    this.krylov = new PatientGmres(size);
    const depth = Math.max(DEPTH.least, Math.min(DEPTH.most, Math.floor(DEPTH.numbers / size)));
    this.kernel = new VectorKernel(2 * depth + 2, size);
    const { vectors } = this.kernel;
    this.sources = vectors.slice(0, depth + 1);
    this.images = vectors.slice(depth + 1, -1);
    this.rhs = vectors.at(-1)!;
  }

  /** Writes the solution to x, and returns the count of iterations. */
  *solving(rhs: Float64Array, x: Float64Array): Progress<number> {
    const { kernel, sources, images } = this;
    if (this.pending) this.extendBasis();
    this.rhs.set(rhs);
    const guess = sources[this.kept].fill(0);
    for (let k = 0; k < this.kept; k++) kernel.axpy(kernel.dot(images[k], this.rhs), sources[k], guess);
    x.set(guess);
    const iterations = yield* this.krylov.solving(this.apply, rhs, x, this.options);
    this.pending = iterations > 0;
    if (!this.pending) return 0;

    if (this.kept < images.length) xpay(x, -1, sources[this.kept]);
    else sources[(this.kept = 0)].set(x);
    return iterations;
  }

  private extendBasis(): void {
    const { kernel, sources, images, kept } = this;
    const [source, image] = [sources[kept], images[kept]];
    this.pending = false;
    this.apply(source, image);
    const before = norm(image);
    for (let k = 0; k < kept; k++) {
      const overlap = kernel.dot(images[k], image);
      kernel.axpy(-overlap, images[k], image);
      kernel.axpy(-overlap, sources[k], source);
    }
    const size = norm(image);
    // What is left after such cancellation is not orthogonal to the rest.
    if (!(size > 1e-3 * before && size > 1e-290)) return;
    scale(1 / size, image);
    scale(1 / size, source);
    this.kept++;
  }
}
