import { LongtailError } from "../errors.ts";
import { tally } from "../numerics/special/tally.ts";
import { MAX_FORMULA_DEPTH, MAX_FORMULA_SIZE, MAX_FORMULA_WORK } from "./limits.ts";
import { type Operation, OPERATIONS } from "./operations.ts";

export type LoopKind = "integral" | "sum";
/** `slope` is the derivative of `interp` in its first argument. */
export type Applied = Operation | "interp" | "slope";

export interface Node {
  readonly id: number;
  readonly op: Applied | LoopKind | "constant" | "variable";
  /** For a loop: its two ends, then the parts of its body that do not change as it runs. */
  readonly args: readonly Node[];
  /** The variables that it reads. */
  readonly free: readonly string[];
  readonly depth: number;
  /** Of a constant. */
  readonly value?: number;
  /** Of a variable, or of the variable that a loop binds. */
  readonly name?: string;
  /** Of a loop. */
  readonly body?: Node;
}

/** The variable s of a loop, then s − from and to − s, which an integral knows without rounding. */
export type Bound = readonly [Node, Node, Node];

const LARGEST_MULTIPLIED_POWER = 16;

/** The nodes that `root` needs, each after its arguments. Those that are `given` are left out. */
export function schedule(root: Node, given: (node: Node) => boolean): Node[] {
  const needed = new Set(given(root) ? [] : [root]);
  for (const node of needed) for (const arg of node.args) if (!given(arg)) needed.add(arg);
  return [...needed].sort((a, b) => a.id - b.id);
}

/** Makes the nodes of one formula. Equal subtrees are one node, and constants are folded. */
export class Graph {
  readonly key: string;
  /** Operations spent on its constants, which are computed as it is read. */
  work = 0;
  private readonly nodes = new Map<string, Node>();

  constructor(key: string) {
    this.key = key;
  }

  get size(): number {
    return this.nodes.size;
  }

  charge(operations: number): void {
    this.work += operations;
    if (this.work <= MAX_FORMULA_WORK) return;
    throw new LongtailError(
      this.key,
      `its constant parts need more work than the limit of ${MAX_FORMULA_WORK} operations: use fewer terms, or smaller arguments`,
    );
  }

  private intern(label: string, op: Node["op"], args: readonly Node[], rest: Partial<Node> = {}): Node {
    const known = this.nodes.get(label);
    if (known) return known;
    const depth = 1 + args.reduce((most, arg) => Math.max(most, arg.depth), rest.body?.depth ?? 0);
    if (depth > MAX_FORMULA_DEPTH) throw this.tooDeep();
    if (this.nodes.size >= MAX_FORMULA_SIZE) throw this.tooLarge();
    const free = rest.free ?? [...new Set(args.flatMap((arg) => arg.free))];
    const node = {
      id: this.nodes.size,
      op,
      args,
      free,
      depth,
      value: rest.value,
      name: rest.name,
      body: rest.body,
    };
    this.nodes.set(label, node);
    return node;
  }

  tooDeep(): LongtailError {
    return new LongtailError(
      this.key,
      `with its named formulas put in, the formula is nested more than ${MAX_FORMULA_DEPTH} deep: simplify it`,
    );
  }

  tooLarge(): LongtailError {
    return new LongtailError(
      this.key,
      `with its named formulas put in, the formula's size is above ${MAX_FORMULA_SIZE} operations: simplify it`,
    );
  }

  constant(value: number): Node {
    return this.intern(Object.is(value, -0) ? "-0" : String(value), "constant", [], { value });
  }

  variable(name: string, reads = name): Node {
    return this.intern(`$${name}`, "variable", [], { name, free: [reads] });
  }

  bound(name: string): Bound {
    return [this.variable(name), this.variable(`${name}<`, name), this.variable(`${name}>`, name)];
  }

  apply(op: Applied, ...operands: (Node | number)[]): Node {
    const args = operands.map((arg) => (typeof arg === "number" ? this.constant(arg) : arg));
    if (op !== "interp" && op !== "slope" && args.every((arg) => arg.op === "constant")) {
      const evaluate: (...values: number[]) => number = OPERATIONS[op];
      const before = tally.terms;
      const value = evaluate(...args.map((arg) => arg.value!));
      this.charge(tally.terms - before);
      return this.constant(value);
    }
    if ((op === "add" || op === "multiply") && args[0].id > args[1].id) args.reverse();
    return this.simplify(op, args) ?? this.intern(`${op} ${args.map((arg) => arg.id).join()}`, op, args);
  }

  /** Only rules that hold for NaN and infinity too: 0·v stays. */
  private simplify(op: Applied, [a, b, c]: readonly Node[]): Node | undefined {
    switch (op) {
      case "add":
        return a.value === 0 ? b : b.value === 0 ? a : undefined;
      case "subtract":
        return b.value === 0 ? a : undefined;
      case "multiply":
        return a.value === 1 ? b : b.value === 1 ? a : undefined;
      case "divide":
        return b.value === 1 ? a : undefined;
      case "negate":
        return a.op === "negate" ? a.args[0] : undefined;
      case "if":
        return a.value === undefined ? undefined : a.value === 0 ? c : Number.isNaN(a.value) ? a : b;
      case "power":
        if (a.value === Math.E) return this.apply("exp", b);
        return b.value === undefined ? undefined : this.fixedPower(a, b.value);
      default:
        return undefined;
    }
  }

  private fixedPower(base: Node, n: number): Node | undefined {
    if (n === 0 || !Number.isInteger(2 * n) || Math.abs(n) > LARGEST_MULTIPLIED_POWER) return undefined;
    if (n === 1) return base;
    // Other half powers stay powers: the derivative of v·√v would be 0/0 at 0.
    if (!Number.isInteger(n)) return n === 0.5 ? this.apply("sqrt", base) : undefined;
    if (n < 0) return this.apply("divide", 1, this.apply("power", base, -n));
    const half = this.apply("power", base, n >> 1);
    const square = this.apply("multiply", half, half);
    return n % 2 === 0 ? square : this.apply("multiply", square, base);
  }

  loop(op: LoopKind, name: string, body: Node, from: Node, to: Node): Node {
    const fixed = (node: Node) => !node.free.includes(name);
    const parts = fixed(body) ? [body] : schedule(body, fixed).flatMap((node) => node.args);
    const invariants = new Set(parts.filter((node) => fixed(node) && node.op !== "constant"));
    const label = `${op} ${name} ${body.id},${from.id},${to.id}`;
    return this.intern(label, op, [from, to, ...invariants], { name, body });
  }

  /** Rebuilds the nodes that read one of `variables`, outside in. `replace` may supply any of them. */
  rewrite(root: Node, variables: readonly string[], replace: (node: Node) => Node | undefined): Node {
    const done = new Map<Node, Node>();
    const rebuild = (node: Node): Node => {
      if (node.op === "constant" || node.op === "variable") return node;
      if (node.op !== "integral" && node.op !== "sum") return this.apply(node.op, ...node.args.map(visit));
      return this.loop(node.op, node.name!, visit(node.body!), visit(node.args[0]), visit(node.args[1]));
    };
    const visit = (node: Node): Node => {
      if (!node.free.some((name) => variables.includes(name))) return node;
      if (!done.has(node)) done.set(node, replace(node) ?? rebuild(node));
      return done.get(node)!;
    };
    return visit(root);
  }

  /** The body of a loop, with values for its variable and for the distances to its ends. */
  substitute(loop: Node, values: readonly Node[]): Node {
    const bound = this.bound(loop.name!);
    return this.rewrite(loop.body!, [loop.name!], (node) => values[bound.indexOf(node)]);
  }
}
