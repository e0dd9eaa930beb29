/** The error of the series is about e^(−DAMPING), and it magnifies rounding by e^(DAMPING/2). */
const DAMPING = 23;
const AVERAGED_TERMS = 20;

/**
 * Laplace inversion along a vertical line (Abate and Whitt):
 * g(t) = Σ_k weights[k]·Re ĝ((abscissa + iπk)/t)/t. After `terms` full terms the alternating series is
 * tapered by binomial averaging.
 */
export function eulerSummation(terms: number): { abscissa: number; weights: Float64Array } {
  const weights = new Float64Array(terms + AVERAGED_TERMS + 1).fill(1);
  weights[0] = 0.5;
  let share = 2 ** -AVERAGED_TERMS;
  for (let j = 1; j <= AVERAGED_TERMS; j++) {
    weights[terms + j] = (j === 1 ? 1 : weights[terms + j - 1]) - share;
    share *= (AVERAGED_TERMS - j + 1) / j;
  }
  const abscissa = DAMPING / 2;
  return { abscissa, weights: weights.map((weight, k) => (k % 2 ? -weight : weight) * Math.exp(abscissa)) };
}
