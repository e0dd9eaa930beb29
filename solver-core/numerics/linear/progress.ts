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
