import type { Fronts } from "../../kernels/frontal.ts";
import type { Dissection } from "./dissection.ts";
import type { Progress } from "./progress.ts";
import type { Pattern } from "./sparse-matrix.ts";

/** Fronts between two yields. */
const SLICE = 4096;

export interface FrontalPlan extends Fronts {
  /** Where each entry of the pattern goes among the kernel's values. */
  readonly slots: Int32Array;
}

/** The symbolic factorisation. A front's rim is what its pivots touch, with its children's rims. */
export function* planFronts(pattern: Pattern, graph: Pattern, dissection: Dissection): Progress<FrontalPlan> {
  const { childCounts } = dissection;
  const planner = new Planner(pattern, graph, dissection);
  for (let k = 0; k < childCounts.length; k++) {
    planner.addFront(k);
    if ((k + 1) % SLICE === 0) yield k / childCounts.length;
  }
  const { bounds, entryStarts, targets, slots } = planner;
  const length = bounds[bounds.length - 1];
  const [unknowns, places] = [planner.unknowns.subarray(0, length), planner.places.subarray(0, length)];
  return { bounds, unknowns, places, childCounts, entryStarts, targets, slots };
}

function doubled(array: Int32Array): Int32Array {
  const longer = new Int32Array(2 * array.length);
  longer.set(array);
  return longer;
}

class Planner {
  readonly bounds: Int32Array;
  readonly entryStarts: Int32Array;
  readonly targets: Int32Array;
  readonly slots: Int32Array;
  unknowns: Int32Array;
  places: Int32Array;
  private readonly pattern: Pattern;
  private readonly graph: Pattern;
  private readonly dissection: Dissection;
  /** The latest place of each unknown in `unknowns`. */
  private readonly latest: Int32Array;
  private readonly eliminated: Uint8Array;
  private readonly waiting: number[] = [];
  private length = 0;

  constructor(pattern: Pattern, graph: Pattern, dissection: Dissection) {
    const size = dissection.order.length;
    this.pattern = pattern;
    this.graph = graph;
    this.dissection = dissection;
    this.bounds = new Int32Array(2 * dissection.childCounts.length + 1);
    this.entryStarts = new Int32Array(dissection.childCounts.length + 1);
    this.targets = new Int32Array(pattern.columns.length);
    this.slots = new Int32Array(pattern.columns.length);
    this.unknowns = new Int32Array(8 * size);
    this.places = new Int32Array(8 * size);
    this.latest = new Int32Array(size).fill(-1);
    this.eliminated = new Uint8Array(size);
  }

  addFront(k: number): void {
    const { bounds, graph, waiting, eliminated } = this;
    const { order, starts, childCounts } = this.dissection;
    const first = this.length;
    for (let p = starts[k]; p < starts[k + 1]; p++) this.include(order[p], first);
    bounds[2 * k + 1] = this.length;
    for (let c = 0; c < childCounts[k]; c++) {
      const child = waiting.pop()!;
      for (let p = bounds[2 * child + 1]; p < bounds[2 * child + 2]; p++) {
        const place = this.include(this.unknowns[p], first);
        this.places[p] = place;
      }
    }
    for (let p = starts[k]; p < starts[k + 1]; p++)
      for (let e = graph.starts[order[p]]; e < graph.starts[order[p] + 1]; e++)
        if (!eliminated[graph.columns[e]]) this.include(graph.columns[e], first);
    bounds[2 * k + 2] = this.length;
    this.claimEntries(k);
    for (let p = starts[k]; p < starts[k + 1]; p++) eliminated[order[p]] = 1;
    waiting.push(k);
  }

  /** The unknown's place in the front that starts at `first`, which it joins if need be. */
  private include(unknown: number, first: number): number {
    if (this.latest[unknown] < first) {
      if (this.length === this.unknowns.length) {
        this.unknowns = doubled(this.unknowns);
        this.places = doubled(this.places);
      }
      this.latest[unknown] = this.length;
      this.unknowns[this.length++] = unknown;
    }
    return this.latest[unknown] - first;
  }

  /** A front takes the entries that lie in it and in the row or column of a pivot. */
  private claimEntries(k: number): void {
    const { bounds, unknowns, latest, targets, slots } = this;
    const { starts, columns } = this.pattern;
    const first = bounds[2 * k];
    const rim = bounds[2 * k + 1];
    const end = bounds[2 * k + 2];
    let slot = this.entryStarts[k];
    for (let p = first; p < end; p++) {
      for (let e = starts[unknowns[p]], last = starts[unknowns[p] + 1]; e < last; e++) {
        const q = latest[columns[e]];
        if (q < first || (p >= rim && q >= rim)) continue;
        targets[slot] = (p - first) * (end - first) + q - first;
        slots[e] = slot++;
      }
    }
    this.entryStarts[k + 1] = slot;
  }
}
