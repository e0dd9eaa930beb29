import { type Graph, type Node, schedule } from "./graph.ts";
import { compileScalar } from "./scalar.ts";
import type { Effort, Sampling } from "./types.ts";
import { bodyNodes, costOf, firstIndex, INTEGRAL_EVALUATIONS, lastIndex } from "./work.ts";

type Values = Sampling["largest"];

/** An operation in a loop takes about as long as this many in a sweep over an array. */
const LOOP_SLOWNESS = 4;
/** For a sum whose length cannot be told beforehand. */
const USUAL_TERMS = 100;

const readsSpace = ({ free }: Node): boolean => free.some((name) => name !== "t");
const moves = ({ free }: Node): boolean => free.some((name) => !["x", "y", "z"].includes(name));

function endOf(graph: Graph, end: Node, values: Values): number {
  if (schedule(end, () => false).some((node) => node.body)) return NaN;
  const variables = schedule(end, () => false).filter((node) => node.op === "variable");
  const routine = compileScalar(graph, end, variables);
  variables.forEach(({ name }, i) => (routine.frame[i] = Object.hasOwn(values, name!) ? values[name!] : NaN));
  return routine.run();
}

/** For one value of the node, given its arguments. A sum of varying length is taken where its variables are largest. */
function operationsOf(graph: Graph, node: Node, values: Values, known: Map<Node, number>): number {
  if (!node.body) return costOf(node);
  if (!known.has(node)) {
    const [from, to] = [endOf(graph, node.args[0], values), endOf(graph, node.args[1], values)];
    const terms = lastIndex(to) - firstIndex(from) + 1;
    const passes =
      node.op === "integral"
        ? INTEGRAL_EVALUATIONS
        : Number.isFinite(terms)
          ? Math.max(1, terms)
          : USUAL_TERMS;
    const inner = { ...values, [node.name!]: to };
    known.set(
      node,
      passes * bodyNodes(node).reduce((sum, part) => sum + operationsOf(graph, part, inner, known), 1),
    );
  }
  return known.get(node)!;
}

/** Arrays alive at once: a fixed part that a moving one reads is kept for good, any other until its last reader. */
function arraysOf(nodes: readonly Node[]): number {
  const lastReader = new Map<Node, Node | undefined>();
  for (const node of nodes) {
    for (const arg of node.args.filter((each) => each.args.length > 0 && readsSpace(each))) {
      const kept = moves(arg) !== moves(node) || (lastReader.has(arg) && !lastReader.get(arg));
      lastReader.set(arg, kept ? undefined : node);
    }
  }
  let [alive, most] = [0, 0];
  for (const node of nodes.filter(readsSpace)) {
    most = Math.max(most, ++alive);
    for (const arg of new Set(node.args)) if (lastReader.get(arg) === node) alive--;
  }
  return most;
}

/** Each part of a formula is computed only as often as what it reads changes. */
export function effortOf(graph: Graph, root: Node, { points, steps, largest }: Sampling): Effort {
  const nodes = schedule(root, () => false).filter((node) => node.args.length > 0);
  const known = new Map<Node, number>();
  let operations = 0;
  for (const node of nodes) {
    const times = (readsSpace(node) ? points : 1) * (moves(node) ? steps : 1);
    operations += times * (node.body ? LOOP_SLOWNESS : 1) * operationsOf(graph, node, largest, known);
  }
  return { operations, numbers: points * arraysOf(nodes) };
}
