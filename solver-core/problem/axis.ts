import type { AxisName, SpaceAxisName } from "./scenario.ts";

export interface Interval {
  readonly name: AxisName;
  readonly start: number;
  readonly end: number;
  readonly length: number;
}

/** An interval of space, cut into equal cells. */
export class Axis {
  readonly name: SpaceAxisName;
  readonly start: number;
  readonly end: number;
  readonly length: number;
  readonly intervals: number;
  readonly spacing: number;

  constructor(name: SpaceAxisName, start: number, end: number, intervals: number) {
    this.name = name;
    this.start = start;
    this.end = end;
    this.length = end - start;
    this.intervals = intervals;
    this.spacing = this.length / intervals;
  }

  /** The place `i` cells from the start; `i` need not be whole. */
  at(i: number): number {
    return i === this.intervals ? this.end : this.start + (this.length * i) / this.intervals;
  }

  nodes(): Float64Array {
    return this.places(this.intervals + 1, 0);
  }

  centres(): Float64Array {
    return this.places(this.intervals, 0.5);
  }

  private places(count: number, first: number): Float64Array {
    const places = new Float64Array(count);
    for (let i = 0; i < count; i++) places[i] = this.at(first + i);
    return places;
  }
}
