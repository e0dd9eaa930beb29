import type { GridMesh, Mesh, MeshAxis } from "../problem/mesh.ts";
import { lineStencil, type Stencil } from "../run/interpolation.ts";
import { resampler } from "./resample.ts";

// Runs are compared at points that they need not share, and straight lines would add an error of second order.
const POINTS = 6;
const PERIODIC_POINTS = 16;
/** Weights that sum to more than this in size belong to points too uneven for a polynomial. */
const MOST_GAIN = 8;

function lagrange(x: number, first: number, count: number, nodeAt: (k: number) => number): number[] {
  return Array.from({ length: count }, (_, i) => {
    let weight = 1;
    for (let k = first; k < first + count; k++)
      if (k !== first + i) weight *= (x - nodeAt(k)) / (nodeAt(first + i) - nodeAt(k));
    return weight;
  });
}

function periodicStencil(nodes: Float64Array, period: number, x: number, below: number): Stencil {
  const size = nodes.length;
  const wrapped = (k: number): number => ((k % size) + size) % size;
  const first = below - PERIODIC_POINTS / 2 + 1;
  const weights = lagrange(
    x,
    first,
    PERIODIC_POINTS,
    (k) => nodes[wrapped(k)] + period * Math.floor(k / size),
  );
  return weights.map((weight, i) => ({ index: wrapped(first + i), weight }));
}

/** It stops at a coordinate that stands twice, where the solution may jump. */
function boundedStencil(nodes: Float64Array, x: number, below: number, slack: number): Stencil {
  let [first, last] = [below, below];
  const joined = (i: number): boolean => nodes[i + 1] - nodes[i] > slack;
  for (let turn = 0; turn < POINTS; turn++) {
    if (last - first + 1 < POINTS && joined(last)) last++;
    if (last - first + 1 < POINTS && joined(first - 1)) first--;
  }
  const weights = lagrange(x, first, last - first + 1, (k) => nodes[k]);
  const gain = weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
  if (!(gain <= MOST_GAIN)) return lineStencil({ coordinates: nodes }, x);
  return weights.map((weight, i) => ({ index: first + i, weight }));
}

function stencilsAlong({ coordinates: nodes, period }: MeshAxis, targets: Float64Array): Stencil[] {
  let below = 0;
  return Array.from(targets, (x, i) => {
    const slack = 1e-14 * Math.abs(x);
    while (nodes[below + 1] <= x + slack) below++;
    if (Math.abs(nodes[below] - x) > slack) {
      return period ? periodicStencil(nodes, period, x, below) : boundedStencil(nodes, x, below, slack);
    }
    const leftOfJump = targets[i + 1] <= x + slack && nodes[below - 1] >= x - slack;
    return [{ index: leftOfJump ? below - 1 : below, weight: 1 }];
  });
}

function resampleGrid(values: Float64Array, from: GridMesh, to: GridMesh): Float64Array {
  let [source, stride] = [values, 1];
  for (const [k, axis] of from.axes.entries()) {
    const stencils = stencilsAlong(axis, to.axes[k].coordinates);
    const [before, after] = [stride * axis.coordinates.length, stride * stencils.length];
    const target = new Float64Array((source.length / before) * after);
    for (let block = 0; block * before < source.length; block++)
      for (let i = 0; i < stencils.length; i++)
        for (const { index, weight } of stencils[i])
          for (let j = 0; j < stride; j++)
            target[block * after + i * stride + j] += weight * source[block * before + index * stride + j];
    [source, stride] = [target, after];
  }
  return to.mask ? source.map((value, i) => (to.mask![i] ? value : NaN)) : source;
}

/** A field at the points of another mesh of the same problem; NaN at those outside the region. */
export function resample(values: Float64Array, from: Mesh, to: Mesh): Float64Array {
  if (from.kind === "grid" && to.kind === "grid") return resampleGrid(values, from, to);
  // Linear elements are their own interpolant.
  const x = (from.kind === "grid" ? from.axes[0].coordinates : from.x).toSorted();
  return resampler(from, { x: [x[0], x.at(-1)!] }, to)(values);
}
