import { axpy, dot, norm, scale, xpay } from "../vector.ts";
import { Gmres, type KrylovOptions, type LinearMap } from "./krylov.ts";
import type { Progress } from "./progress.ts";

/** Earlier solutions that are kept. */
const DEPTH = 24;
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
  private kept = 0;
  /** Whether the next source holds a solution's news, not yet made part of the basis. */
  private pending = false;

  constructor(size: number, apply: LinearMap, options: KrylovOptions) {
    this.apply = apply;
    this.options = options;
    this.krylov = new PatientGmres(size);
    this.sources = Array.from({ length: DEPTH + 1 }, () => new Float64Array(size));
    this.images = Array.from({ length: DEPTH }, () => new Float64Array(size));
  }

  /** Writes the solution to x, and returns the count of iterations. */
  *solving(rhs: Float64Array, x: Float64Array): Progress<number> {
    const { sources, images } = this;
    if (this.pending) this.extendBasis();
    x.fill(0);
    for (let k = 0; k < this.kept; k++) axpy(dot(images[k], rhs), sources[k], x);
    sources[this.kept].set(x);
    const iterations = yield* this.krylov.solving(this.apply, rhs, x, this.options);
    this.pending = iterations > 0;
    if (!this.pending) return 0;

    if (this.kept < DEPTH) xpay(x, -1, sources[this.kept]);
    else sources[(this.kept = 0)].set(x);
    return iterations;
  }

  private extendBasis(): void {
    const { sources, images, kept } = this;
    const [source, image] = [sources[kept], images[kept]];
    this.pending = false;
    this.apply(source, image);
    const before = norm(image);
    for (let k = 0; k < kept; k++) {
      const overlap = dot(images[k], image);
      axpy(-overlap, images[k], image);
      axpy(-overlap, sources[k], source);
    }
    const size = norm(image);
    // What is left after such cancellation is not orthogonal to the rest.
    if (!(size > 1e-3 * before && size > 1e-290)) return;
    scale(1 / size, image);
    scale(1 / size, source);
    this.kept++;
  }
}
