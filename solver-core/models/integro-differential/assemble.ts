import type { Progress } from "../../numerics/linear/progress.ts";
import { gamma } from "../../numerics/special/gamma.ts";
import { axpy, scale } from "../../numerics/vector.ts";
import type { Product, ProductSystem, Station } from "../../operators/spectral/product-system.ts";
import { timeIntegral } from "./integral.ts";
import type { CollocationProblem } from "./schemes.ts";
import type { Equation, Term } from "./terms.ts";
import type { Trial } from "./trial.ts";

/** A station with its right-hand side at each time node. */
type LoadedStation = Station & { readonly rhs: Float64Array };

/** The equation at each node and each boundary condition at each time node. The Φ go to the right-hand side. */
export function* assemble(
  problem: CollocationProblem,
  equation: Equation,
  trial: Trial,
): Progress<{ system: ProductSystem; rhs: Float64Array }> {
  const { xNodes, tNodes, sides } = equation;
  const terms = equation.terms.map((term) => ({ ...term, tRow: timeRows(problem, equation, trial, term) }));
  const stations = sides.map((side) => wallStation(problem, equation, trial, side));
  for (const [i, z] of xNodes.entries()) {
    const first = i * tNodes.length;
    const rhs = equation.source.slice(first, first + tNodes.length);
    // Terms that do the same along x share one product.
    const products = new Map<string, Product>();
    for (const term of terms) {
      const [name, row] = [`${term.dx} ${term.integrated}`, xRow(problem, trial, term, z)];
      if (!products.has(name)) products.set(name, emptyProduct(trial, row, !term.integrated));
      const product = products.get(name)!;
      for (let j = 0; j < tNodes.length; j++) {
        rhs[j] -= addTimeRow(trial, term.factor[first + j], row, term.tRow(first + j), product, j);
      }
    }
    stations.push({ ...locate(problem, trial, z), products: [...products.values()], rhs });
    yield i / xNodes.length;
  }

  stations.sort((a, b) => a.place - b.place);
  const rhs = new Float64Array(stations.length * tNodes.length);
  stations.forEach((station, i) => rhs.set(station.rhs, i * tNodes.length));
  return { system: { stations, timeCount: tNodes.length }, rhs };
}

function wallStation(
  problem: CollocationProblem,
  { tNodes }: Equation,
  trial: Trial,
  side: "left" | "right",
): LoadedStation {
  const { axes, time, boundary } = problem;
  const { a, b, value } = boundary[side];
  const [z, x, outward] = side === "left" ? [0, axes[0].start, -1] : [axes[0].length, axes[0].end, 1];
  const row = trial.xRow(0, 0, z);
  scale(a, row);
  axpy(outward * b, trial.xRow(0, 1, z), row);
  const product = emptyProduct(trial, row, true);
  const rhs = tNodes.map((offset, j) => {
    const t = Math.min(time.end, time.start + offset);
    return value.valueAt({ x, t }) - addTimeRow(trial, 1, row, trial.tRow(0, offset), product, j);
  });
  return { ...locate(problem, trial, z), products: [product], rhs };
}

function locate({ axes }: CollocationProblem, trial: Trial, z: number): Omit<Station, "products"> {
  return { place: z / axes[0].length, values: trial.xRow(0, 0, z).subarray(0, trial.xCount) };
}

function emptyProduct({ xCount, tCount }: Trial, row: Float64Array, local: boolean): Product {
  return { alongX: row.subarray(0, xCount), inTime: new Float64Array(tCount * tCount), local };
}

/** Adds a term to a product at time node j, and returns what the Φ give to that term. */
function addTimeRow(
  { xCount, tCount, timeDepth }: Trial,
  factor: number,
  alongX: Float64Array,
  row: Float64Array,
  { inTime }: Product,
  j: number,
): number {
  for (let l = 0; l < tCount; l++) inTime[j * tCount + l] += factor * row[timeDepth + l];
  let known = 0;
  for (let r = 0; r < timeDepth; r++) known += factor * alongX[xCount + r] * row[r];
  return known;
}

function xRow(
  { inputs }: CollocationProblem,
  trial: Trial,
  { dx, integrated }: Term,
  z: number,
): Float64Array {
  if (!integrated) return trial.xRow(0, dx, z);
  const order = 1 - inputs.kernelPowerX.valueAt({});
  const row = trial.xRow(order, dx, z);
  scale(gamma(order), row);
  return row;
}

/** A term's row in time, by node. */
function timeRows(
  problem: CollocationProblem,
  { tNodes }: Equation,
  trial: Trial,
  { dt, integrated }: Term,
): (node: number) => Float64Array {
  if (typeof dt === "number") {
    const rows = Array.from(tNodes, (z) =>
      integrated ? timeIntegral(problem, trial.inTime, dt, z) : trial.tRow(dt, z),
    );
    return (node) => rows[node % rows.length];
  }
  const row = new Float64Array(trial.inTime.size);
  return (node) => {
    const whole = Math.max(1, Math.ceil(dt[node]));
    trial.inTime.at(whole - dt[node], whole, tNodes[node % tNodes.length], row);
    return row;
  };
}
