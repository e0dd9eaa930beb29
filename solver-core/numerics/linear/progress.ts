/** A long computation that yields the fraction done now and then, so that its caller can pause or stop it. */
export type Progress<Result = void> = Generator<number, Result, undefined>;

/** Runs it to the end. */
export function complete<Result>(work: Progress<Result>): Result {
  for (;;) {
    const state = work.next();
    if (state.done) return state.value;
  }
}

/** Reports `work` as the stretch [from, to] of a longer computation. */
export function* stage<Result>(work: Progress<Result>, from: number, to: number): Progress<Result> {
  for (;;) {
    const state = work.next();
    if (state.done) return state.value;
    yield from + (to - from) * state.value;
  }
}

/** Fresh memory is slow to touch: this many numbers can take 10 ms. */
const COPY_SLICE = 500_000;

/** `to.set(from)` for a whole matrix, showing each slice to `check` first. */
export function* copying(
  from: Float64Array,
  to: Float64Array,
  check?: (part: Float64Array) => void,
): Progress {
  for (let at = 0; at < from.length; at += COPY_SLICE) {
    if (at > 0) yield 0;
    const part = from.subarray(at, at + COPY_SLICE);
    check?.(part);
    to.set(part, at);
  }
}
