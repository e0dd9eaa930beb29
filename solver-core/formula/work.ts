import { LongtailError } from "../errors.ts";
import { tally } from "../numerics/special/tally.ts";
import { type Graph, type Node, schedule } from "./graph.ts";
import { MAX_FORMULA_WORK } from "./limits.ts";

/** The fewest evaluations of its body that an integral makes. */
export const INTEGRAL_EVALUATIONS = 100;

/** Operations that one call of a costly function is worth. */
const COSTS = new Map<Node["op"], number>([
  ["gamma", 10],
  ["gammainc", 50],
  ["besselj", 100],
  ["hyp1f1", 800],
  ["hyp2f1", 100],
  ["ml", 200],
]);

// Ends such as 0.3/0.1 miss their whole number by a rounding error.
export const firstIndex = (from: number) => Math.ceil(from - 1e-9) + 0;
export const lastIndex = (to: number) => Math.floor(to + 1e-9);

export const costOf = (node: Node): number => COSTS.get(node.op) ?? 1;

export function bodyNodes(loop: Node): Node[] {
  return schedule(loop.body!, (node) => !node.free.includes(loop.name!));
}

/** Operations in one pass through a loop's body, without those of inner loops. */
export function passCost(loop: Node): number {
  return bodyNodes(loop).reduce((sum, node) => sum + costOf(node), 1);
}

/** About how many operations one value takes. */
export function operationCount(root: Node): number {
  const cost = (node: Node) =>
    node.body ? INTEGRAL_EVALUATIONS * passCost(node) : (COSTS.get(node.op) ?? 1);
  return schedule(root, () => false).reduce((sum, node) => sum + cost(node), 0);
}

export function tooMuchWork(graph: Graph): LongtailError {
  return new LongtailError(
    graph.key,
    `its sums and integrals need more work than the limit of ${MAX_FORMULA_WORK} operations for one value: use fewer terms, or nest them less`,
  );
}

/** Refuses loops that are sure to be too long. Those whose length varies are stopped as they run. */
export function checkWork(graph: Graph, root: Node): void {
  const known = new Map<Node, number>();
  const total = (nodes: Node[]) => nodes.reduce((sum, node) => sum + (node.body ? work(node) : 0), 0);
  function work(loop: Node): number {
    if (!known.has(loop)) {
      const [from, to] = loop.args;
      const terms = lastIndex(to.value ?? NaN) - firstIndex(from.value ?? NaN) + 1;
      const passes = loop.op === "integral" ? INTEGRAL_EVALUATIONS : terms > 1 ? terms : 1;
      known.set(loop, passes * (passCost(loop) + total(bodyNodes(loop))));
    }
    return known.get(loop)!;
  }
  if (total(schedule(root, () => false)) > MAX_FORMULA_WORK) throw tooMuchWork(graph);
}

const meters = new WeakMap<Graph, Meter>();

/** Counts the work of loops as they run. It starts afresh with each outermost loop. */
export class Meter {
  private readonly graph: Graph;
  private running = 0;
  private spent = 0;
  private termsBefore = 0;

  private constructor(graph: Graph) {
    this.graph = graph;
  }

  static of(graph: Graph): Meter {
    if (!meters.has(graph)) meters.set(graph, new Meter(graph));
    return meters.get(graph)!;
  }

  enter(): void {
    if (this.running++ > 0) return;
    this.spent = 0;
    this.termsBefore = tally.terms;
  }

  leave(): void {
    this.running--;
  }

  /** Counts all the loops of a constant as one, and charges them to its graph. */
  constant(evaluate: () => number): number {
    this.enter();
    const value = evaluate();
    this.leave();
    this.graph.charge(this.spent + tally.terms - this.termsBefore);
    return value;
  }

  spend(operations: number): void {
    this.spent += operations;
    if (this.spent + tally.terms - this.termsBefore <= MAX_FORMULA_WORK) return;
    this.running = 0;
    throw tooMuchWork(this.graph);
  }
}
