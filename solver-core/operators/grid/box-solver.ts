import { TrigTransform } from "../../numerics/fourier/trig-transform.ts";
import { Tridiagonal } from "../../numerics/linear/tridiagonal.ts";
import { indicesWhere } from "../../problem/mesh.ts";
import { productSpectrum } from "../box/box-modes.ts";
import type { BoxDifferences } from "./box-differences.ts";

/** Replaces x, which is 0 on the walls, by P(η)⁻¹·x. */
type Inverse = (eta: number, x: Float64Array) => void;

/** Solves P(η)·x = rhs with x given on the walls. P is A − ηΛ, or Π (A_k − η·δ_k²) when split. */
export class BoxSolver {
  /** It takes this many from the differences' kernel. */
  static readonly ARRAYS = 2;
  readonly summary: string;
  readonly wallNodes: Int32Array;
  /** Write the given values at `wallNodes`, and leave the rest 0. */
  readonly given: Float64Array;
  private readonly x: Float64Array;
  private readonly differences: BoxDifferences;
  private readonly split: boolean;
  private readonly invert: Inverse;

  /** `onWall` is 1 at each node of a wall. */
  constructor(differences: BoxDifferences, onWall: Uint8Array, split: boolean) {
    const { grid, kernel } = differences;
    this.differences = differences;
    // On a line the two forms are one.
    this.split = split || grid.axes.length === 1;
    this.summary = this.split ? "tridiagonal sweeps" : "sine transforms";
    this.wallNodes = indicesWhere(grid.size, (i) => onWall[i] === 1);
    this.given = kernel.take();
    this.x = kernel.take();
    this.invert = this.split ? bySweeps(differences) : bySineModes(differences, onWall);
  }

  /** Returns x, which lasts until the next call. `rhs` may be a result of the differences. */
  solve(eta: number, rhs: Float64Array): Float64Array {
    const { differences, wallNodes, given, x } = this;
    x.set(rhs);
    if (this.anyGiven()) {
      const known = this.split ? differences.product(eta, given) : differences.combine(given, -eta, given);
      differences.kernel.mix(x, 1, x, -1, known);
    }
    for (let k = 0; k < wallNodes.length; k++) x[wallNodes[k]] = 0;
    this.invert(eta, x);
    for (let k = 0; k < wallNodes.length; k++) x[wallNodes[k]] = given[wallNodes[k]];
    return x;
  }

  private anyGiven(): boolean {
    const { wallNodes, given } = this;
    for (let k = 0; k < wallNodes.length; k++) if (given[wallNodes[k]] !== 0) return true;
    return false;
  }
}

function bySweeps(differences: BoxDifferences): Inverse {
  const { counts, strides } = differences.grid;
  const matrices = counts.map((count) => new Tridiagonal(count));
  let factoredFor = Number.NaN;
  return (eta, x) => {
    for (let k = 0; k < matrices.length; k++) {
      const matrix = matrices[k];
      if (eta !== factoredFor) {
        const weight = differences.neighbourWeight(k, eta);
        // Nothing links a line to its two ends, which stay 0.
        matrix.lower.fill(weight, 2, -1);
        matrix.upper.fill(weight, 1, -2);
        matrix.diagonal.fill(1 - 2 * weight);
        matrix.factor();
      }
      matrix.solveLines(x, strides[k]);
    }
    factoredFor = eta;
  };
}

/** A sine mode turns A_k into a_k = 1 − mass·h_k²·μ_k, and δ_k² into −μ_k. */
function bySineModes({ grid, mass }: BoxDifferences, onWall: Uint8Array): Inverse {
  const inner = indicesWhere(grid.size, (i) => !onWall[i]);
  const shape = grid.axes.map((axis) => axis.intervals - 1);
  const transform = new TrigTransform(shape, "dst1");
  const values = transform.field;
  // Each mode's values of A and −Λ.
  const { mass: averages, stiffness: stiffnesses } = productSpectrum(
    grid.axes.map(({ intervals, spacing }) => {
      const squares = Float64Array.from(
        { length: intervals - 1 },
        (_, j) => 4 * Math.sin((Math.PI * (j + 1)) / (2 * intervals)) ** 2,
      );
      return {
        transform: "dst1",
        mass: squares.map((square) => 1 - mass * square),
        stiffness: squares.map((square) => square / (spacing * spacing)),
      };
    }),
  );
  return (eta, x) => {
    for (let i = 0; i < values.length; i++) values[i] = x[inner[i]];
    transform.forward();
    for (let i = 0; i < values.length; i++) values[i] /= averages[i] + eta * stiffnesses[i];
    transform.inverse();
    for (let i = 0; i < values.length; i++) x[inner[i]] = values[i];
  };
}
