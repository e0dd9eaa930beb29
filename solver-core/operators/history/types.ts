import type { Field } from "../../problem/field.ts";
import type { Step, TimeAxis } from "../../problem/time.ts";

export interface MemoryTerm {
  readonly order: Field;
  /** 1 when left out. */
  readonly capacity?: Field | undefined;
}

export interface HistorySettings {
  /** The number of points. A uniform field may have any size. */
  readonly size: number;
  readonly time: TimeAxis;
  readonly terms: readonly MemoryTerm[];
  /** Whether the past is weighed with the present order (the default) or with the order that it had then. */
  readonly memory?: "current" | "hidden" | undefined;
  /** Left out, the quicker of "direct" and "fast". */
  readonly method?: "direct" | "fast" | "rf-l1" | "f-l1" | undefined;
  /** The relative error allowed in the kernel by "fast"; 1e-8 when left out. */
  readonly tolerance?: number | undefined;
}

/**
 * The sum Σ_m capacity_m·Σ_(k≤n) b_(n,k)·Δ_k over the increments Δ_k of a run. Call `begin` and `record` once for
 * each step, in turn. `lead` and `past` are the same two arrays throughout: do not write to them.
 */
export interface History {
  /** "fast history, 23 modes", "direct history". */
  readonly summary: string;
  /** At each point, Σ_m capacity_m·b_(n,n). */
  readonly lead: Float64Array;
  /** At each point, Σ_m capacity_m·Σ_(k<n) b_(n,k)·Δ_k. */
  readonly past: Float64Array;
  /** `lead` is the same at every step, so a matrix can be factored once. */
  readonly steadyLead: boolean;
  /** Fills `lead` and `past`: the memory term is lead·Δ_n + past. */
  begin(step: Step): void;
  /** Takes a copy of Δ_n. */
  record(increment: Float64Array): void;
}

/** What sets one discrete derivative apart from the others. */
export interface Form {
  /** How many increments before Δ_n are weighed exactly, by `nearWeight`. The older ones make the far sum. */
  readonly near: number;
  /** With a steady order, b_(n,k) depends on n − k alone. */
  readonly convolution: boolean;
  /** The whole part taken off each order to bring it into [0, 1]. */
  readonly wholeOrder?: number;
  /** Starts a step, and returns the time at which its coefficients are read. */
  begin(step: Step): number;
  /** The time at which a step's hidden order is read, if that is another. */
  hiddenTime?(step: Step): number;
  /** b_(n,n−lag) for lag ≤ near, in units of τ_n^(−a)/Γ(2−a). Left out, it is 1. */
  nearWeight?(order: number, lag: number): number;
  direct(): DirectRule;
  readonly modes: ModeRule;
}

/** The weights of the far sum, one by one. */
export interface DirectRule {
  /** Works out what the weights of step n share among all orders. */
  prepare(n: number): void;
  /** out[k] = b_(n,k) for k = first..last. */
  fill(order: number, first: number, last: number, out: Float64Array): void;
}

/** A function of the lag r ≥ 1 and the order a that falls like r^(−a), to be fitted by exponentials. */
export interface LagKernel {
  readonly name: string;
  value(lag: number, order: number): number;
}

/** Fills the coefficients of H_j += decay_j·H_j + feed_j·Δ_(n−1−near), for the first `count` modes. */
export type ModeStepper = (n: number, count: number, decay: Float64Array, feed: Float64Array) => void;

/** The far sum as Σ_j W_j(a)·H_j. */
export interface ModeRule {
  readonly kernel: LagKernel;
  /** The shortest lag in the far sum of step n. It never falls as n grows. */
  shortestLag(n: number): number;
  /** On equal steps it is called for the first two far sums only. */
  stepper(rates: Float64Array): ModeStepper;
  /** Multiplies this step's weights, which all points share, by a factor for each mode. */
  reweigh?(rates: Float64Array, weights: Float64Array): void;
}

/** One way to evaluate Σ_m capacity_m·Σ_(k<n−near) b_(n,k)·Δ_k. */
export interface FarSum {
  readonly summary: string;
  /** Holds Δ_(n−1−near) when `add` is called. */
  readonly incoming: Float64Array;
  readonly past: Float64Array;
  /** Adds the sum of step n to `past`. Called for each n from near + 2 on. */
  add(n: number): void;
}
