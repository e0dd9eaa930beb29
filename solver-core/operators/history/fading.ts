import { ChebyshevBasis } from "../../numerics/chebyshev-basis.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { axpy, combine } from "../../numerics/vector.ts";
import type { Field } from "../../problem/field.ts";
import type { TimeAxis } from "../../problem/time.ts";
import { requireRoom } from "./choice.ts";

/** e^(−37) is below the rounding of a double. */
const FORGOTTEN = 37;
/** The least range of ln c, which keeps the interpolation points apart. */
const NARROWEST = 1e-6;
/** Steps looked at between two yields. */
const SLICE = 100_000;

/**
 * The L1 rule for the Caputo–Fabrizio derivative, whose kernel is exp(−α·lag/(1 − α))/(1 − α), on equal steps:
 * D^α u = ρ·(Δ_n + past), where past = Σ_(j≥1) e^(−cj)·Δ_(n−j), Δ is a step's increment and c = ατ/(1 − α).
 */
export interface FadingSum {
  /** out −= past, at a step of this order. */
  subtractPast(order: number, out: Float64Array): void;
  record(increment: Float64Array): void;
}

export interface FadingHistory {
  readonly summary: string;
  /** An empty sum, for one real field. */
  createSum(): FadingSum;
}

interface FadingSettings {
  readonly size: number;
  readonly time: TimeAxis;
  /** Uniform in space. */
  readonly order: Field;
  readonly method: "fast" | "direct" | undefined;
  readonly tolerance: number;
}

function decayPerStep(order: number, tau: number): number {
  return (order * tau) / (1 - order);
}

/** ρ = (1 − e^(−c))/(ατ), which is 1 at order 0 and 1/τ at order 1. */
export function fadingLead(order: number, tau: number): number {
  const c = decayPerStep(order, tau);
  return c < Number.EPSILON ? 1 / (1 - order) : -Math.expm1(-c) / (order * tau);
}

export function* fadingHistory(settings: FadingSettings): Progress<FadingHistory> {
  const { size, time, order, tolerance } = settings;
  const tau = time.tau(1);
  if (order.steady) {
    const [decay, weights] = [decayPerStep(order.valueAt(time.end), tau), [1]];
    return { summary: "exact history, 1 mode", createSum: () => modeSum(size, [decay], () => weights) };
  }

  // Below this decay, nothing fades by more than the tolerance in the whole run.
  const lasting = tolerance / time.count;
  let [slowest, least, most] = [Infinity, FORGOTTEN, lasting];
  for (const { n, t } of time.steps()) {
    const c = decayPerStep(order.valueAt(t), tau);
    slowest = Math.min(slowest, c);
    if (c > lasting && c < FORGOTTEN) [least, most] = [Math.min(least, c), Math.max(most, c)];
    if (n % SLICE === 0) yield n / time.count;
  }
  const window = Math.max(1, Math.min(time.count, Math.ceil(FORGOTTEN / slowest)));
  // e^(−cj) is at most 1 in the strip |Im ln c| < π/2, which sets how fast its interpolant in ln c converges.
  const width = Math.max(NARROWEST, Math.log(most / least));
  const count = 1 + Math.ceil(-Math.log(tolerance) / Math.asinh(Math.PI / width));

  if ((settings.method ?? (window < 3 * count ? "direct" : "fast")) === "direct") {
    requireRoom(16 * size * window, "the direct sum", `${window} steps on ${size} points`);
    return { summary: "direct history", createSum: () => directSum(size, window, tau) };
  }
  const basis = new ChebyshevBasis(count, Math.log(least), Math.log(least) + width);
  const decays = [...basis.nodes.map(Math.exp), ...(slowest <= lasting ? [0] : [])];
  const weights = new Float64Array(decays.length);
  const weigh = (alpha: number) => {
    const c = decayPerStep(alpha, tau);
    weights.fill(0);
    if (c <= lasting) weights[count] = 1;
    else if (c < FORGOTTEN) basis.evaluate(Math.log(c), weights);
    return weights;
  };
  return { summary: `fast history, ${decays.length} modes`, createSum: () => modeSum(size, decays, weigh) };
}

/** Each mode is the exact sum for one fixed decay, and `weigh` blends them for the present order. */
function modeSum(size: number, decays: number[], weigh: (order: number) => ArrayLike<number>): FadingSum {
  const modes = decays.map(() => new Float64Array(size));
  const factors = decays.map((c) => Math.exp(-c));
  return {
    subtractPast(order, out) {
      const weights = weigh(order);
      for (let k = 0; k < modes.length; k++) axpy(-weights[k], modes[k], out);
    },
    record(increment) {
      for (let k = 0; k < modes.length; k++) combine(factors[k], modes[k], factors[k], increment, modes[k]);
    },
  };
}

/** It keeps the last `window` increments in a ring. */
function directSum(size: number, window: number, tau: number): FadingSum {
  const increments = Array.from({ length: window }, () => new Float64Array(size));
  let count = 0;
  return {
    subtractPast(order, out) {
      const c = decayPerStep(order, tau);
      for (let j = 1; j <= Math.min(count, window, FORGOTTEN / c); j++)
        axpy(-Math.exp(-c * j), increments[(count - j) % window], out);
    },
    record(increment) {
      increments[count++ % window].set(increment);
    },
  };
}
