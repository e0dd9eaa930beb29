// On a grid, a moving bump exp(−(x − t)² − (y − t)²) is a function along x times one along y. Each is evaluated
// on its own line, and a point then costs one product.
import { addOuterProduct } from "../numerics/vector.ts";
import { compileArrays } from "./arrays.ts";
import type { Graph, Node } from "./graph.ts";
import type { Evaluator, Points } from "./types.ts";

const FEWEST_POINTS = 256;
const MOST_TERMS = 6;
const MOST_VISITS = 200;
/** Past this, a product of factors might overflow or underflow where the formula does not. */
const LARGEST_FACTOR = 1e40;

/** Factors that each read at most one axis. */
type Product = readonly Node[];

interface Line {
  readonly name: string;
  readonly places: Float64Array;
}

const axesOf = (node: Node) => node.free.filter((name) => name !== "t");

/** The node as a short sum of products, if it is one. */
function separate(graph: Graph, node: Node, budget: { left: number }): Product[] | undefined {
  if (axesOf(node).length <= 1) return [[node]];
  if (--budget.left < 0 || !["add", "subtract", "negate", "multiply", "divide", "exp"].includes(node.op))
    return undefined;
  const parts = node.args.map((arg) => separate(graph, arg, budget));
  if (!parts.every((part): part is Product[] => part !== undefined && part.length <= MOST_TERMS))
    return undefined;
  const [a, b] = parts;
  const times = (sum: Product[], factors: Product) => sum.map((product) => [...product, ...factors]);
  const reciprocal = (factor: Node) => graph.apply("divide", 1, factor);
  if (node.op === "add") return [...a, ...b];
  if (node.op === "subtract") return [...a, ...times(b, [graph.constant(-1)])];
  if (node.op === "negate") return times(a, [graph.constant(-1)]);
  if (node.op === "divide") return b.length === 1 ? times(a, b[0].map(reciprocal)) : undefined;
  if (node.op === "multiply")
    return b.length === 1 ? times(a, b[0]) : a.length === 1 ? times(b, a[0]) : undefined;

  const exponents = new Map<string | undefined, Node>();
  for (const term of a.map((product) => multiply(graph, product))) {
    const [axis, other] = axesOf(term);
    if (other) return undefined;
    const before = exponents.get(axis);
    exponents.set(axis, before ? graph.apply("add", before, term) : term);
  }
  return [Array.from(exponents.values(), (exponent) => graph.apply("exp", exponent))];
}

function multiply(graph: Graph, factors: Product): Node {
  return factors.length === 0 ? graph.constant(1) : factors.reduce((a, b) => graph.apply("multiply", a, b));
}

/** The lines of which the points are all the combinations, x running fastest, if they are. */
function linesOf({ size, coordinates }: Points): Line[] | undefined {
  const names = ["x", "y", "z"].filter((name) => Object.hasOwn(coordinates, name));
  const lines: Line[] = [];
  let stride = 1;
  for (const [k, name] of names.entries()) {
    const [all, slower] = [coordinates[name], names.slice(k + 1).map((other) => coordinates[other])];
    let count = 1;
    while (count * stride < size && slower.every((other) => other[count * stride] === other[0])) count++;
    const places = Float64Array.from({ length: count }, (_, i) => all[i * stride]);
    for (let i = 0; i < size;)
      for (const place of places) for (let j = 0; j < stride; j++) if (all[i++] !== place) return undefined;
    lines.push({ name, places });
    stride *= count;
  }
  return stride === size ? lines : undefined;
}

/** An evaluator by factors, for a formula that moves in time and separates on these points. */
export function compileSeparated(graph: Graph, root: Node, points: Points): Evaluator | undefined {
  const axes = axesOf(root);
  if (points.size < FEWEST_POINTS || axes.length < 2 || !root.free.includes("t")) return undefined;
  if (!axes.every((name) => ["x", "y", "z"].includes(name) && Object.hasOwn(points.coordinates, name)))
    return undefined;
  const sum = separate(graph, root, { left: MOST_VISITS });
  const lines = sum && sum.length <= MOST_TERMS ? linesOf(points) : undefined;
  if (!sum || !lines) return undefined;

  const terms = sum.map((product) =>
    lines.map(({ name, places }) => {
      const own = product.filter((factor) => (axesOf(factor)[0] ?? lines[0].name) === name);
      return compileArrays(graph, multiply(graph, own), {
        size: places.length,
        coordinates: { [name]: places },
      });
    }),
  );
  const values = terms.map((): Float64Array[] => []);
  const factors = (t: number) => {
    for (let m = 0; m < terms.length; m++)
      for (let k = 0; k < lines.length; k++) if (!isModest((values[m][k] = terms[m][k](t)))) return undefined;
    return values;
  };
  const out = new Float64Array(points.size);
  let whole: Evaluator | undefined;
  const evaluate = (t: number) => {
    if (!factors(t)) return (whole ??= compileArrays(graph, root, points))(t);
    out.fill(0);
    for (const term of values) addOuterProduct(term, out);
    return out;
  };
  return Object.assign(evaluate, { factors });
}

function isModest(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (!(Math.abs(values[i]) < LARGEST_FACTOR)) return false;
  return true;
}
