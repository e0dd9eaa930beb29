import { type Graph, type Node, schedule } from "./graph.ts";
import { createIntegrator } from "./integrate.ts";
import { interpolate, knotsAscend, type Operation } from "./operations.ts";
import { type Routine, type Tape, TapeWriter } from "./tape.ts";
import type { Formula } from "./types.ts";
import { firstIndex, lastIndex, Meter, passCost } from "./work.ts";

type Closure = () => number;

function interpolation(node: Node, frame: Float64Array): Closure {
  const slope = node.op === "slope";
  const fixedKnots = node.args.every((arg, i) => i % 2 === 0 || Number.isFinite(arg.value));
  return () => (fixedKnots || knotsAscend(frame) ? interpolate(frame, slope) : NaN);
}

function loop(graph: Graph, node: Node, args: Float64Array): Closure {
  const bound = graph.bound(node.name!);
  const body = compileScalar(graph, node.body!, [...bound, ...node.args.slice(2)]);
  const { frame } = body;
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
      total += body.run();
      // A special function's own work is known only once it is done.
      meter.spend(0);
    }
    return total;
  }

  function integrand(s: number, fromStart: number, toEnd: number): number {
    meter.spend(cost);
    frame[0] = s;
    frame[1] = fromStart;
    frame[2] = toEnd;
    return body.run();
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

function writeCall(tape: TapeWriter, routine: Routine, node: Node, slotOf: (arg: Node) => number): number {
  const varying = [...node.args.keys()].filter((i) => node.args[i].op !== "constant");
  const slots = varying.map((i) => slotOf(node.args[i]));
  return tape.call((frame) => {
    for (let i = 0; i < varying.length; i++) routine.frame[varying[i]] = frame[slots[i]];
    return routine.run();
  });
}

export function compileScalar(graph: Graph, root: Node, inputs: readonly Node[]): Routine {
  const tape = new TapeWriter(inputs.length);
  return tape.finish(writeFormula(tape, graph, root, inputs));
}

export interface JointRoutine {
  /** Its frame starts with the variables. */
  readonly routine: Tape;
  /** Where in the frame a run leaves each formula's value. */
  readonly slots: Int32Array;
}

/** Several formulas of the same variables, for the price of one call. */
export function compileTogether(formulas: readonly Formula[], variables: readonly string[]): JointRoutine {
  const tape = new TapeWriter(variables.length);
  const slots = Int32Array.from(formulas, ({ graph, root }) =>
    writeFormula(tape, graph, root, variableNodes(graph, root, variables)),
  );
  return { routine: tape.finish(slots[0]), slots };
}

export function variableNodes(graph: Graph, root: Node, variables: readonly string[]): Node[] {
  const missing = root.free.find((name) => !variables.includes(name));
  if (missing) throw new Error(`${graph.key} reads ${missing}, which is not among its arguments`);
  return variables.map((name) => graph.variable(name));
}

/** A node with several users is computed first, since the branch that meets it first may not be taken. */
function writeFormula(tape: TapeWriter, graph: Graph, root: Node, inputs: readonly Node[]): number {
  const slots = new Map(inputs.map((node, slot) => [node, slot]));
  const nodes = schedule(root, (node) => slots.has(node));
  const seen = new Set<Node>();
  const shared = new Set<Node>();
  for (const arg of nodes.flatMap((node) => node.args)) (seen.has(arg) ? shared : seen).add(arg);

  function write(node: Node): number {
    const { value, op, args } = node;
    if (value !== undefined) return tape.constant(value);
    if (takesManyArguments(node)) return writeCall(tape, routineOf(graph, node), node, slotOf);
    if (op === "if")
      return tape.choose(
        slotOf(args[0]),
        () => slotOf(args[1]),
        () => slotOf(args[2]),
      );
    return tape.apply(op as Operation, args.map(slotOf));
  }

  function slotOf(node: Node): number {
    if (!slots.has(node)) slots.set(node, write(node));
    return slots.get(node)!;
  }

  for (const node of nodes) if (shared.has(node)) slotOf(node);
  return slotOf(root);
}
