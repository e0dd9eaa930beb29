/**
 * A parameter such as c − a, with what rounding took from it. Beside a negative whole number, that rest is a
 * fair part of the distance to the pole of Γ, and the function is proportional to that distance.
 */
export interface Parameter {
  readonly value: number;
  readonly rest: number;
}

export function exactly(value: number): Parameter {
  return { value, rest: 0 };
}

/** x − y, by Knuth's two-sum. A result that rounds to a whole number, as 0.1 − 2.1 does, is taken to mean it. */
export function difference(x: Parameter, y: number): Parameter {
  const rounded = x.value - y;
  const taken = x.value - rounded;
  const rest = x.value - (rounded + taken) + (taken - y) + x.rest;
  const value = rounded + rest;
  return { value, rest: Number.isInteger(value) ? 0 : rest - (value - rounded) };
}

/** x + k for a whole k, accurate even where it is nearly 0. */
export function plus(x: Parameter, k: number): number {
  return x.value + k + x.rest;
}

/** Γ(x.value)/Γ(x), which differs from 1 only beside a pole. */
export function poleFactor({ value, rest }: Parameter): number {
  return value < 0 && rest !== 0 ? 1 + rest / (value - Math.round(value)) : 1;
}
