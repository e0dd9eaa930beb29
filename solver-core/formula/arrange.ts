// Rearrangements that keep a formula's value and make it cheaper or more accurate.
import type { Graph, LoopKind, Node } from "./graph.ts";

/** An operand of a sum or product, which is subtracted or divided by if `inverse`. */
export interface Term {
  readonly node: Node;
  readonly inverse: boolean;
}

const LONGEST_RUN = 32;

/** From the left, as written; but a long run is halved, which keeps the graph shallow. */
export function combine(terms: readonly Term[], join: (a: Node, b: Node, inverse: boolean) => Node): Term {
  const half = terms.length >> 1;
  const parts =
    terms.length > LONGEST_RUN
      ? [combine(terms.slice(0, half), join), combine(terms.slice(half), join)]
      : terms;
  return parts.reduce((a, b) => ({
    node: join(a.node, b.node, a.inverse !== b.inverse),
    inverse: a.inverse,
  }));
}

/** Loops name their variables #0, #1, … by how deep they lie. */
export const boundName = (level: number) => `#${level}`;

/** Factors of one rank change together. The lowest ranks change least often or are one number. */
function rank({ free }: Node): number {
  const has = (test: (name: string) => boolean) => Number(free.some(test));
  const space = has((name) => "xyz".includes(name));
  const state = has((name) => !"xyzt".includes(name) && !name.startsWith("#"));
  return 8 * has((name) => name.startsWith("#")) + (state ? 4 : space && 1 + has((name) => name === "t"));
}

/** Gathers factors by what they depend on, so that t·sin(x)·t²·cos(x) is one product a point. */
export function product(graph: Graph, factors: readonly Term[]): Node {
  const join = (a: Node, b: Node, inverse: boolean) => graph.apply(inverse ? "divide" : "multiply", a, b);
  const ranks = factors.map(({ node }) => rank(node));
  const kinds = new Set(ranks.filter((_, i) => factors[i].node.free.length > 0));
  if (kinds.size < 2) return combine(factors, join).node;
  const groups = [...new Set(ranks)]
    .sort((a, b) => a - b)
    .map((own) =>
      combine(
        factors.filter((_, i) => ranks[i] === own),
        join,
      ),
    );
  const lead = groups.findIndex((group) => !group.inverse);
  return combine([groups[lead], ...groups.toSpliced(lead, 1)], join).node;
}

/** Adds `weight` times a node to a sum of multiples of other nodes. Returns false if it is too long. */
function collect(
  graph: Graph,
  node: Node,
  weight: number,
  sum: Map<Node, number>,
  budget: { left: number },
): boolean {
  if (--budget.left < 0) return false;
  const [a, b] = node.args;
  const add = (part: Node, factor: number) => collect(graph, part, weight * factor, sum, budget);
  if (node.op === "add") return add(a, 1) && add(b, 1);
  if (node.op === "subtract") return add(a, 1) && add(b, -1);
  if (node.op === "negate") return add(a, -1);
  if (node.op === "multiply" && a.value !== undefined) return add(b, a.value);
  if (node.op === "multiply" && b.value !== undefined) return add(a, b.value);
  if (node.op === "divide" && b.value !== undefined) return add(a, 1 / b.value);
  const atom = node.op === "constant" ? graph.constant(1) : node;
  sum.set(atom, (sum.get(atom) ?? 0) + weight * (node.value ?? 1));
  return true;
}

/** The number c for which `node` is c·(s − end), if there is one. */
function multipleOfDistance(graph: Graph, node: Node, s: Node, end: Node): number | undefined {
  const sum = new Map<Node, number>();
  const budget = { left: 40 };
  const c = collect(graph, node, 1, sum, budget) && sum.get(s);
  if (!c || !collect(graph, end, c, sum, budget)) return undefined;
  sum.delete(s);
  return [...sum.values()].every((weight) => weight === 0) ? c : undefined;
}

/** Near an end, to − s is lost to rounding; the quadrature rule knows it exactly. */
function withExactDistances(graph: Graph, body: Node, name: string, from: Node, to: Node): Node {
  const [s, fromStart, toEnd] = graph.bound(name);
  return graph.rewrite(body, [name], (node) => {
    if (node.op !== "add" && node.op !== "subtract") return undefined;
    const upper = multipleOfDistance(graph, node, s, to);
    if (upper) return graph.apply("multiply", -upper, toEnd);
    const lower = multipleOfDistance(graph, node, s, from);
    return lower ? graph.apply("multiply", lower, fromStart) : undefined;
  });
}

/** A loop as the user wrote it. In ∫ f(x)·g(s, t) ds, f moves out, so one integral serves every point. */
export function loop(graph: Graph, kind: LoopKind, name: string, body: Node, from: Node, to: Node): Node {
  if (kind === "sum") return graph.loop(kind, name, body, from, to);
  const fixed = (node: Node) => !node.free.includes(name);
  const [a, b] = body.args;
  if (!fixed(body) && (body.op === "multiply" || body.op === "divide") && fixed(a) !== fixed(b)) {
    const [factor, rest] = fixed(a) ? [a, b] : [b, a];
    const needed = [...rest.free, ...from.free, ...to.free];
    if (factor.free.some((variable) => !needed.includes(variable))) {
      const divides = body.op === "divide";
      const inner = loop(
        graph,
        kind,
        name,
        divides && rest === b ? graph.apply("divide", 1, rest) : rest,
        from,
        to,
      );
      return graph.apply(divides && factor === b ? "divide" : "multiply", inner, factor);
    }
  }
  return graph.loop(kind, name, withExactDistances(graph, body, name, from, to), from, to);
}
