// One loop for each common operation, so that the engine compiles each for its own arithmetic.
import { ARITHMETIC, arithmetic, LONG } from "../kernels/arithmetic.ts";
import { gamma } from "../numerics/special/index.ts";
import { atMost, choose, equal, less, type Operation, OPERATIONS, power } from "./operations.ts";

/**
 * An argument is as long as `out`, or one number that stands for every point: `i & mask` reads either.
 * `out` may be one of the arguments.
 */
type Sweep = (out: Float64Array, a: Float64Array, b: Float64Array, c: Float64Array, d: Float64Array) => void;

const maskOf = (values: Float64Array) => (values.length === 1 ? 0 : -1);

const SWEEPS: Partial<Record<Operation, Sweep>> = {
  add(out, a, b) {
    const p = maskOf(a);
    const q = maskOf(b);
    for (let i = 0; i < out.length; i++) out[i] = a[i & p] + b[i & q];
  },
  subtract(out, a, b) {
    const p = maskOf(a);
    const q = maskOf(b);
    for (let i = 0; i < out.length; i++) out[i] = a[i & p] - b[i & q];
  },
  multiply(out, a, b) {
    const p = maskOf(a);
    const q = maskOf(b);
    for (let i = 0; i < out.length; i++) out[i] = a[i & p] * b[i & q];
  },
  divide(out, a, b) {
    const p = maskOf(a);
    const q = maskOf(b);
    for (let i = 0; i < out.length; i++) out[i] = a[i & p] / b[i & q];
  },
  less(out, a, b) {
    const p = maskOf(a);
    const q = maskOf(b);
    for (let i = 0; i < out.length; i++) out[i] = less(a[i & p], b[i & q]);
  },
  atMost(out, a, b) {
    const p = maskOf(a);
    const q = maskOf(b);
    for (let i = 0; i < out.length; i++) out[i] = atMost(a[i & p], b[i & q]);
  },
  equal(out, a, b) {
    const p = maskOf(a);
    const q = maskOf(b);
    for (let i = 0; i < out.length; i++) out[i] = equal(a[i & p], b[i & q]);
  },
  min(out, a, b) {
    const p = maskOf(a);
    const q = maskOf(b);
    for (let i = 0; i < out.length; i++) out[i] = Math.min(a[i & p], b[i & q]);
  },
  max(out, a, b) {
    const p = maskOf(a);
    const q = maskOf(b);
    for (let i = 0; i < out.length; i++) out[i] = Math.max(a[i & p], b[i & q]);
  },
  power(out, a, b) {
    const p = maskOf(a);
    const q = maskOf(b);
    if (p === 0 && q !== 0 && a[0] > 0 && a[0] < Infinity) {
      // As in t^order(x): an exponential is several times cheaper than a power.
      const logarithm = Math.log(a[0]);
      for (let i = 0; i < out.length; i++)
        out[i] = Number.isInteger(b[i]) ? a[0] ** b[i] : Math.exp(b[i] * logarithm);
    } else {
      for (let i = 0; i < out.length; i++) out[i] = power(a[i & p], b[i & q]);
    }
  },
  if(out, a, b, c) {
    const p = maskOf(a);
    const q = maskOf(b);
    const r = maskOf(c);
    for (let i = 0; i < out.length; i++) out[i] = choose(a[i & p], b[i & q], c[i & r]);
  },
  negate(out, a) {
    for (let i = 0; i < out.length; i++) out[i] = -a[i];
  },
  sech(out, a) {
    for (let i = 0; i < out.length; i++) out[i] = 1 / Math.cosh(a[i]);
  },
  gamma(out, a) {
    for (let i = 0; i < out.length; i++) out[i] = gamma(a[i]);
  },
  sin(out, a) {
    for (let i = 0; i < out.length; i++) out[i] = Math.sin(a[i]);
  },
  cos(out, a) {
    for (let i = 0; i < out.length; i++) out[i] = Math.cos(a[i]);
  },
  tanh(out, a) {
    for (let i = 0; i < out.length; i++) out[i] = Math.tanh(a[i]);
  },
  exp(out, a) {
    for (let i = 0; i < out.length; i++) out[i] = Math.exp(a[i]);
  },
  log(out, a) {
    for (let i = 0; i < out.length; i++) out[i] = Math.log(a[i]);
  },
  sqrt(out, a) {
    for (let i = 0; i < out.length; i++) out[i] = Math.sqrt(a[i]);
  },
  abs(out, a) {
    for (let i = 0; i < out.length; i++) out[i] = Math.abs(a[i]);
  },
};

/** The rarer functions share a loop: each costs far more than the call to it. */
export function sweepOf(op: Operation, arity: number): Sweep {
  const code = (ARITHMETIC as readonly string[]).indexOf(op);
  if (code >= 0) {
    const short = SWEEPS[op]!;
    return (out, a, b, c, d) => (out.length < LONG ? short(out, a, b, c, d) : arithmetic(code, out, a, b));
  }
  const f: (...values: number[]) => number = OPERATIONS[op];
  return (
    SWEEPS[op] ??
    ((out, a, b, c, d) => {
      const p = maskOf(a);
      const q = maskOf(b);
      const r = maskOf(c);
      const s = maskOf(d);
      if (arity === 1) for (let i = 0; i < out.length; i++) out[i] = f(a[i]);
      else for (let i = 0; i < out.length; i++) out[i] = f(a[i & p], b[i & q], c[i & r], d[i & s]);
    })
  );
}
