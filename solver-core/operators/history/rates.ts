export const DEFAULT_TOLERANCE = 1e-8;

/** The rates of an exponential sum, with lags counted in units of the shortest one. */
export interface Rates {
  readonly tolerance: number;
  /** The longest lag served. */
  readonly range: number;
  /** Rising from μ_0 = 0: the slow ones like j², the fast ones geometrically. */
  readonly values: Float64Array;
}

/** Rates that carry r^(−a) to a relative `tolerance`, for every order in [0, 1] and 1 ≤ r ≤ `span`. */
export function modeRates(span: number, tolerance: number): Rates {
  const digits = Math.log(1 / tolerance);
  const spacing = Math.PI ** 2 / (digits + 4.8);
  const fastest = 0.62 * digits;
  const count = 1 + Math.ceil((2 / spacing) * Math.asinh(Math.sqrt((fastest * Math.max(span, 30)) / 5)));
  const shape = (j: number) => 5 * Math.sinh((j * spacing) / 2) ** 2;
  const range = shape(count - 1) / fastest;
  return { tolerance, range, values: Float64Array.from({ length: count }, (_, j) => shape(j) / range) };
}

/** A mode is spent once rate × lag passes this. */
export function spentExponent(tolerance: number): number {
  return Math.log(1 / tolerance) + 8;
}
