import type { Progress } from "./progress.ts";
import type { Pattern } from "./sparse-matrix.ts";

/** A piece this small is eliminated as one dense block. */
const LEAF = 4;
/** A longer separator becomes a chain of blocks, which leaves most of its work to the dense product. */
const MOST_PIVOTS = 32;
/** Nodes visited between two yields. */
const SLICE = 50_000;

const [NEAR, FAR, SEPARATOR] = [0, 1, 2];

/** An order of elimination, in blocks that form a forest and are listed children first. */
export interface Dissection {
  readonly order: Int32Array;
  /** Block k is order[starts[k], starts[k+1]). */
  readonly starts: Int32Array;
  readonly childCounts: Int32Array;
}

/**
 * Nested dissection (George, 1973) from the graph alone, so that masks and periodic axes need no care.
 * A piece is cut along a level of a breadth-first search, which on a five-point grid is a diagonal and
 * fills in less than a grid line would, or in the middle of its numbering if that is better.
 */
export function* dissect(graph: Pattern): Progress<Dissection> {
  const size = graph.starts.length - 1;
  const cutter = new Cutter(graph);
  // Blocks are found from the last to the first.
  const starts = [size];
  const childCounts: number[] = [];
  const pieces = size > 0 ? [{ from: 0, to: size, parent: -1 }] : [];
  let visited = 0;
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    const { from, to } = piece;
    const [middle, separator] = to - from > LEAF ? cutter.cut(from, to) : [from, from];
    let { parent } = piece;
    for (let end = to; end > separator; end -= MOST_PIVOTS) {
      if (parent >= 0) childCounts[parent]++;
      parent = childCounts.push(0) - 1;
      starts.push(Math.max(separator, end - MOST_PIVOTS));
    }
    if (middle > from) pieces.push({ from, to: middle, parent });
    if (separator > middle) pieces.push({ from: middle, to: separator, parent });
    visited += to - from;
    if (visited < SLICE) continue;
    visited = 0;
    yield 1 - to / size;
  }
  return {
    order: cutter.order,
    starts: Int32Array.from(starts).reverse(),
    childCounts: Int32Array.from(childCounts).reverse(),
  };
}

/** The ratio that a good cut makes small. */
function cost(near: number, separator: number, count: number): number {
  const far = count - near - separator;
  return near > 0 && far > 0 ? separator / (near * far) : Infinity;
}

class Cutter {
  /** Each piece is a range of this, in rising order. */
  readonly order: Int32Array;
  private readonly graph: Pattern;
  /** Distance from the root of the search: −1 if not yet reached, and never −1 outside the piece. */
  private readonly level: Int32Array;
  private readonly queue: Int32Array;
  private readonly side: Uint8Array;
  private best = Infinity;

  constructor(graph: Pattern) {
    const size = graph.starts.length - 1;
    this.graph = graph;
    this.order = new Int32Array(size).map((_, i) => i);
    this.level = new Int32Array(size);
    this.queue = new Int32Array(size);
    this.side = new Uint8Array(size);
  }

  /** Rearranges a piece as near side, far side, separator, and returns where the last two start. */
  cut(from: number, to: number): [number, number] {
    const { order, level, queue, side } = this;
    const count = to - from;
    for (let p = from; p < to; p++) side[order[p]] = SEPARATOR;
    this.best = Infinity;
    this.unmark(from, to);
    let reached = this.search(order[from], 0);
    if (reached < count) {
      // Loose parts need no separator. About half go to each side, lest many small ones take long.
      for (let p = from, last = reached; p < to && reached + last <= count / 2; p++) {
        if (level[order[p]] < 0) reached += last = this.search(order[p], reached) - reached;
        if (reached === count) for (let q = count - last; q < count; q++) level[queue[q]] = -1;
      }
      for (let p = from; p < to; p++) side[order[p]] = level[order[p]] < 0 ? FAR : NEAR;
    } else {
      this.tryLevels(count);
      this.unmark(from, to);
      this.search(queue[count - 1], 0);
      this.tryLevels(count);
      this.tryNumbering(from, to);
    }
    for (let p = from; p < to; p++) level[order[p]] = 0;

    for (let p = from; p < to; p++) queue[p - from] = order[p];
    const middle = this.collect(NEAR, count, from);
    const separator = this.collect(FAR, count, middle);
    this.collect(SEPARATOR, count, separator);
    return [middle, separator];
  }

  private collect(side: number, count: number, to: number): number {
    for (let q = 0; q < count; q++) if (this.side[this.queue[q]] === side) this.order[to++] = this.queue[q];
    return to;
  }

  private unmark(from: number, to: number): void {
    for (let p = from; p < to; p++) this.level[this.order[p]] = -1;
  }

  /** Appends what can be reached from `root` to the queue, whose length is given and returned. */
  private search(root: number, length: number): number {
    const { level, queue } = this;
    const { starts, columns } = this.graph;
    level[root] = 0;
    queue[length++] = root;
    for (let head = length - 1; head < length; head++) {
      const node = queue[head];
      const next = level[node] + 1;
      for (let k = starts[node], end = starts[node + 1]; k < end; k++) {
        const other = columns[k];
        if (level[other] >= 0) continue;
        level[other] = next;
        queue[length++] = other;
      }
    }
    return length;
  }

  private tryLevels(count: number): void {
    const { level, queue, side } = this;
    let chosen = -1;
    for (let first = 0, end = 1; end < count; end++) {
      if (level[queue[end]] === level[queue[first]]) continue;
      const ratio = cost(first, end - first, count);
      if (ratio < this.best) {
        this.best = ratio;
        chosen = level[queue[first]];
      }
      first = end;
    }
    if (chosen < 0) return;
    for (let q = 0; q < count; q++) {
      const distance = level[queue[q]];
      side[queue[q]] = distance < chosen ? NEAR : distance > chosen ? FAR : SEPARATOR;
    }
  }

  /** On a nine-point grid the levels turn a corner, while this cut is straight. */
  private tryNumbering(from: number, to: number): void {
    const { order, level, side } = this;
    const { starts, columns } = this.graph;
    const middle = from + Math.floor((to - from - Math.sqrt(to - from)) / 2);
    for (let p = from; p < to; p++) level[order[p]] = p < middle ? 0 : -1;
    let separator = 0;
    for (let p = from; p < middle; p++) {
      for (let k = starts[order[p]], end = starts[order[p] + 1]; k < end; k++) {
        if (level[columns[k]] >= 0) continue;
        level[columns[k]] = 1;
        separator++;
      }
    }
    if (!(cost(middle - from, separator, to - from) < this.best)) return;
    for (let p = from; p < to; p++)
      side[order[p]] = p < middle ? NEAR : level[order[p]] < 0 ? FAR : SEPARATOR;
  }
}
