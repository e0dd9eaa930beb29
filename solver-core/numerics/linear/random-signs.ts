/** Entries ±1 with no pattern, the same in every run. For such x, ‖A·x‖ is near the Frobenius norm of A. */
export function randomSigns(size: number, seed: number): Float64Array {
  let state = seed;
  return new Float64Array(size).map(() =>
    (state = (Math.imul(state, 1664525) + 1013904223) | 0) < 0 ? -1 : 1,
  );
}
