/** An input sampled at a set of points. */
export interface Field {
  readonly size: number;
  /** The same at every point. */
  readonly uniform: boolean;
  /** The same at every time, and free of the unknowns: a matrix made of such fields is factored once. */
  readonly steady: boolean;
  /** Zero everywhere and always. */
  readonly zero: boolean;
  /**
   * One value a point, finite and in range. The array belongs to the field: do not write to it. It is
   * computed again only when its arguments matter and have changed.
   */
  at(t: number, state?: Readonly<Record<string, Float64Array>>): Float64Array;
  /** The one value of a uniform field, without filling an array. */
  valueAt(t: number): number;
}
