import { createFormula } from "./formula.ts";
import type { Applied, Node } from "./graph.ts";
import type { Formula } from "./types.ts";

const MOST_TERMS = 16;

/** own·rest, where `rest` reads none of the chosen variables. */
export interface Factors<Part = Formula> {
  readonly own: Part;
  readonly rest: Part;
}

type Sum = readonly Factors<Node>[];

/**
 * A formula as a sum of products. Where it separates, each `own` reads the chosen variables alone, so that
 * an operator in those variables is applied once for all values of the others.
 */
export function splitFormula({ graph, root }: Formula, variables: readonly string[]): Factors[] {
  const f = (op: Applied, ...args: (Node | number)[]) => graph.apply(op, ...args);
  const one = graph.constant(1);
  const readsChosen = (node: Node) => node.free.some((name) => variables.includes(name));
  const readsOther = (node: Node) => node.free.some((name) => !variables.includes(name));
  const negated = (sum: Sum) => sum.map(({ own, rest }) => ({ own, rest: f("negate", rest) }));
  const known = new Map<Node, Sum>();

  /** exp, sin or cos of a + b, by the addition theorems. */
  function ofSum(op: Applied, argument: Sum): Sum | undefined {
    let [a, b] = [graph.constant(0), graph.constant(0)];
    for (const { own, rest } of argument) {
      const term = f("multiply", own, rest);
      if (!readsChosen(term)) b = f("add", b, term);
      else if (!readsOther(term)) a = f("add", a, term);
      else return undefined;
    }
    const pair = (first: Applied, second: Applied) => ({ own: f(first, a), rest: f(second, b) });
    if (op === "exp") return [pair("exp", "exp")];
    if (op === "sin") return [pair("sin", "cos"), pair("cos", "sin")];
    return [pair("cos", "cos"), ...negated([pair("sin", "sin")])];
  }

  function expand({ op, args: [a, b] }: Node): Sum | undefined {
    const joined = (by: Applied, first: Sum, second: Sum) =>
      first.flatMap((p) => second.map((q) => ({ own: f(by, p.own, q.own), rest: f(by, p.rest, q.rest) })));
    switch (op) {
      case "add":
        return [...split(a), ...split(b)];
      case "subtract":
        return [...split(a), ...negated(split(b))];
      case "negate":
        return negated(split(a));
      case "multiply":
        return joined(op, split(a), split(b));
      case "divide":
        return joined(op, split(a), split(b).length === 1 ? split(b) : [{ own: b, rest: one }]);
      case "power": {
        if (b.value === undefined || Number.isInteger(b.value) || split(a).length > 1) return undefined;
        const raised = (base: Node) => f("power", f("abs", base), b);
        return split(a).map(({ own, rest }) => ({ own: raised(own), rest: raised(rest) }));
      }
      case "exp":
      case "sin":
      case "cos":
        return ofSum(op, split(a));
      default:
        return undefined;
    }
  }

  function split(node: Node): Sum {
    if (!readsChosen(node)) return [{ own: one, rest: node }];
    const whole = [{ own: node, rest: one }];
    if (!readsOther(node)) return whole;
    if (!known.has(node)) {
      const rests = new Map<Node, Node>();
      for (const { own, rest } of expand(node) ?? whole)
        rests.set(own, rests.has(own) ? f("add", rests.get(own)!, rest) : rest);
      const sum = Array.from(rests, ([own, rest]) => ({ own, rest }));
      const pays = sum.length <= MOST_TERMS && sum.filter(({ own }) => readsOther(own)).length <= 1;
      known.set(node, pays ? sum : whole);
    }
    return known.get(node)!;
  }

  return split(root).map(({ own, rest }) => ({
    own: createFormula(graph, own),
    rest: createFormula(graph, rest),
  }));
}
