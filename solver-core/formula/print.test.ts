import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import { LongtailError } from "../errors.ts";
import { FUNCTIONS, formulaToLatex, nameProblem, parseFormula, printFormula } from "./index.ts";

const render = (source) =>
  katex.renderToString(formulaToLatex(source), { strict: "ignore", output: "mathml" });
const plain = (source) =>
  formulaToLatex(source).replace(/\\math(?:open|close)\{\}|\\left|\\right|\\mkern3mu| /g, "");

test.each([
  ["2πx²", "2*pi*x^2"],
  ["Sin(α t)−ln(x).^2", "sin(alpha*t) - log(x)^2"],
  ["x⁻¹ + √2", "x^-1 + sqrt(2)"],
  ["2*!x", "2*(not x)"],
  ["[x>0]&&t≤1e21", "(x > 0) and t <= 1e21"],
  ["sum(k x,k,1,3)", "sum(k*x, k, 1, 3)"],
])("prints %s as %s", (typed, printed) => {
  expect(printFormula(parseFormula(typed))).toBe(printed);
});

test.each([
  ["(x+1)/(2*t)", String.raw`\frac{x+1}{2t}`],
  ["-x/2*3", String.raw`-\frac{x}{2}\cdot3`],
  ["2*-x", "2(-x)"],
  ["2*3^x", String.raw`2\cdot{3}^{x}`],
  ["(-x)^(1-alpha0)", String.raw`{(-x)}^{1-{{\alpha}_{0}}}`],
  ["2e-9^x", String.raw`{(2\times10^{-9})}^{x}`],
  ["D_max", String.raw`{D_{\mathrm{max}}}`],
  ["Ω ml(a,1,-t)", String.raw`{\Omega}E_{a,1}(-t)`],
  ["sum(k,k,1,3)*x", String.raw`(\sum_{k=1}^{3}k)x`],
  ["integral(s+1,s,0,t)", String.raw`\int_{0}^{t}(s+1)\mathrm{d}s`],
])("typesets %s", (source, latex) => {
  expect(plain(source)).toBe(latex);
});

test("KaTeX takes every function, and the longest formulas", () => {
  for (const { signature } of FUNCTIONS)
    expect(render(`${signature.replace(", …", "")}^2`)).toContain("<math");
  expect(
    render(
      Array(1500)
        .fill("2x*sin(t)/a_1")
        .join("+")
        .slice(0, 14 * 1400 - 1),
    ),
  ).toContain("<math");
});

test("KaTeX takes any name, and none becomes a command", () => {
  const letters = fc.constantFrom(..."aZ_09αΩωςéßЖяŉǆ₁µ𝑥𐐀", "def", "href", "omicron", "Alpha", "__proto__");
  const names = fc.array(letters, { minLength: 1, maxLength: 5 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(
      names.filter((name) => !nameProblem(name)),
      (name) => {
        expect(formulaToLatex(name)).not.toMatch(/\\(?:def|href)/);
        expect(render(`${name}^2 + 1/${name}`)).toContain("<math");
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test("a malformed formula is refused under its key", () => {
  expect(() => formulaToLatex("2*(x", { key: "inputs.order" })).toThrow(LongtailError);
  expect(() => formulaToLatex("\\href{a}{b}", { key: "inputs.order" })).toThrow(/^inputs.order: /);
});
