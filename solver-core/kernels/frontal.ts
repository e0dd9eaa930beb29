import { binary } from "./build/frontal.ts";
import { SCRATCH_LENGTH } from "./dense.ts";
import { instantiate } from "./instance.ts";

interface Routines {
  assemble(front: number, size: number, values: number, targets: number, count: number): void;
  extend(front: number, size: number, update: number, places: number, count: number): void;
  eliminate(
    front: number,
    size: number,
    pivots: number,
    forward: number,
    backward: number,
    update: number,
    scratch: number,
  ): number;
  solve(fronts: number, bounds: number, factors: number, rhs: number, x: number, floor: number): void;
}

/**
 * The plan of a multifrontal LU. A front is a dense matrix on its pivots and then its rim, the later
 * unknowns that they are coupled to. Fronts are listed children first.
 */
export interface Fronts {
  /** Front k has pivots unknowns[bounds[2k], bounds[2k+1]) and rim unknowns[bounds[2k+1], bounds[2k+2]). */
  readonly bounds: Int32Array;
  readonly unknowns: Int32Array;
  /** Beside `unknowns`: where each member of a rim lies in the parent front. */
  readonly places: Int32Array;
  readonly childCounts: Int32Array;
  /** Front k takes values[entryStarts[k], entryStarts[k+1]), each at its row-major place in `targets`. */
  readonly entryStarts: Int32Array;
  readonly targets: Int32Array;
}

/** Operations between two yields: about 20 ms. */
const SLICE = 1e8;
/** What moving an entry of a front costs, and setting up a front, in arithmetic operations. */
const ENTRY_WORK = 25;
const FRONT_WORK = 2500;

export class FrontalKernel {
  /** The matrix, in the order of the plan, with rows scaled to size 1. */
  readonly values: Float64Array;
  readonly rhs: Float64Array;
  readonly solution: Float64Array;
  /** The count of numbers in the factors. */
  readonly fill: number;
  /** The cost of factoring, in arithmetic operations. */
  readonly work: number;
  private readonly childCounts: Int32Array;
  private readonly entryStarts: Int32Array;
  private readonly bounds: Int32Array;
  /** The fronts whose Schur complements wait on the stack. */
  private readonly waiting: Int32Array;
  private readonly routines: Routines;
  private readonly at: Record<
    "bounds" | "places" | "targets" | "factors" | "front" | "stack" | "scratch",
    number
  >;

  constructor(size: number, { bounds, unknowns, places, childCounts, entryStarts, targets }: Fronts) {
    const { fill, work, front, stack } = measure(bounds, childCounts);
    const { exports, arrays } = instantiate<Routines, string>(binary, {
      values: targets.length,
      rhs: size,
      solution: size,
      bounds: Math.ceil(bounds.length / 2),
      unknowns: Math.ceil(unknowns.length / 2),
      places: Math.ceil(places.length / 2),
      targets: Math.ceil(targets.length / 2),
      factors: fill,
      front,
      stack,
      scratch: SCRATCH_LENGTH,
    });
    const upload = (name: string, table: Int32Array, unit: number, base = 0) => {
      const copy = new Int32Array(arrays[name].buffer, arrays[name].byteOffset, table.length);
      for (let i = 0; i < table.length; i++) copy[i] = base + unit * table[i];
      return copy.byteOffset;
    };
    this.at = {
      bounds: upload("bounds", bounds, 4, upload("unknowns", unknowns, 8)),
      places: upload("places", places, 8),
      targets: upload("targets", targets, 8),
      factors: arrays.factors.byteOffset,
      front: arrays.front.byteOffset,
      stack: arrays.stack.byteOffset,
      scratch: arrays.scratch.byteOffset,
    };
    this.values = arrays.values;
    this.rhs = arrays.rhs;
    this.solution = arrays.solution;
    this.fill = fill;
    this.work = work;
    this.childCounts = childCounts;
    this.entryStarts = entryStarts;
    this.bounds = bounds;
    this.waiting = new Int32Array(childCounts.length);
    this.routines = exports;
  }

  /** Yields the fraction done, and returns false if the matrix is singular. */
  *factoring(): Generator<number, boolean> {
    const { routines, at, bounds, childCounts, entryStarts, waiting } = this;
    const values = this.values.byteOffset;
    // The backward factors are stacked from the end, so that a solve reads memory straight through.
    let forward = at.factors;
    let backward = forward + 8 * this.fill;
    let top = at.stack;
    let depth = 0;
    let done = 0;
    let reported = 0;
    for (let k = 0; k < childCounts.length; k++) {
      const size = bounds[2 * k + 2] - bounds[2 * k];
      const pivots = bounds[2 * k + 1] - bounds[2 * k];
      const rim = size - pivots;
      const first = entryStarts[k];
      routines.assemble(
        at.front,
        size,
        values + 8 * first,
        at.targets + 4 * first,
        entryStarts[k + 1] - first,
      );
      for (let c = 0; c < childCounts[k]; c++) {
        const child = waiting[--depth];
        const count = bounds[2 * child + 2] - bounds[2 * child + 1];
        top -= 8 * count * count;
        routines.extend(at.front, size, top, at.places + 4 * bounds[2 * child + 1], count);
      }
      backward -= 8 * pivots * rim;
      if (!routines.eliminate(at.front, size, pivots, forward, backward, top, at.scratch)) return false;
      forward += 8 * pivots * size;
      top += 8 * rim * rim;
      waiting[depth++] = k;
      done += frontWork(size, pivots);
      if (done - reported > SLICE) yield (reported = done) / this.work;
    }
    return true;
  }

  /** From `rhs`, which is used up, to `solution`. Values smaller than `floor` become 0. */
  solve(floor: number): void {
    const { at, rhs, solution } = this;
    solution.fill(0);
    this.routines.solve(
      this.childCounts.length,
      at.bounds,
      at.factors,
      rhs.byteOffset,
      solution.byteOffset,
      floor,
    );
  }
}

function frontWork(size: number, pivots: number): number {
  return FRONT_WORK + size * size * (ENTRY_WORK + 2 * pivots);
}

function measure(bounds: Int32Array, childCounts: Int32Array) {
  const needs = { fill: 0, work: 0, front: 0, stack: 0 };
  const heights = [0];
  for (let k = 0; k < childCounts.length; k++) {
    const size = bounds[2 * k + 2] - bounds[2 * k];
    const rim = bounds[2 * k + 2] - bounds[2 * k + 1];
    for (let c = 0; c < childCounts[k]; c++) heights.pop();
    const height = heights[heights.length - 1] + rim * rim;
    heights.push(height);
    needs.fill += size * size - rim * rim;
    needs.work += frontWork(size, size - rim);
    needs.front = Math.max(needs.front, size * size);
    needs.stack = Math.max(needs.stack, height);
  }
  return needs;
}
