import type { Point, Scenario } from "../../problem/scenario.ts";
import type { Result } from "../../run/result.ts";

/** Solves one scenario. Calls overlap, so a pool can spread them. An AbortError ends the fit. */
export type Runner = (scenario: Scenario) => Promise<Result>;

/** What was measured at one place. */
export interface Station {
  /** Left out for an ordinary equation. */
  readonly at?: Point;
  /** By default the model's main field. */
  readonly field?: string;
  readonly t: readonly number[];
  readonly values: readonly number[];
}

/** A number of `define` that the fit may move. It starts at its value in the scenario. */
export interface FreeNumber {
  readonly name: string;
  readonly min?: number;
  readonly max?: number;
}

export interface FitData {
  readonly scenario: Scenario;
  readonly stations: readonly Station[];
  /** Logarithmic residuals weigh the tail like the peak. */
  readonly residuals?: "linear" | "logarithmic";
  /** The level below which logarithmic residuals turn linear; by default a thousandth of the largest value. */
  readonly floor?: number;
}

export interface FitRequest extends FitData {
  readonly free: readonly FreeNumber[];
  /** False keeps a river's fit from also trying the start that the moments of the data give. */
  readonly moments?: boolean;
}

/** The model beside one station's data. */
export interface FitCurve {
  /** The model at every time level. */
  readonly t: Float64Array;
  readonly values: Float64Array;
  /** The measurements that were used: those within the scenario's time. */
  readonly measured: { readonly t: Float64Array; readonly values: Float64Array };
  /** Model minus measurement, on the scale of the fit. */
  readonly residuals: Float64Array;
}

export interface FitState {
  readonly parameters: Readonly<Record<string, number>>;
  /** The request's scenario with these values. */
  readonly scenario: Scenario;
  /** In the unit of the data, whichever residuals are minimised. */
  readonly rmse: number;
  /** One for each station. */
  readonly curves: readonly FitCurve[];
  readonly iterations: number;
  readonly runs: number;
}

export interface FitResult extends FitState {
  /** In each parameter's own unit; null where it does not move the curves at all. */
  readonly standardErrors: Readonly<Record<string, number | null>>;
  /** Rows and columns in the order of `parameters`. */
  readonly correlations: readonly (readonly (number | null)[])[];
  /** Akaike's criterion. Lower is better, among fits to the same data with the same residuals. */
  readonly aic: number;
  /** For `dead-zone` with exchange, from the inlet to the farthest station. */
  readonly damkohler?: number;
  readonly observations: number;
  readonly converged: boolean;
  /** The parameters that the data do not pin down; `warnings` says why. */
  readonly undetermined: readonly string[];
  /** Each is "key: reason". */
  readonly warnings: readonly string[];
}

export type FitEvent =
  | { readonly type: "iterate"; readonly state: FitState }
  | { readonly type: "result"; readonly result: FitResult };
