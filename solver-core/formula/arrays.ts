import { combine } from "./arrange.ts";
import { type Graph, type Node, schedule } from "./graph.ts";
import { MAX_FORMULA_WORK } from "./limits.ts";
import type { Operation } from "./operations.ts";
import { routineOf, takesManyArguments } from "./scalar.ts";
import { sweepOf } from "./sweeps.ts";
import type { Evaluator, Points } from "./types.ts";
import { firstIndex, lastIndex, passCost, tooMuchWork } from "./work.ts";

/** When a value is computed: once, when the time changes, or in every call. */
const [ONCE, TIMED, ALWAYS] = [0, 1, 2];

/** A sum is written out term by term, so that its fixed parts are kept, up to these sizes. */
const MOST_UNROLLED_OPERATIONS = 4000;
const MOST_UNROLLED_VALUES = 2 ** 21;

interface Value {
  /** One number a point, or one for all of them. */
  data: Float64Array;
  readonly stage: number;
}

type Step = () => void;

interface Plan {
  readonly result: Value;
  /** By stage. Those of the first have been run. */
  readonly steps: readonly Step[][];
}

function runAll(steps: readonly Step[]): void {
  for (let i = 0; i < steps.length; i++) steps[i]();
}

function pointByPoint(graph: Graph, node: Node, args: readonly Value[], out: Float64Array): Step {
  const routine = routineOf(graph, node);
  const { frame } = routine;
  const changing = [...args.keys()].filter((j) => node.args[j].op !== "constant");
  const single = changing.filter((j) => args[j].data.length === 1);
  const varying = changing.filter((j) => args[j].data.length !== 1);
  return () => {
    for (let j = 0; j < single.length; j++) frame[single[j]] = args[single[j]].data[0];
    for (let i = 0; i < out.length; i++) {
      for (let j = 0; j < varying.length; j++) frame[varying[j]] = args[varying[j]].data[i];
      out[i] = routine.run();
    }
  };
}

/** A sum with the same ends at every point takes each term over all points at once. */
function termByTerm(graph: Graph, node: Node, args: readonly Value[], out: Float64Array): Step {
  const index = { data: new Float64Array(1), stage: ALWAYS };
  const invariants = args.slice(2).map(({ data }) => ({ data, stage: ALWAYS }));
  const inputs = new Map(invariants.map((value, j) => [node.args[j + 2], value]));
  const { result, steps } = plan(
    graph,
    node.body!,
    inputs.set(graph.variable(node.name!), index),
    out.length,
  );
  const add = sweepOf("add", 2);
  const cost = passCost(node);
  return () => {
    for (let j = 0; j < invariants.length; j++) invariants[j].data = args[j + 2].data;
    const first = firstIndex(args[0].data[0]);
    const count = lastIndex(args[1].data[0]) - first + 1;
    out.fill(Number.isFinite(count) ? 0 : NaN);
    if (!Number.isFinite(count)) return;
    if (count * cost > MAX_FORMULA_WORK) throw tooMuchWork(graph);
    for (let i = 0; i < count; i++) {
      index.data[0] = first + i;
      runAll(steps[ALWAYS]);
      add(out, out, result.data, out, out);
    }
  };
}

function stepOf(graph: Graph, node: Node, args: readonly Value[], out: Float64Array): Step {
  if (node.op === "sum" && out.length > 1 && args[0].data.length === 1 && args[1].data.length === 1) {
    // Nested loops go point by point, where their joint work is counted.
    const flat = schedule(node.body!, (part) => !part.free.includes(node.name!)).every((part) => !part.body);
    if (flat) return termByTerm(graph, node, args, out);
  }
  if (takesManyArguments(node)) return pointByPoint(graph, node, args, out);
  const sweep = sweepOf(node.op as Operation, args.length);
  const [a, b = a, c = a, d = a] = args;
  return () => sweep(out, a.data, b.data, c.data, d.data);
}

/** Gives each node a stage and an array. An array is used again once its stage has no more need of it. */
function plan(graph: Graph, root: Node, inputs: ReadonlyMap<Node, Value>, size: number): Plan {
  const nodes = schedule(root, (node) => inputs.has(node));
  const values = new Map(inputs);
  const readers = new Map<Node, number>();
  for (const arg of nodes.flatMap((node) => node.args)) readers.set(arg, (readers.get(arg) ?? 0) + 1);
  const steps: Step[][] = [[], [], []];
  const spare: Float64Array[][] = [[], [], []];

  for (const node of nodes) {
    if (node.value !== undefined) {
      values.set(node, { data: Float64Array.of(node.value), stage: ONCE });
      continue;
    }
    const args = node.args.map((arg) => values.get(arg)!);
    const stage = args.reduce((latest, arg) => Math.max(latest, arg.stage), ONCE);
    const uniform = args.every((arg) => arg.data.length === 1);
    const data = uniform ? new Float64Array(1) : (spare[stage].pop() ?? new Float64Array(size));
    const step = stepOf(graph, node, args, data);
    if (stage === ONCE) step();
    else steps[stage].push(step);
    values.set(node, { data, stage });
    for (const [j, arg] of node.args.entries()) {
      if (args[j].stage !== stage || args[j].data.length === 1 || inputs.has(arg)) continue;
      readers.set(arg, readers.get(arg)! - 1);
      if (readers.get(arg) === 0) spare[stage].push(args[j].data);
    }
  }
  return { result: values.get(root)!, steps };
}

/** In Σ exp(−k²t)·sin(kx), the sines are then computed once and not at every time. */
function unrollSums(graph: Graph, root: Node, moving: readonly string[], size: number): Node {
  let budget = Math.min(MOST_UNROLLED_OPERATIONS, MOST_UNROLLED_VALUES / size);
  return graph.rewrite(root, moving, (node) => {
    if (!node.body) return undefined;
    const first = firstIndex(node.args[0].value ?? NaN);
    const count = lastIndex(node.args[1].value ?? NaN) - first + 1;
    const cost = count * passCost(node);
    const onPoints = node.free.some((name) => !moving.includes(name));
    if (node.op !== "sum" || !onPoints || !(count >= 1 && cost <= budget)) return node;
    if (schedule(node.body, () => false).some((part) => part.body)) return node;
    budget -= cost;
    const terms = Array.from({ length: count }, (_, i) => ({
      node: graph.substitute(node, [graph.constant(first + i)]),
      inverse: false,
    }));
    return combine(terms, (a, b) => graph.apply("add", a, b)).node;
  });
}

export function compileArrays(graph: Graph, root: Node, { size, coordinates }: Points): Evaluator {
  const time = { data: Float64Array.of(NaN), stage: TIMED };
  const inputs = new Map<Node, Value>();
  const unknowns: { name: string; value: Value }[] = [];
  const moving = root.free.filter((name) => !Object.hasOwn(coordinates, name));
  for (const name of root.free) {
    let value: Value = time;
    if (!moving.includes(name)) value = { data: coordinates[name], stage: ONCE };
    else if (name !== "t") {
      value = { data: new Float64Array(size), stage: ALWAYS };
      unknowns.push({ name, value });
    }
    inputs.set(graph.variable(name), value);
  }
  const { result, steps } = plan(graph, unrollSums(graph, root, moving, size), inputs, size);
  // A result that is kept between calls is handed out as a copy.
  const direct = steps[ALWAYS].length > 0;
  const out = direct ? result.data : new Float64Array(size);
  let current = false;

  return (t, state) => {
    for (let i = 0; i < unknowns.length; i++) {
      const { name, value } = unknowns[i];
      const data = state?.[name];
      if (!data)
        throw new Error(`${graph.key} reads ${name}, which is neither a coordinate nor in the state`);
      value.data = data;
    }
    if (!current || t !== time.data[0]) {
      current = false;
      time.data[0] = t;
      runAll(steps[TIMED]);
      current = true;
    }
    runAll(steps[ALWAYS]);
    if (direct) return out;
    if (result.data.length === 1) return out.fill(result.data[0]);
    if (result.data.length === size) out.set(result.data);
    else for (let i = 0; i < size; i++) out[i] = result.data[i];
    return out;
  };
}
