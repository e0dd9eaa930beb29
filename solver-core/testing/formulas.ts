import fc from "fast-check";
import { LongtailError } from "../errors.ts";
import { createScope } from "../formula/index.ts";

export const compiled = (source, define = {}) => createScope(define).compile(source, "f", ["x", "t", "u"]);

export function valueOf(source, { x = NaN, t = NaN, u = NaN } = {}, define = {}) {
  return compiled(source, define).scalar(["x", "t", "u"])([x, t, u]);
}

export function faultOf(source, define = {}) {
  try {
    valueOf(source, { x: 1, t: 1, u: 1 }, define);
  } catch (error) {
    if (error instanceof LongtailError) return error.fault;
    throw error;
  }
  throw new Error(`${source} was accepted`);
}

type Sample = { text: string; value(at: Record<string, number>): number };

/** Random formulas in x, t and u, each with a plain function that gives its value. */
export function formulas({ smooth }: { smooth: boolean }) {
  const leaf = fc.oneof(
    fc.constantFrom("x", "t", "u").map((name): Sample => ({ text: name, value: (at) => at[name] })),
    fc.constantFrom(0, 1, 2, 0.5, 3).map((value): Sample => ({ text: String(value), value: () => value })),
  );
  const forms: [string, (a: number, b: number, c: number) => number][] = [
    ["(A + B - C)", (a, b, c) => a + b - c],
    ["(-A*B*C)", (a, b, c) => -a * b * c],
    ["(A/(1 + B^2)*C)", (a, b, c) => (a / (1 + b * b)) * c],
    ["(1 + A²)^sin(B)", (a, b) => (1 + a * a) ** Math.sin(b)],
    ["(2cos(A) tanh(B))", (a, b) => 2 * Math.cos(a) * Math.tanh(b)],
    ["exp(-A^2)", (a) => Math.exp(-a * a)],
    ["sum(A*k + B/k, k, 1, 2)", (a, b) => 3 * a + 1.5 * b],
    ["sum(A, k, 1, 2 + (t > -9))", (a) => 3 * a],
    ["integral(A*s, s, 0, B)", (a, b) => (a * b * b) / 2],
  ];
  if (!smooth) {
    forms.push(
      ["if(x < t, A, B)", (a, b, c) => (c ? a : b)],
      ["(A*!(x >= t or x < 0) + B)", (a, b, c) => a * c + b],
      ["max(A, -B, abs(C))", (a, b, c) => Math.max(a, -b, Math.abs(c))],
      ["interp(A, 0, B, 1, C)", (a, b, c) => b + (c - b) * Math.min(1, Math.max(0, a))],
    );
  }
  const grow = (inner: fc.Arbitrary<Sample>) =>
    fc.tuple(fc.constantFrom(...forms), inner, inner, inner).map(([[form, rule], a, b, c]): Sample => ({
      text: form.replace(/[ABC]/g, (slot) => `(${{ A: a, B: b, C: c }[slot]!.text})`),
      // In a form with no C, the third argument says whether x < t.
      value: (at) => rule(a.value(at), b.value(at), form.includes("C") ? c.value(at) : Number(at.x < at.t)),
    }));
  return grow(fc.oneof(leaf, grow(fc.oneof(leaf, grow(leaf)))));
}
