import { LongtailError } from "../errors.ts";
import { type Applied, type Graph, type Node, schedule } from "./graph.ts";

type Operand = Node | number;

const JUMPS = new Set<Node["op"]>(["less", "atMost", "sign", "floor"]);

export function differentiate(graph: Graph, root: Node, variable: string): Node {
  const zero = graph.constant(0);
  const known = new Map<Node, Node>();
  const f = (op: Applied, ...args: Operand[]) => graph.apply(op, ...args);
  const valueOf = (a: Operand) => (typeof a === "number" ? a : a.value);
  const plus = (a: Operand, b: Operand) => f("add", a, b);
  const minus = (a: Operand, b: Operand) => (valueOf(a) === 0 ? f("negate", b) : f("subtract", a, b));
  const over = (a: Operand, b: Operand) => (valueOf(a) === 0 ? zero : f("divide", a, b));
  const choice = (c: Node, a: Node, b: Node) => (a === b ? a : f("if", c, a, b));

  /** A rate that is zero by its form wins over an infinite factor, as in max(u, 0)^0.5 for u < 0. */
  function times(rate: Operand, factor: Operand): Node {
    if (valueOf(rate) === 0 || valueOf(factor) === 0) return zero;
    if (typeof rate !== "number" && rate.op === "if") {
      const [c, a, b] = rate.args;
      if (a.value === 0 || b.value === 0) return f("if", c, times(a, factor), times(b, factor));
    }
    return f("multiply", rate, factor);
  }

  /** The derivative in argument i, by a central difference of order 4. Good to about 1e-10. */
  function difference(node: Node, i: number): Node {
    const h = times(2 ** -11, f("max", f("abs", node.args[i]), 2 ** -4));
    const at = (k: number) => f(node.op as Applied, ...node.args.with(i, plus(node.args[i], times(k, h))));
    return over(minus(times(8, minus(at(1), at(-1))), minus(at(2), at(-2))), times(12, h));
  }

  /** The derivative of a function in its last argument. */
  function slope(node: Node): Node {
    const [a, b, c, z] = node.args;
    const square = (v: Node) => f("multiply", v, v);
    const bell = () => times(2 / Math.sqrt(Math.PI), f("exp", f("negate", square(a))));
    switch (node.op) {
      case "sin":
        return f("cos", a);
      case "cos":
        return f("negate", f("sin", a));
      case "tan":
        return plus(1, square(node));
      case "asin":
      case "acos":
        return over(node.op === "asin" ? 1 : -1, f("sqrt", minus(1, square(a))));
      case "atan":
        return over(1, plus(1, square(a)));
      case "sinh":
        return f("cosh", a);
      case "cosh":
        return f("sinh", a);
      case "tanh":
        return square(f("sech", a));
      case "sech":
        return f("negate", times(node, f("tanh", a)));
      case "exp":
        return node;
      case "log":
        return over(1, a);
      case "sqrt":
        return over(0.5, node);
      case "abs":
        return f("sign", a);
      case "gamma":
        return times(node, f("digamma", a));
      case "erf":
        return bell();
      case "erfc":
        return f("negate", bell());
      case "gammainc": {
        // In logarithms, z^(a−1)·e^(−z)/Γ(a) does not overflow for large a.
        const inside = f("exp", minus(minus(times(minus(a, 1), f("log", b)), b), f("logGamma", a)));
        return f("if", b, inside, f("power", 0, minus(a, 1)));
      }
      case "logGamma":
        return f("digamma", a);
      case "ml":
        // a·E′ = E(a, a+b−1) + (1−b)·E(a, a+b), which holds at z = 0 too.
        return over(
          plus(f("ml", a, plus(a, minus(b, 1)), c), times(minus(1, b), f("ml", a, plus(a, b), c))),
          a,
        );
      case "hyp1f1":
        return times(over(a, b), f("hyp1f1", plus(a, 1), plus(b, 1), c));
      case "hyp2f1":
        return times(over(times(a, b), c), f("hyp2f1", plus(a, 1), plus(b, 1), plus(c, 1), z));
      case "besselj":
        return over(minus(f("besselj", minus(a, 1), b), f("besselj", plus(a, 1), b)), 2);
      default:
        return difference(node, node.args.length - 1);
    }
  }

  function interpolation({ op, args }: Node): Node {
    // The same knots, with the rates of the knots (offset 1) or of the values (offset 0) as values.
    const ofRates = (offset: number) => {
      const table = args.map((arg, i) => (i > 0 && i % 2 === 0 ? d(args[i - offset]) : arg));
      return table.every((arg, i) => i === 0 || i % 2 === 1 || arg.value === 0)
        ? zero
        : f(op as Applied, ...table);
    };
    const drift = op === "interp" ? minus(d(args[0]), ofRates(1)) : minus(0, ofRates(1));
    return plus(times(drift, f("slope", ...args)), ofRates(0));
  }

  function underIntegral(name: string, body: Node, from: Node, to: Node): Node {
    const jumps = schedule(body, (node) => !node.free.includes(name)).some(
      (node) => JUMPS.has(node.op) && node.free.includes(variable),
    );
    if (jumps) {
      throw new LongtailError(
        graph.key,
        `cannot be differentiated in ${variable}, which moves a jump inside an integral: split the integral at the jump`,
      );
    }
    return d(body).value === 0 ? zero : graph.loop("integral", name, d(body), from, to);
  }

  function integral(node: Node): Node {
    const [from, to] = node.args;
    const [name, body] = [node.name!, node.body!];
    const [s, fromStart, toEnd] = graph.bound(name);
    const length = minus(to, from);
    const parts = schedule(body, (part) => !part.free.includes(name));
    if (
      parts.some((part) => part === fromStart || part === toEnd) &&
      (d(from).value !== 0 || d(to).value !== 0)
    ) {
      // Leibniz's rule would give ∞ − ∞ at a singular end. On [0, 1] the ends stand still.
      const unit = graph.substitute(node, [
        plus(from, times(length, s)),
        times(length, fromStart),
        times(length, toEnd),
      ]);
      const ends = [zero, graph.constant(1)] as const;
      return plus(
        times(minus(d(to), d(from)), graph.loop("integral", name, unit, ...ends)),
        times(length, underIntegral(name, unit, ...ends)),
      );
    }
    const flux = (end: Node) => (d(end).value === 0 ? zero : times(d(end), graph.substitute(node, [end])));
    return plus(minus(flux(to), flux(from)), underIntegral(name, body, from, to));
  }

  function rule(node: Node): Node {
    const [a, b, c] = node.args;
    switch (node.op) {
      case "variable":
        return graph.constant(1);
      case "add":
        return plus(d(a), d(b));
      case "subtract":
        return minus(d(a), d(b));
      case "negate":
        return times(d(a), -1);
      case "multiply":
        return a === b ? times(d(a), times(2, a)) : plus(times(d(a), b), times(d(b), a));
      case "divide":
        return over(minus(d(a), times(d(b), node)), b);
      case "power": {
        // a^0 is level even at a = 0, as in the first term of a power series.
        const inBase = times(d(a), f("if", b, times(b, f("power", a, minus(b, 1))), 0));
        // a^b·log(a) tends to 0 with a.
        return plus(inBase, times(d(b), f("if", node, times(node, f("log", a)), 0)));
      }
      case "atan2":
        return over(minus(times(d(a), b), times(d(b), a)), plus(times(a, a), times(b, b)));
      case "if":
        return choice(a, d(b), d(c));
      case "min":
      case "max": {
        // At a tie the side that stands still is taken: its rate is finite.
        const [p, q] = d(a).value === 0 ? [b, a] : [a, b];
        return choice(node.op === "min" ? f("less", p, q) : f("less", q, p), d(p), d(q));
      }
      case "interp":
      case "slope":
        return interpolation(node);
      case "sum":
        return d(node.body!).value === 0 ? zero : graph.loop("sum", node.name!, d(node.body!), a, b);
      case "integral":
        return integral(node);
      default:
        if (JUMPS.has(node.op) || node.op === "equal") return zero;
        return node.args.reduce((sum, arg, i) => {
          if (d(arg).value === 0) return sum;
          return plus(sum, times(d(arg), i === node.args.length - 1 ? slope(node) : difference(node, i)));
        }, zero);
    }
  }

  function d(node: Node): Node {
    if (!node.free.includes(variable)) return zero;
    if (!known.has(node)) {
      const rate = rule(node);
      known.set(node, rate.value === 0 ? zero : rate);
    }
    return known.get(node)!;
  }

  return d(root);
}
