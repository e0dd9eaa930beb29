import type { Errors, Fault, Mesh, ProbeRecord, Result, Warning, Watch } from "../../solver-core/index.ts";

export type Values = Float32Array | Float64Array;
export type Extent = readonly [least: number, most: number];

export interface Wanted {
  /** The most frames; none if left out. */
  readonly frames?: number;
  /** In place of frames: the result is then an ObservedResult. */
  readonly watch?: Watch;
}

/** A frame as the page keeps it. */
export interface Still {
  readonly t: number;
  readonly fields: Readonly<Record<string, Values>>;
  readonly exact?: Readonly<Record<string, Values>>;
  readonly errors?: Errors;
  readonly totals?: Readonly<Record<string, number>>;
}

export interface Progress {
  readonly phase: string;
  readonly fraction: number;
}

/** What has happened since the last batch. */
export interface Batch {
  /** In the first batch that has a frame. */
  mesh?: Mesh;
  stills: Still[];
  /** The records so far, thinned for drawing. */
  records?: ProbeRecord[];
  warnings: Warning[];
  progress?: Progress;
}

/** With neither a result nor a fault, the run was cancelled. */
export interface Outcome {
  readonly batch: Batch;
  readonly result?: Result;
  readonly fault?: Fault;
}
