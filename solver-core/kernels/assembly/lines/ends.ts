// Two entries of an array as one vector, for sweeps that run from both ends of a line.

/** Methods, since only those can be marked for inlining in valid TypeScript. */
export class Ends {
  @inline static load(array: usize, low: usize, high: usize): v128 {
    return v128.load64_lane(array + high, v128.load64_zero(array + low), 1);
  }

  @inline static store(array: usize, low: usize, high: usize, pair: v128): void {
    v128.store64_lane(array + low, pair, 0);
    v128.store64_lane(array + high, pair, 1);
  }
}
