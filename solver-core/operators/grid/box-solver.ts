import { TrigTransform } from "../../numerics/fourier/trig-transform.ts";
import { Tridiagonal } from "../../numerics/linear/tridiagonal.ts";
import { indicesWhere } from "../../problem/mesh.ts";
import type { BoxDifferences } from "./box-differences.ts";

/** P(η) on the inner nodes of a box, with zero on its walls. */
interface InnerSolver {
  readonly values: Float64Array;
  /** Replaces `values` by P(η)⁻¹·values. */
  solve(eta: number): void;
}

/** Solves P(η)·x = rhs with x given on the walls. P is A − ηΛ, or Π (A_k − η·δ_k²) when split. */
export class BoxSolver {
  readonly summary: string;
  readonly wallNodes: Int32Array;
  private readonly differences: BoxDifferences;
  private readonly split: boolean;
  private readonly inner: InnerSolver;
  private readonly innerNodes: Int32Array;
  /** The wall values of x, and zero inside. */
  private readonly lifted: Float64Array;

  /** `onWall` is 1 at each node of a wall. */
  constructor(differences: BoxDifferences, onWall: Uint8Array, split: boolean) {
    const { grid } = differences;
    const shape = grid.axes.map((axis) => axis.intervals - 1);
    this.differences = differences;
    // On a line the two forms are one.
    this.split = split || shape.length === 1;
    this.summary = this.split ? "tridiagonal sweeps" : "sine transforms";
    this.innerNodes = indicesWhere(grid.size, (i) => !onWall[i]);
    this.wallNodes = indicesWhere(grid.size, (i) => onWall[i] === 1);
    this.lifted = new Float64Array(grid.size);
    this.inner = this.split ? sweeps(differences, shape) : sineModes(differences, shape);
  }

  /** Fills the inner nodes of x. `rhs` may be a result of the differences. */
  solve(eta: number, rhs: Float64Array, x: Float64Array): void {
    const { differences, innerNodes, lifted } = this;
    const { values } = this.inner;
    for (let k = 0; k < values.length; k++) values[k] = rhs[innerNodes[k]];
    if (this.lift(x)) {
      const known = this.split ? differences.product(eta, lifted) : differences.combine(lifted, -eta, lifted);
      for (let k = 0; k < values.length; k++) values[k] -= known[innerNodes[k]];
    }
    this.inner.solve(eta);
    for (let k = 0; k < values.length; k++) x[innerNodes[k]] = values[k];
  }

  /** False if the walls hold only zeros. */
  private lift(x: Float64Array): boolean {
    const { wallNodes, lifted } = this;
    let any = false;
    for (let k = 0; k < wallNodes.length; k++) if ((lifted[wallNodes[k]] = x[wallNodes[k]]) !== 0) any = true;
    return any;
  }
}

function sweeps(differences: BoxDifferences, shape: readonly number[]): InnerSolver {
  const matrices = shape.map((count) => new Tridiagonal(count));
  const values = new Float64Array(shape.reduce((size, count) => size * count));
  let factoredFor = Number.NaN;
  return {
    values,
    solve(eta) {
      for (let k = 0, stride = 1; k < shape.length; stride *= shape[k++]) {
        const matrix = matrices[k];
        if (eta !== factoredFor) {
          const weight = differences.neighbourWeight(k, eta);
          matrix.lower.fill(weight);
          matrix.upper.fill(weight);
          matrix.diagonal.fill(1 - 2 * weight);
          matrix.factor();
        }
        matrix.solveLines(values, stride);
      }
      factoredFor = eta;
    },
  };
}

/** A sine mode turns A_k into a_k = 1 − mass·h_k²·μ_k, and δ_k² into −μ_k. */
function sineModes({ grid, mass }: BoxDifferences, shape: readonly number[]): InnerSolver {
  const transform = new TrigTransform(shape, "dst1");
  const values = transform.field;
  // Each mode's values of A and −Λ.
  const averages = new Float64Array(values.length).fill(1);
  const stiffnesses = new Float64Array(values.length);
  for (let k = 0, stride = 1; k < shape.length; stride *= shape[k++]) {
    const { intervals, spacing } = grid.axes[k];
    const squares = Float64Array.from(
      { length: shape[k] },
      (_, j) => 4 * Math.sin((Math.PI * (j + 1)) / (2 * intervals)) ** 2,
    );
    for (let i = 0; i < values.length; i++) {
      const square = squares[Math.floor(i / stride) % shape[k]];
      const average = 1 - mass * square;
      stiffnesses[i] = stiffnesses[i] * average + (averages[i] * square) / (spacing * spacing);
      averages[i] *= average;
    }
  }
  return {
    values,
    solve(eta) {
      transform.forward();
      for (let i = 0; i < values.length; i++) values[i] /= averages[i] + eta * stiffnesses[i];
      transform.inverse();
    },
  };
}
