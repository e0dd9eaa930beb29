/** Entry (i, j) is at i·step + j + below, where step is below + above, and `below` more with pivoting. */
export interface BandShape {
  readonly size: number;
  readonly below: number;
  readonly above: number;
  readonly step: number;
  readonly pivoting: boolean;
}

export interface BandFactors {
  /** The matrix, and after `factor` the multipliers, inverse pivots, and rows of U over their pivots. */
  readonly factors: Float64Array;
  readonly x: Float64Array;
  /** Returns 1 on success. Otherwise the pivot that has no inverse, or NaN for a non-finite entry. */
  factor(): number;
  /** Replaces the right-hand side in `x` by the solution. */
  solve(): void;
}

export function plainBand({ size, below, above, step, pivoting }: BandShape): BandFactors {
  const factors = new Float64Array(size * (step + 1));
  const x = new Float64Array(size);
  const exchanges = new Int32Array(size);
  /** The last column that each row of U reaches. */
  const reaches = new Int32Array(size);

  function factor(): number {
    let reach = 0;
    // An entry that is not finite shows in the sum of the factors.
    let total = 0;
    for (let k = 0; k < size; k++) {
      const corner = k * step + k + below;
      const rows = Math.min(below, size - 1 - k);
      let best = 0;
      if (pivoting) {
        let largest = Math.abs(factors[corner]);
        for (let r = 1; r <= rows; r++) {
          const candidate = Math.abs(factors[corner + r * step]);
          if (candidate <= largest) continue;
          largest = candidate;
          best = r;
        }
      }
      reach = Math.max(reach, Math.min(k + best + above, size - 1));
      exchanges[k] = k + best;
      reaches[k] = reach;
      const end = corner + reach - k;
      if (best > 0) {
        for (let p = corner, q = corner + best * step; p <= end; p++, q++) {
          const held = factors[p];
          factors[p] = factors[q];
          factors[q] = held;
        }
      }

      const inverse = 1 / factors[corner];
      if (!Number.isFinite(inverse) || inverse === 0) return factors[corner];
      factors[corner] = inverse;
      for (let p = corner + 1; p <= end; p++) total += factors[p] *= inverse;
      for (let r = 1, gap = step; r <= rows; r++, gap += step) {
        const multiplier = factors[corner + gap];
        if (multiplier === 0) continue;
        total += multiplier;
        for (let p = corner + 1; p <= end; p++) factors[p + gap] -= multiplier * factors[p];
      }
    }
    return Number.isFinite(total) ? 1 : NaN;
  }

  function solve(): void {
    for (let k = 0; k < size; k++) {
      const corner = k * step + k + below;
      const other = exchanges[k];
      const value = x[other] * factors[corner];
      x[other] = x[k];
      x[k] = value;
      const last = Math.min(k + below, size - 1);
      for (let i = k + 1, p = corner + step; i <= last; i++, p += step) x[i] -= factors[p] * value;
    }
    for (let k = size - 1; k >= 0; k--) {
      const row = k * step + below;
      let sum = x[k];
      // The newest value comes last, so that the rest of the sum need not wait for it.
      for (let j = reaches[k]; j > k; j--) sum -= factors[row + j] * x[j];
      x[k] = sum;
    }
  }

  return { factors, x, factor, solve };
}
