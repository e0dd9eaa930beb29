import { nameToLatex } from "./latex-names.ts";
import { parseFormula, type ParseOptions } from "./parse.ts";
import { ATOM, precedence, PRODUCT, SIGN } from "./precedence.ts";
import type { Link, Operator, Tree } from "./tree.ts";

// `\mkern` and `\mathop` stand for `\,` and `\operatorname`: KaTeX allows only so many macros in a formula.
const THIN = "\\mkern3mu ";
const OPERATORS: Partial<Record<Operator, string>> = {
  "<=": "\\le",
  ">=": "\\ge",
  "==": "=",
  "!=": "\\ne",
  and: "\\mathrel{\\text{and}}",
  or: "\\mathrel{\\text{or}}",
};
const FUNCTION_NAMES = new Map([
  ["asin", "arcsin"],
  ["acos", "arccos"],
  ["atan", "arctan"],
  ["log", "ln"],
]);
const MOST_KNOTS_SHOWN = 3;

const brackets = (latex: string) => `\\mathopen{}\\left(${latex}\\right)\\mathclose{}`;
const ungrouped = (tree: Tree): Tree => (tree.kind === "group" ? ungrouped(tree.operand) : tree);
/** For a place that the layout sets apart, such as an exponent or a numerator. */
const bare = (tree: Tree) => typeset(ungrouped(tree));

function operand(tree: Tree, level: number): string {
  return precedence(tree) < level ? brackets(typeset(tree)) : typeset(tree);
}

function number(value: number): string {
  const [digits, exponent] = String(value).split("e");
  if (exponent === undefined) return digits;
  return `${digits === "1" ? "" : `${digits} \\times `}10^{${Number(exponent)}}`;
}

/** Side by side, with a dot where digits or a fraction would run into the factor before. */
function juxtapose(factors: readonly string[]): string {
  return factors.reduce((a, b) => `${a}${/^\{*(?:\d|\\frac)/.test(b) ? " \\cdot " : THIN}${b}`);
}

/** Each run of factors goes over the divisors that follow it. */
function product(first: Tree, links: readonly Link[]): string {
  if (first.kind === "negate" && first.operand.kind !== "negate") return `-${product(first.operand, links)}`;
  const runs = [{ above: [first], below: [] as Tree[] }];
  for (const { operator, operand: factor } of links) {
    const run = runs.at(-1)!;
    if (operator === "/") run.below.push(factor);
    else if (run.below.length === 0) run.above.push(factor);
    else runs.push({ above: [factor], below: [] });
  }
  // A sum would seem to take in the factors after it.
  const closed = (factor: Tree) =>
    factor.kind === "sum" && factor !== links.at(-1)!.operand
      ? brackets(typeset(factor))
      : operand(factor, SIGN + 1);
  const row = (factors: Tree[]) => juxtapose(factors.map(closed));
  const storey = (factors: Tree[]) => (factors.length === 1 ? bare(factors[0]) : row(factors));
  return juxtapose(
    runs.map(({ above, below }) =>
      below.length === 0 ? row(above) : `\\frac{${storey(above)}}{${storey(below)}}`,
    ),
  );
}

function call(name: string, trees: readonly Tree[]): string {
  const elided = name === "interp" && trees.length > 1 + 2 * MOST_KNOTS_SHOWN;
  const args = elided ? [...trees.slice(0, 3).map(bare), "\\ldots"] : trees.map(bare);
  const [a, b, c, d] = args;
  switch (name) {
    case "sqrt":
      return `\\sqrt{${a}}`;
    case "abs":
      return `\\left|${a}\\right|`;
    case "floor":
      return `\\left\\lfloor ${a}\\right\\rfloor `;
    case "gamma":
      return `\\Gamma${brackets(a)}`;
    case "ml":
      return `E_{${a},${b}}${brackets(c)}`;
    case "besselj":
      return `J_{${a}}${brackets(b)}`;
    case "hyp1f1":
      return `{}_1F_1${brackets(`${a};${b};${c}`)}`;
    case "hyp2f1":
      return `{}_2F_1${brackets(`${a},${b};${c};${d}`)}`;
    case "if":
      return `\\begin{cases}${b} & \\text{if }${a} \\\\ {}${c} & \\text{otherwise}\\end{cases}`;
    default:
      return `\\mathop{\\mathrm{${FUNCTION_NAMES.get(name) ?? name}}}\\nolimits${brackets(args.join(", "))}`;
  }
}

function power(base: Tree, exponent: Tree): string {
  const latex = typeset(base);
  const plain = base.kind === "name" || base.kind === "group" || /^[\d.]+$/.test(latex);
  const closed = plain || (base.kind === "call" && base.name !== "if");
  return `{${closed ? latex : brackets(latex)}}^{${bare(exponent)}}`;
}

function typeset(tree: Tree): string {
  switch (tree.kind) {
    case "number":
      return number(tree.value);
    case "name":
      return nameToLatex(tree.name);
    case "group":
      return brackets(bare(tree.operand));
    case "negate":
      return `-${operand(tree.operand, SIGN + 1)}`;
    case "not":
      return `\\text{not }${operand(tree.operand, ATOM)}`;
    case "power":
      return power(tree.base, tree.exponent);
    case "call":
      return call(tree.name, tree.args);
    case "chain": {
      const level = precedence(tree);
      if (level === PRODUCT) return product(tree.first, tree.links);
      const rest = tree.links.map(
        (link) => ` ${OPERATORS[link.operator] ?? link.operator} ${operand(link.operand, level + 1)}`,
      );
      return operand(tree.first, level + 1) + rest.join("");
    }
    default: {
      const [variable, from, to] = [nameToLatex(tree.variable), bare(tree.from), bare(tree.to)];
      const body = operand(tree.body, PRODUCT);
      return tree.kind === "sum"
        ? `\\sum_{${variable}=${from}}^{${to}} ${body}`
        : `\\int_{${from}}^{${to}} ${body}${THIN}\\mathrm{d}${variable}`;
    }
  }
}

/** A formula as LaTeX for KaTeX. Throws a LongtailError if it is malformed; its names are not looked up. */
export function formulaToLatex(source: string | number, options?: ParseOptions): string {
  return bare(parseFormula(source, options));
}
