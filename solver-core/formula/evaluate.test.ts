import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compiled, faultOf, formulas, valueOf } from "../testing/formulas.ts";
import { FUNCTIONS, MAX_FORMULA_LENGTH, parseFormula, printFormula } from "./index.ts";

const close = (value, expected, within = 1e-10) =>
  expect(Math.abs(value - expected), `${value} against ${expected}`).toBeLessThanOrEqual(
    within * Math.max(1, Math.abs(expected)),
  );
const line = (...x) => ({ size: x.length, coordinates: { x: Float64Array.from(x) } });
const ROOT_PI = Math.sqrt(Math.PI);

test.each([
  ["ml(0.5, 1, -30)", 0.0187958888614],
  ["ml(2, 1, -9) - cos(3)", 0],
  ["hyp1f1(0.5, 1.5, -1000)", 0.028024956082],
  ["hyp2f1(1, 1, 2, -50)", Math.log(51) / 50],
  ["gammainc(0.5, 4) - erf(2)", 0],
  ["besselj(0.5, 40)", Math.sin(40) / Math.sqrt(20 * Math.PI)],
  ["gamma(-0.5)", -2 * ROOT_PI],
  ["atan2(1, -1)", 0.75 * Math.PI],
  ["(-2)^3 + 0^0 + floor(-0.5) + sign(-3)", -9],
  ["sum(k^2, k, 1, 10)", 385],
  ["sum(k, k, 3, 2)", 0],
  ["sum(1, k, 0.5, 0.3/0.1)", 3],
  ["sum(sum(j*k, j, 1, k), k, 1, 3)", 25],
  ["sum(sum(k, k, 1, k), k, 1, 3)", 10],
  ["integral(s, s, 2, 0)", -2],
  ["integral(s^-0.5, s, 0, 1)", 2],
  ["integral(s^-0.99, s, 0, 1)", 100],
  ["integral((3 - s)^-0.9, s, 2, 3)", 10],
  ["integral((s - 5)^-0.5*(7 - s)^-0.5, s, 5, 7)", Math.PI],
  ["integral(1/sqrt(1 - s^2), s, -1, 1)", Math.PI],
  ["integral(log(s)*log(1 - s), s, 0, 1)", 2 - Math.PI ** 2 / 6],
  ["integral(abs(s - 0.3), s, 0, 1)", 0.29],
  ["integral(s > 0.3, s, 0, 1)", 0.7],
  ["integral(sin(s)/s, s, -1, 1)", 1.892166140734366],
  ["integral(sin(50s), s, 0, 10)", (1 - Math.cos(500)) / 50],
  ["integral(exp(-s^2), s, -100, 200)", ROOT_PI],
  ["integral(integral((s - r)^-0.5, r, 0, s), s, 0, 1)", 4 / 3],
])("%s", (source, expected) => close(valueOf(source), expected));

test.each([
  "integral(1/s, s, 0, 1)",
  "integral(1/(s - 0.3)^2, s, 0, 1)",
  "integral(sqrt(s), s, -1, 1)",
  "log(-1) < 1",
])("%s has no value", (source) => expect(Number.isFinite(valueOf(source))).toBe(false));

test("a named formula sees the name that its place of use binds", () => {
  close(valueOf("sum(a, k, 1, 3) + integral(a, k, 0, x)", { x: 3 }, { a: "k^2" }), 23);
  close(valueOf("a + integral(a, t, 0, t)", { t: 3 }, { a: "t^2" }), 18);
  close(valueOf("k + sum(k, k, 1, 3)", {}, { k: 10 }), 16);
});

test("interp joins its knots, and is level beyond them", () => {
  const values = compiled("interp(x, 0, 1, 2, 5, 2, 7, 3, t)").over(line(-1, 0, 1, 2, 2.5, 9))(3);
  expect([...values]).toEqual([1, 1, 3, 7, 5, 3]);
  expect(valueOf("interp(x, 1, 4)", { x: 2 })).toBe(4);
});

test.each([
  ["if(x > 0, log(x), 7)", [7, 7, 0]],
  ["if(x == 0, 1, sin(x)/x)*(x < 0.5) + (x > 0 and log(x) == 0)", [Math.sin(1), 1, 1]],
  ["if(x > 0, integral(1/sqrt(s), s, 0, x), 0)", [0, 0, 2]],
  ["if(x == 0, 0, sum(1, k, 1, 1/x))", [0, 0, 1]],
  ["integral(if(x > 0, log(x), 1)*if(s > 0, s, sqrt(-s)), s, 0, 2)", [2, 2, 0]],
  ["integral(s/x, s, 0, x)", [-0.5, 0, 0.5]],
])("only the chosen branch has to be finite in %s", (source, expected) => {
  const values = compiled(source).over(line(-1, 0, 1))(0);
  for (const [i, value] of expected.entries()) {
    close(values[i], value);
    close(valueOf(source, { x: i - 1 }), value);
  }
});

test("arrays, single values and the printed formula agree with plain arithmetic", () => {
  const xs = [0.2, 0.9, 1.4];
  fc.assert(
    fc.property(formulas({ smooth: false }), fc.constantFrom(1, 3), ({ text, value }, size) => {
      const formula = compiled(text);
      const evaluate = formula.over(line(...xs.slice(0, size)));
      const [scalar, printed] = [formula, compiled(printFormula(parseFormula(text)))].map((each) =>
        each.scalar(["x", "t", "u"]),
      );
      for (const [t, shift] of [
        [0.5, 0],
        [0.5, 1],
        [1.1, 1],
      ]) {
        const u = Float64Array.from({ length: size }, (_, i) => shift - 0.3 * i);
        const values = evaluate(t, { u });
        for (let i = 0; i < size; i++) {
          const expected = value({ x: xs[i], t, u: u[i] });
          close(values[i], expected, 1e-9);
          close(scalar([xs[i], t, u[i]]), expected, 1e-9);
          expect(printed([xs[i], t, u[i]])).toBe(scalar([xs[i], t, u[i]]));
        }
      }
    }),
    { seed: 3, numRuns: 300 },
  );
});

describe("derivatives agree with differences", () => {
  function compare(source, x, order = 1) {
    const formula = order === 1 ? compiled(source) : compiled(source).derivative("x");
    const [f, slope] = [formula, formula.derivative("x")].map((each) => each.scalar(["x", "t", "u"]));
    const at = (k) => f([x + k * 1e-4, 0.6, 0.8]);
    close(slope([x, 0.6, 0.8]), (8 * (at(1) - at(-1)) - at(2) + at(-2)) / 12e-4, 1e-6);
  }

  const plain = FUNCTIONS.filter(({ name }) => !["integral", "sum", "interp", "if"].includes(name));
  test.each(plain)("in each argument of $name", ({ name, arity: [count] }) => {
    for (let i = 0; i < count; i++)
      compare(`${name}(${["0.9", "1.3", "0.7", "-0.4"].slice(0, count).with(i, "x").join()})`, 0.45);
  });

  test.each([
    "x^x + 2^x + x^-3 + x^1.5",
    "if(x < t, x^2, log(-x))",
    "max(-x, 0)^0.5 + abs(x - 1)",
    "interp(x, 0, x, 1, 3) + interp(0.5, x, 0, 1 + x, x^2)",
    "integral(sin(x s), s, x^2, 2x)",
    "integral((x - s)^-0.5*cos(s), s, 0, x)",
    "integral((x - s)^(-x)*s, s, 0, x)",
    "integral(s^-0.5*exp(x s), s, 0, x)",
    "sum(x^k/gamma(k + 1), k, 0, 12)",
    "ml(0.6, 1, -x^0.6)",
  ])("twice for %s", (source) => {
    compare(source, 0.45);
    compare(source, 0.45, 2);
  });

  test("for random formulas", () => {
    fc.assert(
      fc.property(formulas({ smooth: true }), ({ text }) => compare(text, 0.45)),
      { seed: 4, numRuns: 150 },
    );
  });

  test("at zero, where a careless rule divides by it", () => {
    const slope = (source) => compiled(source).derivative("x").scalar(["x"])([0]);
    expect(["x^2.5", "x^0", "sum(x^k, k, 0, 3)", "ml(1, 1, x)", "gammainc(1, x)"].map(slope)).toEqual([
      0, 0, 1, 1, 1,
    ]);
  });
});

describe("limits", () => {
  const chain = (count, next) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, i) => [`a${i}`, i === 0 ? "x" : next(`a${i - 1}`, i)]),
    );

  test.each([
    ["length", "1".padEnd(MAX_FORMULA_LENGTH + 1), {}, /length is limited/],
    ["brackets", "(".repeat(5000), {}, /nested more than 100/],
    ["signs", "-".repeat(5000), {}, /nested more than 100/],
    ["powers", "x^".repeat(5000), {}, /nested more than 100/],
    ["bare functions", "sin ".repeat(4000), {}, /nested more than 100/],
    ["a chain of names", "a499", chain(500, (a) => `sin(cos(${a}))`), /nested more than 800/],
    [
      "names that multiply",
      "a39",
      chain(40, (a) => `sum(${a}, j, 1, 2) + sum(${a}, k, 1, 2)`),
      /size is above/,
    ],
    ["a long sum", "sum(k, k, 1, 1e12)", {}, /more work than the limit/],
    ["a sum whose end varies", "sum(k, k, 1, 1e12*x)", {}, /more work than the limit/],
    ["nested sums", "sum(sum(sum(i*j*k, i, 1, 1000), j, 1, 1000), k, 1, 1000)", {}, /more work/],
    ["nested integrals", "a5", chain(6, (a) => `integral(sin(${a} + x), x, 0, x)`), /more work/],
  ])("refuse %s", (_, source, define, reason) => {
    expect(faultOf(source, define)).toMatchObject({ key: "f", reason: expect.stringMatching(reason) });
  });

  test("refuse named formulas that are too long together", () => {
    const define = chain(20, () => "1".padEnd(MAX_FORMULA_LENGTH));
    expect(faultOf("1", define)).toMatchObject({
      key: "define",
      reason: expect.stringMatching(/limited to 250000/),
    });
  });

  test("leave room for long sums, many knots and names that are used twice", () => {
    close(valueOf(Array(5000).fill("x").join("+"), { x: 1 }), 5000);
    close(
      valueOf(`interp(x,${Array.from({ length: 1000 }, (_, i) => `${i},${i * i}`)})`, { x: 500.5 }),
      250_500.5,
    );
    close(
      valueOf(
        "a99",
        { x: 1 },
        chain(100, (a) => `(${a} + ${a})/2`),
      ),
      1,
    );
    close(valueOf("sum(1/k^2, k, 1, 1e6)"), Math.PI ** 2 / 6 - 1e-6);
  });
});
