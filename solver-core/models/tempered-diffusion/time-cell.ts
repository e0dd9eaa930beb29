import { axpy, maxNorm } from "../../numerics/vector.ts";
import type { WaveletBasis } from "../../operators/wavelet/basis.ts";
import type { CollocationSystem } from "../../operators/wavelet/collocation-solver.ts";
import { isLinear, type TemperedDiffusion } from "./inputs.ts";
import { SpaceTerms } from "./space-terms.ts";
import type { Space } from "./space.ts";

/** A row of the time basis, and what the earlier cells give to it. */
interface TimeRow {
  readonly weights: Float64Array;
  readonly settled: Float64Array;
}

interface TimeNode {
  t: number;
  readonly value: TimeRow;
  readonly derivative: TimeRow;
  readonly terms: SpaceTerms;
}

/** The equations of one cell in time. Its unknowns are one vector of space unknowns for each time polynomial. */
export class TimeCell implements CollocationSystem {
  readonly linear: boolean;
  private readonly problem: TemperedDiffusion;
  private readonly space: Space;
  private readonly basis: WaveletBasis;
  private readonly nodes: readonly TimeNode[];
  private readonly combined: Float64Array;
  private readonly atPoints: Float64Array;
  /** The place of the cell's first polynomial in the time basis. */
  private first = 0;

  constructor(problem: TemperedDiffusion, space: Space, basis: WaveletBasis) {
    const row = () => ({ weights: new Float64Array(basis.size), settled: new Float64Array(space.size) });
    this.linear = isLinear(problem);
    this.problem = problem;
    this.space = space;
    this.basis = basis;
    this.nodes = Array.from({ length: basis.settings.terms }, () => ({
      t: 0,
      value: row(),
      derivative: row(),
      terms: new SpaceTerms(problem, space),
    }));
    this.combined = new Float64Array(space.size);
    this.atPoints = new Float64Array(space.points.size);
  }

  /** Moves to a cell. `unknowns` holds one vector for each function of the time basis. */
  begin(cell: number, unknowns: Float64Array): void {
    const { basis, nodes } = this;
    const { time, inputs } = this.problem;
    this.first = basis.firstOf(cell);
    nodes.forEach((node, r) => {
      const z = basis.points[cell * nodes.length + r];
      node.t = Math.min(time.end, time.start + z);
      basis.addValue(1, z, node.value.weights.fill(0));
      basis.addDerivative(1, inputs.order.valueAt({ t: node.t }), z, node.derivative.weights.fill(0));
      for (const { weights, settled } of [node.value, node.derivative]) {
        addCombination(weights.subarray(0, this.first), unknowns, settled.fill(0));
      }
    });
  }

  residual(x: Float64Array, out: Float64Array): number {
    const { space, atPoints } = this;
    let largest = 0;
    this.nodes.forEach(({ t, value, derivative, terms }, r) => {
      const equations = out.subarray(r * space.size, (r + 1) * space.size);
      terms.residual(t, this.combine(value, x), equations);
      space.atPoints.evaluate(this.combine(derivative, x), atPoints);
      axpy(1, atPoints, equations.subarray(0, atPoints.length));
      largest = Math.max(largest, maxNorm(terms.u));
    });
    return largest;
  }

  jacobian(matrix: Float64Array): void {
    const { nodes, first } = this;
    const { size } = this.space;
    const pitch = nodes.length * size;
    nodes.forEach(({ t, value, derivative, terms }, r) => {
      for (let m = 0; m < nodes.length; m++) {
        const lead = this.atPoints.fill(derivative.weights[first + m]);
        terms.jacobian(t, value.weights[first + m], lead, matrix.subarray((r * pitch + m) * size), pitch);
      }
    });
  }

  effect(change: Float64Array): number {
    const { combined, atPoints } = this;
    return this.nodes.reduce((largest, { value }) => {
      addCombination(this.ownWeights(value), change, combined.fill(0));
      this.space.atPoints.evaluate(combined, atPoints);
      return Math.max(largest, maxNorm(atPoints));
    }, 0);
  }

  private ownWeights({ weights }: TimeRow): Float64Array {
    return weights.subarray(this.first, this.first + this.nodes.length);
  }

  private combine(row: TimeRow, x: Float64Array): Float64Array {
    this.combined.set(row.settled);
    addCombination(this.ownWeights(row), x, this.combined);
    return this.combined;
  }
}

/** out += Σ weights_k·vector_k, where the vectors lie end to end. */
export function addCombination(weights: Float64Array, vectors: Float64Array, out: Float64Array): void {
  for (let k = 0; k < weights.length; k++) {
    const weight = weights[k];
    if (weight === 0) continue;
    for (let i = 0, from = k * out.length; i < out.length; i++) out[i] += weight * vectors[from + i];
  }
}
