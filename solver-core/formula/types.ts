import type { Graph, Node } from "./graph.ts";
import type { Routine } from "./tape.ts";

/** Coordinates of a set of points: one array for each variable that is fixed at them. */
export interface Points {
  readonly size: number;
  readonly coordinates: Readonly<Record<string, Float64Array>>;
}

/**
 * A formula tied to a set of points. `state` holds the variables that change point by point between
 * calls, such as `u`. The array returned belongs to the evaluator and is overwritten by its next call.
 */
export interface Evaluator {
  (t: number, state?: Readonly<Record<string, Float64Array>>): Float64Array;
  /**
   * On a grid where the formula separates: the terms of its sum, each as finite factors along x, y and z. It gives
   * nothing at a time when they are too large to trust.
   */
  readonly factors?: (t: number) => readonly (readonly Float64Array[])[] | undefined;
}

/** A checked formula, with the named formulas of `define` put in. Values may be NaN or infinite. */
export interface Formula {
  /** Its operations, for the functions of this folder that take formulas apart. */
  readonly graph: Graph;
  readonly root: Node;
  /** Its value, if it depends on no variable. */
  readonly constant: number | undefined;
  /** Whether it reads any of these variables. */
  dependsOn(...variables: string[]): boolean;
  derivative(variable: string): Formula;
  /** The same formula with variables renamed, such as `{ x: "y" }`. */
  rename(names: Readonly<Record<string, string>>): Formula;
  effort(sampling: Sampling): Effort;
  /** For whole arrays. Parts that are constant, or fixed at the points, are computed once. */
  over(points: Points): Evaluator;
  /** For one point at a time: `values[i]` is the value of `variables[i]`. */
  scalar(variables: readonly string[]): (values: ArrayLike<number>) => number;
  /** The same, for a caller that writes the variables into the routine's frame. */
  routine(variables: readonly string[]): Routine;
}

/** How a run reads a formula. */
export interface Sampling {
  readonly points: number;
  readonly steps: number;
  /** The far end of each axis. */
  readonly largest: Readonly<Record<string, number>>;
}

/** An estimate for a whole run: its operations, and the numbers that it keeps. */
export interface Effort {
  readonly operations: number;
  readonly numbers: number;
}

/** The names of a scenario's `define`, parsed once and shared by its formulas. */
export interface Scope {
  /** Throws a LongtailError that names `key` if the source is malformed or reads another variable. */
  compile(source: string | number, key: string, variables: readonly string[]): Formula;
  /**
   * Refuses an unknown name in a named formula that no compiled formula has read. Call it last: until
   * then, any name may turn out to be bound by an `integral` or `sum` at the place of use.
   */
  checkUnused(): void;
}
