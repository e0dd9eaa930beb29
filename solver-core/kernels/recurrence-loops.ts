export type SettledLoop = (
  state: number,
  size: number,
  modes: number,
  increment: number,
  keep: number,
  weights: number,
  scale: number,
  past: number,
) => void;

/** The loops of `assembly/recurrence.ts`. Arrays are given by their byte offsets. */
export interface RecurrenceLoops {
  advance(
    state: number,
    size: number,
    stride: number,
    span: number,
    increment: number,
    decay: number,
    feed: number,
    weights: number,
    pitch: number,
    scale: number,
    past: number,
  ): void;
  readonly advanceShared: SettledLoop;
  readonly advanceOwn: SettledLoop;
  read(
    state: number,
    size: number,
    stride: number,
    span: number,
    weights: number,
    pitch: number,
    scale: number,
    past: number,
  ): void;
  blend(table: number, stride: number, span: number, place: number, factor: number, weights: number): void;
  interpolate(
    job: number,
    state: number,
    size: number,
    stride: number,
    span: number,
    increment: number,
    decay: number,
    feed: number,
    table: number,
    intervals: number,
    orders: number,
    gain: number,
    scale: number,
    past: number,
  ): void;
}

/** Once settled, the points are kept in blocks of this many. The kernel's arrays are aligned to as much. */
export const BLOCK = 8;
