import { ConjugateGradients, type LinearMap } from "../../numerics/linear/krylov.ts";
import { type Progress, stage } from "../../numerics/linear/progress.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import { maxNorm } from "../../numerics/vector.ts";
import { during, type Progress as Phase } from "../../problem/steps.ts";
import { zeroMatrix } from "../elements/matrices.ts";
import { clusterTree, withNearPairs } from "./cluster-tree.ts";
import { FarField } from "./far-field.ts";
import { localPart, type NonlocalSystem } from "./local-part.ts";
import { NearField } from "./near-field.ts";
import { preconditioner } from "./preconditioner.ts";
import { placingProxies } from "./proxies.ts";

/** What a pair of distant elements costs to sum directly, in entries of a coupling. */
const PAIR_COST = 1;

export interface HierarchicalOptions {
  readonly interpolationPoints: number;
  readonly leafSize: number;
  readonly admissibility: number;
  readonly tolerance: number;
}

/** On all the nodes. Only the rows of the free ones are complete. */
interface Operator {
  readonly apply: LinearMap;
  /** The touching pairs, the tail and the decay. */
  readonly local: SparseMatrix;
  /** About the norm of the whole. */
  readonly norm: number;
}

/**
 * Solves by conjugate gradients with an H² matrix, and returns the count of iterations.
 * u holds the given values, and 0 at the free nodes.
 */
export function* solveHierarchical(
  system: NonlocalSystem,
  options: HierarchicalOptions,
  u: Float64Array,
): Generator<Phase, number> {
  const { free, load } = system;
  const operator = yield* during("Assembling", assembling(system, options));
  const [whole, image] = [new Float64Array(u.length), new Float64Array(u.length)];
  if (maxNorm(u) > 0) operator.apply(u, image);
  const rhs = Float64Array.from(free, (node) => load[node] - image[node]);

  const apply: LinearMap = (v, out) => {
    for (let k = 0; k < free.length; k++) whole[free[k]] = v[k];
    operator.apply(whole, image);
    for (let k = 0; k < free.length; k++) out[k] = image[free[k]];
  };
  const precondition = yield* during("Preconditioning", preconditioner(operator.local, free, apply));
  const x = new Float64Array(free.length);
  const iterations = yield* during(
    "Iterating",
    new ConjugateGradients(free.length).solving(apply, rhs, x, {
      precondition,
      tolerance: options.tolerance,
      maxIterations: 1000 + 4 * free.length,
      matrixNorm: operator.norm,
    }),
  );
  free.forEach((node, k) => (u[node] = x[k]));
  return iterations;
}

function* assembling(system: NonlocalSystem, options: HierarchicalOptions): Progress<Operator> {
  const tree = yield* stage(clusterTree(system, options.leafSize, options.admissibility), 0, 0.02);
  // With this unit the distances between far clusters lie about equally far to each side of 1.
  const largest = tree.clusters[0].diagonal;
  const smallest = tree.clusters.reduce((least, { diagonal }) => Math.min(least, diagonal), largest);
  const unit = Math.sqrt(largest) * Math.sqrt(smallest);
  const interpolation = {
    points: options.interpolationPoints,
    unit,
    sensitivity: 1 + Math.log(largest / unit),
  };

  const { matrix, pairs, middle } = yield* stage(localPart(system, unit), 0.02, 0.5);
  const local = zeroMatrix(matrix.pattern);
  local.values.set(matrix.values);
  const proxies = yield* stage(placingProxies(system, tree, middle, interpolation), 0.5, 0.55);
  // Where the order is rough, small clusters have so many proxies that their elements are the cheaper to pair.
  const smoothEntries = options.interpolationPoints ** (2 * system.mesh.dimension);
  const split = withNearPairs(tree, (a, b) => {
    const entries = proxies.get(a)!.size * proxies.get(b)!.size;
    return entries > Math.max(smoothEntries, PAIR_COST * a.elements.length * b.elements.length);
  });
  const near = yield* stage(NearField.assembling(system.mesh, split, pairs), 0.55, 0.8);
  yield* stage(pairs.addingDensity(matrix), 0.8, 0.8);
  const far = yield* stage(FarField.assembling(system, split, middle, proxies), 0.8, 0.98);
  yield* stage(far.addingDensity(matrix), 0.98, 1);
  return {
    apply(u, out) {
      matrix.multiply(u, out);
      near.addImage(u, out);
      far.addImage(u, out);
    },
    local,
    norm: 2 * maxNorm(matrix.values),
  };
}
