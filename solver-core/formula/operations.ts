// What each operation gives for one set of arguments. NaN in gives NaN out, comparisons included.
import {
  besselJ,
  digamma,
  erf,
  erfc,
  gamma,
  gammainc,
  hyp1f1,
  hyp2f1,
  logGamma,
  mittagLeffler,
} from "../numerics/special/index.ts";

export const less = (a: number, b: number) => (a < b ? 1 : a >= b ? 0 : NaN);
export const atMost = (a: number, b: number) => (a <= b ? 1 : a > b ? 0 : NaN);
export const equal = (a: number, b: number) => (a === b ? 1 : Number.isNaN(a - b) ? NaN : 0);
export const choose = (c: number, a: number, b: number) => (c === 0 ? b : Number.isNaN(c) ? NaN : a);
export const power = (a: number, b: number) => (Number.isNaN(a) ? NaN : a ** b);

export const OPERATIONS = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  negate: (a) => -a,
  power,
  less,
  atMost,
  equal,
  if: choose,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  atan2: Math.atan2,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  sech: (a) => 1 / Math.cosh(a),
  exp: Math.exp,
  log: Math.log,
  sqrt: Math.sqrt,
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  min: Math.min,
  max: Math.max,
  gamma,
  logGamma,
  digamma,
  erf,
  erfc,
  gammainc,
  ml: mittagLeffler,
  hyp1f1,
  hyp2f1,
  besselj: besselJ,
} satisfies Record<string, (...args: number[]) => number>;

export type Operation = keyof typeof OPERATIONS;

/** `args` is v, v1, f1, v2, f2, … Gives the value at v, or the slope on its right. */
export function interpolate(args: Float64Array, slope: boolean): number {
  const v = args[0];
  const last = args.length - 2;
  if (Number.isNaN(v)) return NaN;
  if (v < args[1]) return slope ? 0 : args[2];
  if (v >= args[last]) return slope ? 0 : args[last + 1];
  let low = 1;
  for (let high = last; high - low > 2;) {
    const middle = ((low + high) >> 1) | 1;
    if (args[middle] <= v) low = middle;
    else high = middle;
  }
  const rate = (args[low + 3] - args[low + 1]) / (args[low + 2] - args[low]);
  return slope ? rate : args[low + 1] + rate * (v - args[low]);
}

export function knotsAscend(args: Float64Array): boolean {
  for (let i = 1; i < args.length; i += 2) if (!(args[i] >= args[Math.max(1, i - 2)])) return false;
  return true;
}
