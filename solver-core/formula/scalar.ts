import { type Graph, type Node, schedule } from "./graph.ts";
import { createIntegrator } from "./integrate.ts";
import { atMost, equal, interpolate, knotsAscend, less, type Operation, OPERATIONS } from "./operations.ts";
import { firstIndex, lastIndex, Meter, passCost } from "./work.ts";

type Closure = () => number;

/** A compiled function: write its inputs at the start of `frame`, then call `run`. */
export interface Routine {
  readonly frame: Float64Array;
  readonly run: Closure;
}

/** A constant operand is held as a number, which saves a call. */
function withConstant(node: Node, a: Closure, b: Closure): Closure | undefined {
  const [left, right] = [node.args[0].value, node.args[1]?.value];
  const c = left ?? right;
  if (c === undefined) return undefined;
  const other = left === undefined ? a : b;
  switch (node.op) {
    case "add":
      return () => c + other();
    case "multiply":
      return () => c * other();
    case "subtract":
      return left === undefined ? () => other() - c : () => c - other();
    case "divide":
      return left === undefined ? () => other() / c : () => c / other();
    default:
      return undefined;
  }
}

function operation(op: Operation, [a, b, c, d]: readonly Closure[]): Closure {
  switch (op) {
    case "add":
      return () => a() + b();
    case "subtract":
      return () => a() - b();
    case "multiply":
      return () => a() * b();
    case "divide":
      return () => a() / b();
    case "negate":
      return () => -a();
    case "less":
      return () => less(a(), b());
    case "atMost":
      return () => atMost(a(), b());
    case "equal":
      return () => equal(a(), b());
    case "sin":
      return () => Math.sin(a());
    case "cos":
      return () => Math.cos(a());
    case "exp":
      return () => Math.exp(a());
    case "if":
      return () => {
        const condition = a();
        return condition === 0 ? c() : Number.isNaN(condition) ? NaN : b();
      };
    default: {
      const f: (...values: number[]) => number = OPERATIONS[op];
      if (d) return () => f(a(), b(), c(), d());
      if (c) return () => f(a(), b(), c());
      return b ? () => f(a(), b()) : () => f(a());
    }
  }
}

function interpolation(node: Node, frame: Float64Array): Closure {
  const slope = node.op === "slope";
  const fixedKnots = node.args.every((arg, i) => i % 2 === 0 || Number.isFinite(arg.value));
  return () => (fixedKnots || knotsAscend(frame) ? interpolate(frame, slope) : NaN);
}

function loop(graph: Graph, node: Node, args: Float64Array): Closure {
  const bound = graph.bound(node.name!);
  const { frame, run } = compileScalar(graph, node.body!, [...bound, ...node.args.slice(2)]);
  const meter = Meter.of(graph);
  const cost = passCost(node);

  function sum(from: number, to: number): number {
    const first = firstIndex(from);
    const count = lastIndex(to) - first + 1;
    if (!Number.isFinite(count)) return NaN;
    meter.spend(Math.max(count, 0) * cost);
    let total = 0;
    for (let i = 0; i < count; i++) {
      frame[0] = first + i;
      total += run();
    }
    return total;
  }

  function integrand(s: number, fromStart: number, toEnd: number): number {
    meter.spend(cost);
    frame[0] = s;
    frame[1] = fromStart;
    frame[2] = toEnd;
    return run();
  }

  const evaluate = node.op === "sum" ? sum : createIntegrator(integrand);
  return () => {
    for (let i = 2; i < args.length; i++) frame[i + 1] = args[i];
    meter.enter();
    const value = evaluate(args[0], args[1]);
    meter.leave();
    return value;
  };
}

export function takesManyArguments(node: Node): boolean {
  return node.body !== undefined || node.op === "interp" || node.op === "slope";
}

const routines = new WeakMap<Node, Routine>();

/** A loop or an interpolation as a function of its arguments. The constant ones are filled in. */
export function routineOf(graph: Graph, node: Node): Routine {
  if (!routines.has(node)) {
    const frame = Float64Array.from(node.args, (arg) => arg.value ?? NaN);
    routines.set(node, { frame, run: node.body ? loop(graph, node, frame) : interpolation(node, frame) });
  }
  return routines.get(node)!;
}

function callRoutine({ frame, run }: Routine, node: Node, args: readonly Closure[]): Closure {
  const varying = [...args.keys()].filter((i) => node.args[i].op !== "constant");
  return () => {
    for (let i = 0; i < varying.length; i++) frame[varying[i]] = args[varying[i]]();
    return run();
  };
}

/** A tree of closures. A node with several users is computed first, into the frame. */
export function compileScalar(graph: Graph, root: Node, inputs: readonly Node[]): Routine {
  const slots = new Map(inputs.map((node, slot) => [node, slot]));
  const nodes = schedule(root, (node) => slots.has(node));
  const seen = new Set<Node>();
  const shared = new Set<Node>();
  for (const arg of nodes.flatMap((node) => node.args)) {
    if (arg.op !== "constant" && !slots.has(arg)) (seen.has(arg) ? shared : seen).add(arg);
  }
  const first = inputs.length;
  const frame = new Float64Array(first + shared.size);
  const read =
    (slot: number): Closure =>
    () =>
      frame[slot];
  const closures = new Map(inputs.map((node, slot) => [node, read(slot)]));
  const steps: Closure[] = [];

  function compile(node: Node): Closure {
    const { value } = node;
    if (value !== undefined) return () => value;
    const args = node.args.map((arg) => closures.get(arg)!);
    if (takesManyArguments(node)) return callRoutine(routineOf(graph, node), node, args);
    return withConstant(node, args[0], args[1]) ?? operation(node.op as Operation, args);
  }

  for (const node of nodes) {
    const closure = compile(node);
    closures.set(node, shared.has(node) ? read(first + steps.push(closure) - 1) : closure);
  }
  const result = closures.get(root)!;
  if (steps.length === 0) return { frame, run: result };
  return {
    frame,
    run() {
      for (let i = 0; i < steps.length; i++) frame[first + i] = steps[i]();
      return result();
    },
  };
}
