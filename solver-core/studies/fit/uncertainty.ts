import { HouseholderQr } from "../../numerics/linear/qr.ts";
import { dot, norm } from "../../numerics/vector.ts";
import { short } from "../../problem/words.ts";
import { gram, sumOfSquares, type Minimum, type Trial } from "./least-squares.ts";
import type { Parameters } from "./parameters.ts";
import type { FitCurve, FitResult } from "./types.ts";

const MOST_CORRELATION = 0.99;
const MOST_RELATIVE_ERROR = 0.5;
const MOST_SERIAL_CORRELATION = 0.5;
/** Keeps the inverse finite where two parameters do exactly the same. */
const RIDGE = 1e-13;

type Uncertainty = Pick<FitResult, "standardErrors" | "correlations" | "undetermined" | "warnings">;

/** (JᵀJ)⁻¹ for columns of unit length, by rows. */
function inverseGram(columns: readonly Float64Array[]): Float64Array[] {
  const count = columns.length;
  const matrix = gram(columns).map((entry, i) => (i % (count + 1) === 0 ? 1 + RIDGE : entry));
  const factors = new HouseholderQr(matrix, count, count);
  return columns.map((_, k) => {
    const row = new Float64Array(count);
    factors.solve(row.with(k, 1), row);
    return row;
  });
}

/** From the covariance SS/(n − free)·(JᵀJ)⁻¹, which takes the residuals as independent and alike. */
export function uncertaintyOf(
  { trial, columns, blocked }: Minimum<Trial>,
  parameters: Parameters,
): Uncertainty {
  const { names, lower, upper } = parameters;
  const { z, residuals } = trial;
  const lengths = columns.map(norm);
  const inverse = inverseGram(columns.map((column, k) => column.map((entry) => entry / (lengths[k] || 1))));
  const variance = sumOfSquares(trial) / (residuals.length - names.length);
  const [values, slopes] = [parameters.values(z), parameters.slopes(z)];
  const errors = names.map((_, k) => {
    const error = (slopes[k] * Math.sqrt(variance * inverse[k][k])) / lengths[k];
    return Number.isFinite(error) ? error : null;
  });
  const correlations = inverse.map((row, j) =>
    Array.from(row, (entry, k) => {
      if (errors[j] === null || errors[k] === null) return null;
      return j === k ? 1 : Math.max(-1, Math.min(1, entry / Math.sqrt(inverse[j][j] * inverse[k][k])));
    }),
  );

  function doubtOf(name: string, k: number): string | undefined {
    const error = errors[k];
    if (error === null) return "has no effect on the curves, so the data do not determine it";
    const value = short(values[name]);
    if (Math.min(z[k] - lower[k], upper[k] - z[k]) < 1e-9)
      return `ends on its bound, ${value}, so the data do not determine it`;
    if (blocked.includes(k))
      return `ends at ${value}, past which the model cannot run, so the data do not determine it`;
    const partner = correlations[k].findIndex((each, j) => j !== k && Math.abs(each ?? 0) > MOST_CORRELATION);
    if (partner >= 0) {
      return `the data do not determine it apart from ${names[partner]} (correlation ${short(correlations[k][partner]!)}). Hold one of the two fixed`;
    }
    if (error <= MOST_RELATIVE_ERROR * Math.abs(values[name])) return undefined;
    return `the data do not determine it: ${value} has a standard error of ${short(error, 2)}`;
  }

  const doubts = names.map(doubtOf);
  return {
    standardErrors: Object.fromEntries(names.map((name, k) => [name, errors[k]])),
    correlations,
    undetermined: names.filter((_, k) => doubts[k]),
    warnings: names.flatMap((name, k) => (doubts[k] ? [`define.${name}: ${doubts[k]}`] : [])),
  };
}

/** A logger's residuals often run in streaks, and then hold less information than their number suggests. */
export function streakWarnings(curves: readonly FitCurve[]): string[] {
  let [lagged, squares] = [0, 0];
  for (const { residuals } of curves) {
    lagged += dot(residuals.subarray(1), residuals);
    squares += dot(residuals, residuals);
  }
  if (!(lagged > MOST_SERIAL_CORRELATION * squares)) return [];
  return [
    `residuals: each follows the last (correlation ${short(lagged / squares, 2)}), so the standard errors are too small`,
  ];
}

/** Akaike's criterion for normal errors, whose variance counts as one more parameter. */
export function akaike(trial: Trial): number {
  const count = trial.residuals.length;
  return count * Math.log(Math.max(sumOfSquares(trial) / count, Number.MIN_VALUE)) + 2 * (trial.z.length + 1);
}
