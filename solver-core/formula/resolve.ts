import { LongtailError } from "../errors.ts";
import { boundName, combine, loop, product } from "./arrange.ts";
import { type Applied, Graph, type Node } from "./graph.ts";
import { MAX_FORMULA_DEPTH, MAX_FORMULA_SIZE } from "./limits.ts";
import { CONSTANTS, quote } from "./names.ts";
import { unknownName } from "./slips.ts";
import type { Source } from "./source.ts";
import type { Link, Name, Operator, Tree } from "./tree.ts";

export interface Parsed {
  readonly source: Source;
  readonly tree: Tree;
}

export interface Names {
  readonly defined: ReadonlyMap<string, Parsed>;
  /** The variables that may be read: the caller's spelling of each canonical name. */
  readonly allowed: ReadonlyMap<string, string>;
  /** Every variable of the scope, allowed or not. */
  readonly variables: readonly string[];
  /** Receives the named formulas that are read. */
  readonly used: Set<string>;
}

interface Place {
  readonly source: Source;
  /** The names that enclosing loops bind, outermost first. */
  readonly bound: readonly string[];
  /** The uses of named formulas that led here. */
  readonly trail: readonly Name[];
}

function list(words: readonly string[]): string {
  return words.length < 2 ? words.join() : `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;
}

function binary(graph: Graph, operator: Operator, a: Node, b: Node): Node {
  const truth = (node: Node) => graph.apply("if", node, 1, 0);
  switch (operator) {
    case "<":
      return graph.apply("less", a, b);
    case ">":
      return graph.apply("less", b, a);
    case "<=":
      return graph.apply("atMost", a, b);
    case ">=":
      return graph.apply("atMost", b, a);
    case "==":
      return graph.apply("equal", a, b);
    case "!=":
      return graph.apply("if", graph.apply("equal", a, b), 0, 1);
    // The left side guards the right, as in x > 0 and log(x) < 1.
    case "and":
      return graph.apply("if", a, truth(b), 0);
    case "or":
      return graph.apply("if", a, 1, truth(b));
    default:
      return graph.apply(operator === "+" ? "add" : "subtract", a, b);
  }
}

/** Looks up the names of a formula and builds its graph, with the named formulas put in. */
export function resolve(graph: Graph, formula: Parsed, names: Names): Node {
  const inlined = new Map<string, Node>();
  let depth = 0;
  let visits = 0;

  function forbidden(use: Name, { trail }: Place): LongtailError {
    const allowed = [...names.allowed.values()];
    const through =
      trail.length > 0 ? `, which comes in through ${trail.map((step) => quote(step.name)).join(" → ")}` : "";
    const rule = allowed.length > 0 ? `it may depend only on ${list(allowed)}` : "it must be a constant";
    return formula.source.error(`cannot depend on ${use.name}${through}: ${rule}`, (trail[0] ?? use).span);
  }

  function lookUp(use: Name, place: Place): Node {
    const { name } = use;
    const level = place.bound.lastIndexOf(name);
    if (level >= 0) return graph.variable(boundName(level));
    if (names.allowed.has(name)) return graph.variable(names.allowed.get(name)!);
    const named = names.defined.get(name);
    if (named) {
      names.used.add(name);
      const label = [name, ...place.bound].join();
      if (!inlined.has(label)) {
        inlined.set(
          label,
          build(named.tree, { source: named.source, bound: place.bound, trail: [...place.trail, use] }),
        );
      }
      return inlined.get(label)!;
    }
    if (names.variables.includes(name)) throw forbidden(use, place);
    const constant = CONSTANTS.get(name.toLowerCase());
    if (constant !== undefined) return graph.constant(constant);
    throw unknownName(place.source, use, [
      ...place.bound,
      ...names.allowed.keys(),
      ...names.defined.keys(),
      ...CONSTANTS.keys(),
    ]);
  }

  /** If a is a formula of t, a(t) is more likely its value than a product. */
  function refuseCall(factor: Tree, value: Node, { operand, implicit }: Link, { source }: Place): void {
    const callee = factor.kind === "negate" ? factor.operand : factor;
    if (!implicit || callee.kind !== "name" || operand.kind !== "group" || operand.operand.kind !== "name")
      return;
    if (!names.defined.has(callee.name) || !value.free.includes(operand.operand.name)) return;
    const typed = source.slice(callee.span);
    throw source.ambiguity(
      [callee.span[0], operand.span[1]],
      [typed, `${typed}*${source.slice(operand.span)}`],
    );
  }

  function chain(first: Tree, links: readonly Link[], place: Place): Node {
    const terms = [{ node: build(first, place), inverse: false }];
    for (const [i, link] of links.entries()) {
      refuseCall(links[i - 1]?.operand ?? first, terms[i].node, link, place);
      terms.push({
        node: build(link.operand, place),
        inverse: link.operator === "-" || link.operator === "/",
      });
    }
    const { operator } = links[0];
    if (operator === "*" || operator === "/") return product(graph, terms);
    const forward = operator === "-" ? "+" : operator;
    return combine(terms, (a, b, inverse) => binary(graph, inverse ? "-" : forward, a, b)).node;
  }

  function call(name: string, trees: readonly Tree[], place: Place): Node {
    const args = trees.map((tree) => build(tree, place));
    if (name === "min" || name === "max") {
      return combine(
        args.map((node) => ({ node, inverse: false })),
        (a, b) => graph.apply(name, a, b),
      ).node;
    }
    for (let i = 3; name === "interp" && i < args.length; i += 2) {
      const [before, knot] = [args[i - 2].value ?? NaN, args[i].value ?? NaN];
      if (knot < before)
        throw place.source.error(
          `the knots of interp must ascend, but ${knot} comes after ${before}`,
          trees[i].span,
        );
    }
    return graph.apply(name as Applied, ...args);
  }

  function translate(tree: Tree, place: Place): Node {
    switch (tree.kind) {
      case "number":
        return graph.constant(tree.value);
      case "name":
        return lookUp(tree, place);
      case "group":
        return build(tree.operand, place);
      case "negate":
        return graph.apply("negate", build(tree.operand, place));
      case "not":
        return graph.apply("equal", build(tree.operand, place), 0);
      case "power":
        return graph.apply("power", build(tree.base, place), build(tree.exponent, place));
      case "chain":
        return chain(tree.first, tree.links, place);
      case "call":
        return call(tree.name, tree.args, place);
      default: {
        const body = build(tree.body, { ...place, bound: [...place.bound, tree.variable] });
        return loop(
          graph,
          tree.kind,
          boundName(place.bound.length),
          body,
          build(tree.from, place),
          build(tree.to, place),
        );
      }
    }
  }

  function build(tree: Tree, place: Place): Node {
    if (++depth > MAX_FORMULA_DEPTH) throw graph.tooDeep();
    if (++visits > MAX_FORMULA_SIZE) throw graph.tooLarge();
    const node = translate(tree, place);
    depth--;
    return node;
  }

  return build(formula.tree, { source: formula.source, bound: [], trail: [] });
}
