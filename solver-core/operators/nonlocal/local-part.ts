import { type Progress, stage } from "../../numerics/linear/progress.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import { nodePattern, zeroMatrix } from "../elements/matrices.ts";
import {
  collapsedRule,
  segmentRule,
  SEVEN_POINTS,
  type SimplexRule,
  THREE_POINTS,
} from "../elements/rules.ts";
import { type Medium, type SampledRule, sampleRule } from "./medium.ts";
import { SeparatePairs } from "./separate-pairs.ts";
import { addTail } from "./tail.ts";
import { addTouchingPairs } from "./touching-pairs.ts";

/** A·u = load in the rows of the free nodes, where A is the nonlocal form plus ∫ decay·φ_i·φ_j. */
export interface NonlocalSystem extends Medium {
  /** Space goes on past the collar, with u = 0. */
  readonly unbounded: boolean;
  /** Gauss points along each direction of the singular and the close rules. */
  readonly quadraturePoints: number;
  /** At the domain's points of the middle rule. */
  readonly decay: Float64Array;
  readonly load: Float64Array;
  readonly free: Int32Array;
}

/** Each node's place among the free ones, or −1. */
export function placesOf(free: Int32Array, nodes: number): Int32Array {
  const places = new Int32Array(nodes).fill(-1);
  free.forEach((node, k) => (places[node] = k));
  return places;
}

/** For separate pairs at a middling distance, and for every integral over the domain alone. */
export function middleRule(dimension: number): SimplexRule {
  return dimension === 1 ? segmentRule(4) : SEVEN_POINTS;
}

/** What the dense and the hierarchical assembly share. */
export interface LocalPart {
  /** Touching pairs, the tail and the decay. The density of the separate pairs is still to be added. */
  readonly matrix: SparseMatrix;
  readonly pairs: SeparatePairs;
  readonly middle: SampledRule;
}

export function* localPart(system: NonlocalSystem, unit: number): Progress<LocalPart> {
  const { mesh, quadraturePoints } = system;
  const line = mesh.dimension === 1;
  const closeRule = line ? segmentRule(quadraturePoints) : collapsedRule(quadraturePoints - 2);
  const middle = yield* stage(sampleRule(system, middleRule(mesh.dimension), unit), 0, 0.02);
  const close = yield* stage(sampleRule(system, closeRule, unit), 0.02, 0.06);
  const far = yield* stage(sampleRule(system, line ? segmentRule(3) : THREE_POINTS, unit), 0.06, 0.07);
  const matrix = zeroMatrix(yield* stage(nodePattern(mesh, 2), 0.07, 0.08));
  if (system.decay.some((rate) => rate > 0)) middle.quadrature.addMass(1, system.decay, matrix);
  yield* stage(addTouchingPairs(system, quadraturePoints, matrix), 0.08, 0.85);
  if (system.unbounded) yield* stage(addTail(system, middle, unit, matrix), 0.85, 1);
  return { matrix, middle, pairs: new SeparatePairs(system, [close, middle, far]) };
}
