import { HouseholderQr } from "../../numerics/linear/qr.ts";
import { axpy, dot, maxNorm } from "../../numerics/vector.ts";

const DIFFERENCE = 1e-5;
const LONGEST_STEP = 1;
/** The search ends when a step promises less than this share of the sum of squares. */
const LEAST_GAIN = 1e-10;
const LEAST_DAMPING = 1e-14;
const SHORTEST_STEP = 1e-10;
const MOST_ITERATIONS = 100;
/** The shares of a failed move that are tried, in turn, to find how far it can go. */
const RETREATS = [1, 1 / 2, 1 / 4, 1 / 16, 1 / 256];

export interface Trial {
  readonly z: Float64Array;
  readonly residuals: Float64Array;
}

export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Undefined where the model fails. */
export type Evaluate<T extends Trial> = (z: Float64Array) => Promise<T | undefined>;

export interface Minimum<T extends Trial> {
  readonly trial: T;
  /** The Jacobian there, by columns. */
  readonly columns: readonly Float64Array[];
  readonly converged: boolean;
  /** The coordinates that the last step could not move as far as it wanted, because the model fails there. */
  readonly blocked: readonly number[];
}

export function sumOfSquares({ residuals }: Trial): number {
  return dot(residuals, residuals);
}

/** Levenberg–Marquardt within bounds, for coordinates in which 1 is a large step. Yields each better point. */
export async function* levenbergMarquardt<T extends Trial>(
  evaluate: Evaluate<T>,
  start: T,
  bounds: Bounds,
): AsyncGenerator<T, Minimum<T>> {
  let trial = start;
  let damping = 1e-4;
  let blocked: number[] = [];

  for (let iteration = 0; ; iteration++) {
    const columns = await jacobian(evaluate, trial, bounds);
    if (iteration === MOST_ITERATIONS) return { trial, columns, converged: false, blocked };
    const model = new LinearModel(columns, trial);
    const sum = sumOfSquares(trial);
    let limits = bounds;
    blocked = [];

    for (;;) {
      let z = model.minimum(damping, limits);
      while (distance(z, trial.z) > LONGEST_STEP) z = model.minimum((damping *= 2), limits);
      const promised = model.gain(z);
      if (!(Math.abs(promised) > LEAST_GAIN * sum) || distance(z, trial.z) < SHORTEST_STEP) {
        return { trial, columns, converged: true, blocked };
      }
      const next = promised > 0 ? await evaluate(z) : trial;
      if (!next && limits === bounds) {
        limits = await withinWalls(evaluate, trial.z, z, bounds);
        blocked = [...z.keys()].filter((k) => z[k] < limits.lower[k] || z[k] > limits.upper[k]);
        if (blocked.length > 0) continue;
      }
      const gain = next ? sum - sumOfSquares(next) : 0;
      if (!(gain > Math.abs(promised) / 4)) damping *= 5;
      else if (gain > 0.75 * promised) damping = Math.max(damping / 10, LEAST_DAMPING);
      if (!next || !(gain > 0)) continue;

      trial = next;
      break;
    }
    yield trial;
  }
}

function distance(first: Float64Array, second: Float64Array): number {
  return maxNorm(first.map((value, k) => value - second[k]));
}

/** Forward differences, all at once; backward at a bound or where the model fails ahead. */
function jacobian<T extends Trial>(
  evaluate: Evaluate<T>,
  { z, residuals }: T,
  { upper }: Bounds,
): Promise<Float64Array[]> {
  const column = async (k: number) => {
    const first = z[k] + DIFFERENCE > upper[k] ? -DIFFERENCE : DIFFERENCE;
    for (const shift of [first, -first]) {
      const moved = await evaluate(z.with(k, z[k] + shift));
      if (moved) return moved.residuals.map((value, i) => (value - residuals[i]) / shift);
    }
    return new Float64Array(residuals.length);
  };
  return Promise.all(Array.from(z, (_, k) => column(k)));
}

/**
 * After a failed step: bounds, for this iteration, on each coordinate whose move fails by itself, such as
 * an order that passes 1. The others can then go on along that wall.
 */
async function withinWalls<T extends Trial>(
  evaluate: Evaluate<T>,
  from: Float64Array,
  to: Float64Array,
  bounds: Bounds,
): Promise<Bounds> {
  const [lower, upper] = [bounds.lower.slice(), bounds.upper.slice()];
  const retreat = async (k: number) => {
    const move = to[k] - from[k];
    let reached = 0;
    for (const share of RETREATS) {
      if (!(await evaluate(from.with(k, from[k] + share * move)))) continue;
      reached = share;
      break;
    }
    if (reached < 1) (move > 0 ? upper : lower)[k] = from[k] + reached * move;
  };
  await Promise.all(Array.from(from, (_, k) => retreat(k)));
  return { lower, upper };
}

/** JᵀJ, by rows. */
export function gram(columns: readonly Float64Array[]): Float64Array {
  return Float64Array.from(columns.flatMap((first) => columns.map((second) => dot(first, second))));
}

/** The residuals as a linear function of the coordinates, around one trial. */
class LinearModel {
  private readonly columns: readonly Float64Array[];
  private readonly trial: Trial;
  private readonly normal: Float64Array;
  private readonly descent: Float64Array;

  constructor(columns: readonly Float64Array[], trial: Trial) {
    const normal = gram(columns);
    // Scaled, so that the damping is a pure number.
    const size = maxNorm(normal) || 1;
    this.columns = columns;
    this.trial = trial;
    this.normal = normal.map((entry) => entry / size);
    this.descent = Float64Array.from(columns, (column) => -dot(column, trial.residuals) / size);
  }

  /** The damped minimum. A coordinate that would leave its bounds is held there, and the rest solved again. */
  minimum(damping: number, { lower, upper }: Bounds): Float64Array {
    const { z } = this.trial;
    const count = z.length;
    const matrix = this.normal.slice();
    const [rhs, step] = [this.descent.slice(), new Float64Array(count)];
    const held = new Map<number, number>();
    const clamp = (k: number, value: number) => Math.min(upper[k], Math.max(lower[k], value));
    const hold = (k: number, at: number) => {
      held.set(k, at);
      matrix.fill(0, k * count, (k + 1) * count)[k * count + k] = 1;
      rhs[k] = at - z[k];
    };
    for (let k = 0; k < count; k++) {
      matrix[k * count + k] += damping;
      if (rhs[k] > 0 ? z[k] >= upper[k] : z[k] <= lower[k]) hold(k, z[k]);
    }
    for (;;) {
      new HouseholderQr(matrix, count, count).solve(rhs, step);
      const next = z.map((value, k) => held.get(k) ?? clamp(k, value + step[k]));
      const excess = z.map((value, k) => (held.has(k) ? 0 : Math.abs(value + step[k] - next[k])));
      const worst = excess.indexOf(maxNorm(excess));
      if (!(excess[worst] > 0)) return next;
      hold(worst, next[worst]);
    }
  }

  /** By how much the sum of squares should fall. */
  gain(z: Float64Array): number {
    const change = new Float64Array(this.trial.residuals.length);
    this.columns.forEach((column, k) => axpy(z[k] - this.trial.z[k], column, change));
    return -2 * dot(change, this.trial.residuals) - dot(change, change);
  }
}
