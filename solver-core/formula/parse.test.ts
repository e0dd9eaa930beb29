import fc from "fast-check";
import { expect, test } from "vitest";
import { LongtailError } from "../errors.ts";
import { faultOf, valueOf } from "../testing/formulas.ts";
import { createScope, formulaToLatex, namesIn } from "./index.ts";

const [x, t] = [0.7, 1.3];

test.each([
  ["2x", 2 * x],
  ["sin(pi x)", Math.sin(Math.PI * x)],
  ["3(x+1)^2", 3 * (x + 1) ** 2],
  ["(x+1)(x-1)", x * x - 1],
  ["x**2", x * x],
  ["x.^2.*t./2", (x * x * t) / 2],
  ["2.^x", 2 ** x],
  ["3 − 2×x·t", 3 - 2 * x * t],
  ["2πx", 2 * Math.PI * x],
  ["2𝜋𝑥", 2 * Math.PI * x],
  ["x²t⁻¹", (x * x) / t],
  ["ln(x) + Sin(t) + EXP(1)", Math.log(x) + Math.sin(t) + Math.E],
  ["np.exp(-x) * np.pi", Math.exp(-x) * Math.PI],
  ["α₀ + alpha0 + λ", 4],
  ["Γ(3) + Gamma(4)", 8],
  ["√x + √(t)", Math.sqrt(x) + Math.sqrt(t)],
  ["-x^2", -x * x],
  ["2^3^2", 512],
  ["2^-x", 2 ** -x],
  ["1 - 2 - 3", -4],
  ["8/4/2*3", 3],
  ["x^2 t", x * x * t],
  ["e^{-x}[1 + t]", Math.exp(-x) * (1 + t)],
  ["1e−3 + .5E1 + 2e", 5.001 + 2 * Math.E],
  ["x < 1 and not t < 1", 1],
  ["1 or 0 and 0", 1],
  ["x ≥ 1 || t ~= 1.3", 0],
  ["x < 1 AND t > 1", 1],
  ["max(0,5)", 5],
  ["\u00a0x +\n t\u200b", x + t],
])("reads %j", (source, expected) => {
  expect(valueOf(source, { x, t }, { alpha0: 1, lambda: 2 })).toBeCloseTo(expected, 12);
});

test.each([
  ["1/2x", ["(1/2)*x", "1/(2*x)"]],
  ["t + 1/2(x+1)", ["t + (1/2)*(x+1)", "t + 1/(2*(x+1))"]],
  ["e^2x", ["(e^2)*x", "e^(2*x)"]],
  ["e^-x t", ["(e^-x)*t", "e^(-x*t)"]],
  ["√2x", ["(√2)*x", "√(2*x)"]],
  ["1,500", ["1.500", "1500"]],
  ["x 2", ["x*2", "x^2"]],
  ["0 < x < 1", ["0 < x and x < 1", "(0 < x) < 1"]],
  ["sin^2(x)", ["sin(x)^2", "sin(sin(x))"]],
  ["sin^-1(x)", ["asin(x)", "sin(x)^-1"]],
  ["sin x + 1", ["sin(x) + 1", "sin(x + 1)"]],
  ["a(t)", ["a", "a*(t)"]],
  ["0,5", ["0.5"]],
  ["exp(0,5*x)", ["exp(0.5*x)"]],
  ["sin x", ["sin(x)"]],
  ["2*(x", ["2*(x)"]],
  ["xt", ["x*t"]],
  ["xt^2", ["x*t^2"]],
  ["sqr(x)", ["sqrt(x)"]],
])("refuses %j and offers its readings", (source, readings) => {
  const define = { a: "1 + t" };
  expect(faultOf(source, define).fixes!.map((fix) => fix.text)).toEqual(readings);
  for (const reading of readings) expect(valueOf(reading, { x, t }, define)).not.toBeNaN();
});

test.each([
  ["", /empty/, [0, 0]],
  ["x +", /missing after "\+"/, [2, 3]],
  ["x)", /no opening bracket/, [1, 2]],
  ["|x|", /abs\(v\)/, [0, 1]],
  ["ml(1, x)", /takes 3 arguments, not 2/, [0, 8]],
  ["1 + y", /cannot depend on y/, [4, 5]],
  ["1e999", /too large/, [0, 5]],
  ["sum(1, 2, 3, 4)", /names its variable/, [7, 8]],
  ["interp(x, 1, 0, 0, 1)", /must ascend/, [16, 17]],
  ["0,5", /the number 0.5 or as the two values 0 and 5/, [0, 3]],
])("marks the place of the fault in %j", (source, reason, span) => {
  expect(faultOf(source)).toMatchObject({ key: "f", reason: expect.stringMatching(reason), span });
});

test("named formulas come in any order, and may not shadow or circle", () => {
  expect(valueOf("b", { x }, { b: "2a", a: "x + 1" })).toBeCloseTo(3.4, 14);
  for (const name of ["x", "pi", "π", "sin", "and", "2a", ""])
    expect(() => createScope({ [name]: 1 })).toThrow(`define.${name}: `);
  expect(() => createScope({ a: "b", b: "1 + a" })).toThrow(/defined through itself/);
  expect(() => createScope({ α: 1, alpha: 2 })).toThrow(/the same name/);
  expect(() => createScope({ a: "oops" }).checkUnused()).toThrow(/^define.a: unknown name "oops"/);
  expect(faultOf("2*speed").unknownName).toBe("speed");
  expect(namesIn("a*sum(k*x, k, 1, n) + pi")).toEqual(["a", "x", "n"]);
});

test.each(["__proto__", "constructor", "toString", "hasOwnProperty"])("%s is only a name", (name) => {
  expect(faultOf(name).unknownName).toBe(name);
  expect(faultOf(`${name}(x)`).unknownName).toBe(name);
  expect(valueOf(`2*${name}`, {}, JSON.parse(`{"${name}": 3}`))).toBe(6);
  expect(valueOf(`sum(${name}, ${name}, 1, 3)`)).toBe(6);
  const formula = createScope({}, [name]).compile(`${name}^2`, "f", [name]);
  const state = Object.fromEntries([[name, Float64Array.of(3, 4)]]);
  expect([...formula.derivative(name).over({ size: 2, coordinates: {} })(0, state)]).toEqual([6, 8]);
});

test("any text gives a formula or a typed error that points inside it", () => {
  const word = fc.constantFrom(
    ..."x t a 0 2 1.5 e π ( ( ) ) [ , , + - * / ^ ² √ ! < = and not sin if sum integral interp ml . _".split(
      " ",
    ),
    " ",
  );
  const soup = fc.array(word, { maxLength: 12 }).map((words) => words.join(""));
  fc.assert(
    fc.property(fc.oneof(soup, soup, fc.string({ unit: "binary" })), (source) => {
      try {
        createScope({ a: "2t" }).compile(source, "f", ["x", "t"]).derivative("x");
        formulaToLatex(source);
      } catch (error) {
        if (!(error instanceof LongtailError)) throw error;
        const [from, to] = error.fault.span!;
        expect(0 <= from && from <= to && to <= source.length).toBe(true);
      }
    }),
    { seed: 2, numRuns: 10_000 },
  );
});
