// From a compiled formula back to text, so that a derivative can be put into a field and edited.
import { LongtailError } from "../errors.ts";
import { createFormula } from "./formula.ts";
import type { Applied, Node } from "./graph.ts";
import { MAX_FORMULA_LENGTH } from "./limits.ts";
import { printFormula } from "./print.ts";
import type { Operator, Tree } from "./tree.ts";
import type { Formula } from "./types.ts";

const span = [0, 0] as const;
const OPERATORS: Partial<Record<Node["op"], Operator>> = {
  add: "+",
  subtract: "-",
  divide: "/",
  less: "<",
  atMost: "<=",
  equal: "==",
};

/** The formula with a number in place of a variable, and without the terms that this makes vanish. */
export function withValue({ graph, root }: Formula, variable: string, value: number): Formula {
  const done = new Map<Node, Node>();
  const plain = (node: Node) =>
    graph.rewrite(node, [variable], (part) => (part.op === "variable" ? graph.constant(value) : undefined));
  function visit(node: Node): Node {
    if (!node.free.includes(variable) || node.op === "variable" || node.body) return plain(node);
    if (!done.has(node)) {
      const args = node.args.map(visit);
      const zero = args.findIndex((arg) => arg.value === 0);
      const vanishes = node.op === "multiply" ? zero >= 0 : node.op === "divide" && zero === 0;
      const finite = args.every((arg) => Number.isFinite(arg.value ?? 0));
      const folded = args.every((arg) => arg.value !== undefined);
      done.set(node, vanishes && finite && !folded ? args[zero] : graph.apply(node.op as Applied, ...args));
    }
    return done.get(node)!;
  }
  return createFormula(graph, visit(root));
}

const call = (name: string, ...args: Tree[]): Tree => ({ kind: "call", name, args, span });
const negate = (operand: Tree): Tree => ({ kind: "negate", operand, span });
const number = (value: number): Tree =>
  value < 0 ? negate(number(-value)) : { kind: "number", value: value + 0, span };

function chain(first: Tree, operator: Operator, operand: Tree): Tree {
  const kin = ["+-", "*/"].find((pair) => pair.includes(operator));
  const continues = (tree: Tree) => tree.kind === "chain" && kin?.includes(tree.links[0].operator);
  if (operator === "+" && operand.kind === "negate") return chain(first, "-", operand.operand);
  return first.kind === "chain" && continues(first)
    ? { ...first, links: [...first.links, { operator, operand }] }
    : { kind: "chain", first, links: [{ operator, operand }], span };
}

/** Whole powers are held as products. */
function powerOf(node: Node, depth = 8): [base: Node, exponent: number] {
  if (node.op !== "multiply" || depth === 0) return [node, 1];
  const first = powerOf(node.args[0], depth - 1);
  const second = node.args[1] === node.args[0] ? first : powerOf(node.args[1], depth - 1);
  return first[0] === second[0] ? [first[0], first[1] + second[1]] : [node, 1];
}

/** Products are opened only so deep, since shared parts would multiply without end. */
function factorsOf(node: Node, depth = 6): Node[] {
  const opens = depth > 0 && node.op === "multiply" && powerOf(node)[1] === 1;
  return opens ? node.args.flatMap((arg) => factorsOf(arg, depth - 1)) : [node];
}

/** In a product, numbers come first and the variables of space and time last. */
function rank({ free }: Node): number {
  return free.length === 0 ? 0 : free.some((name) => "xyzt".includes(name)) ? 2 : 1;
}

/** Text with the value of the formula. */
export function formulaText({ graph, root }: Formula): string {
  const refusal = (reason: string) => new LongtailError(graph.key, `${reason}. Type this value yourself`);
  let budget = MAX_FORMULA_LENGTH / 4;

  /** `bound` gives the variable of each enclosing loop, and its distances from the ends. */
  function treeOf(node: Node, bound: ReadonlyMap<Node, Tree>): Tree {
    if (--budget < 0) throw refusal("is too long to be written out");
    const sub = (part: Node) => treeOf(part, bound);
    if (node.op === "variable") return bound.get(node) ?? { kind: "name", name: node.name!, span };
    if (node.op === "constant") {
      if (!Number.isFinite(node.value))
        throw refusal("has a part that is not finite where a value is needed");
      return number(node.value!);
    }
    if (node.op === "integral" || node.op === "sum") {
      let variable = `s${bound.size / 3}`;
      while (root.free.includes(variable)) variable += "_";
      const [from, to] = [sub(node.args[0]), sub(node.args[1])];
      const s: Tree = { kind: "name", name: variable, span };
      const meanings = [s, chain(s, "-", from), chain(to, "-", s)];
      const inner = new Map([
        ...bound,
        ...graph.bound(node.name!).map((part, k) => [part, meanings[k]] as const),
      ]);
      return { kind: node.op, body: treeOf(node.body!, inner), variable, from, to, span };
    }
    const [base, exponent] = powerOf(node);
    if (exponent > 1) return { kind: "power", base: sub(base), exponent: number(exponent), span };
    if (node.op === "multiply") {
      const factors = factorsOf(node).sort((p, q) => rank(p) - rank(q));
      const coefficient = factors.reduce((product, factor) => product * (factor.value ?? 1), 1);
      const [first, ...others] = factors.filter((factor) => factor.value === undefined).map(sub);
      const lead =
        Math.abs(coefficient) !== 1
          ? chain(sub(graph.constant(coefficient)), "*", first)
          : coefficient < 0
            ? negate(first)
            : first;
      return others.reduce((tree, factor) => chain(tree, "*", factor), lead);
    }
    const args = node.args.map(sub);
    const [a, b] = args;
    const operator = OPERATORS[node.op];
    if (operator) return chain(a, operator, b);
    if (node.op === "negate") return negate(a);
    if (node.op === "power") return { kind: "power", base: a, exponent: b, span };
    if (node.op === "logGamma") return call("log", call("abs", call("gamma", a)));
    if (node.op === "digamma" || node.op === "slope")
      throw refusal(
        `has a derivative of ${node.op === "slope" ? "interp" : "gamma"}, which formulas cannot spell`,
      );
    return call(node.op, ...args);
  }

  return printFormula(treeOf(root, new Map()));
}
