import type { Progress } from "../../numerics/linear/progress.ts";
import { SparseSystem } from "../../numerics/linear/sparse.ts";
import { DirichletNodes } from "../../operators/grid/dirichlet.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import { indicesWhere } from "../../problem/mesh.ts";
import type { Steps } from "../../problem/steps.ts";
import type { Step } from "../../problem/time.ts";
import { halfSteps, type Spread } from "./half-steps.ts";
import { couplings } from "./inputs.ts";
import type { CableProblem } from "./schemes.ts";
import { sweepToTolerance } from "./sweeps.ts";

/**
 * Where i + j is even, L is the five-point difference turned by 45°, so those nodes make a system of their own.
 * The others keep the usual difference, and follow from their four even neighbours.
 */
export function* decoupledGroup(problem: CableProblem): Steps {
  yield* halfSteps(problem, new Checkerboard(problem));
}

interface HalfSystem {
  readonly system: SparseSystem;
  readonly rhs: Float64Array;
  readonly x: Float64Array;
}

class Checkerboard implements Spread {
  readonly grid: NodeGrid;
  readonly dirichlet: DirichletNodes;
  private readonly problem: CableProblem;
  private readonly r: number;
  /** From a node to the one above it. */
  private readonly row: number;
  /** The inner nodes by the parity of i + j, and those with both i and j odd. */
  private readonly even: Int32Array;
  private readonly odd: Int32Array;
  private readonly leaders: Int32Array;
  private readonly diagonal: Float64Array;
  private readonly direct: HalfSystem | undefined;

  constructor(problem: CableProblem) {
    const grid = (this.grid = new NodeGrid(problem));
    this.problem = problem;
    this.dirichlet = new DirichletNodes(grid);
    [this.r] = couplings(problem);
    this.row = grid.strides[1];
    this.diagonal = new Float64Array(grid.size);
    const inner = indicesWhere(grid.size, (node) => !this.dirichlet.fixed[node]);
    const parity = (node: number) => (grid.along(0, node) + grid.along(1, node)) % 2;
    this.even = inner.filter((node) => parity(node) === 0);
    this.odd = inner.filter((node) => parity(node) === 1);
    this.leaders = this.even.filter((node) => grid.along(0, node) % 2 === 1);

    if (problem.options.tolerance > 0) problem.report.note("Gauss–Seidel sweeps over pairs");
    else {
      const size = this.even.length;
      this.direct = { system: this.assemble(), rhs: new Float64Array(size), x: new Float64Array(size) };
    }
  }

  setDiagonal(d: Float64Array): void {
    this.diagonal.set(d);
  }

  *solving(rhs: Float64Array, x: Float64Array, step: Step): Progress {
    const { direct } = this;
    if (direct) {
      this.gather(rhs, x, direct);
      yield* direct.system.solving(direct.rhs, direct.x);
      this.scatter(direct.x, x);
    } else yield* sweepToTolerance(this.problem, this.sweepPairs, rhs, x, step);
    this.fillOdd(rhs, x);
  }

  private gather(rhs: Float64Array, x: Float64Array, half: HalfSystem): void {
    const { even, diagonal, r } = this;
    for (let k = 0; k < even.length; k++) {
      half.system.shift[k] = diagonal[even[k]];
      half.x[k] = x[even[k]];
      x[even[k]] = 0;
    }
    // With the unknowns cleared, the corners add up to the known values on the walls.
    for (let k = 0; k < even.length; k++) half.rhs[k] = rhs[even[k]] + (r / 4) * this.corners(x, even[k]);
  }

  private scatter(half: Float64Array, x: Float64Array): void {
    const { even } = this;
    for (let k = 0; k < even.length; k++) x[even[k]] = half[k];
  }

  private fillOdd(rhs: Float64Array, x: Float64Array): void {
    const { odd, diagonal, r, row } = this;
    for (let k = 0; k < odd.length; k++) {
      const node = odd[k];
      const sides = x[node - 1] + x[node + 1] + x[node - row] + x[node + row];
      x[node] = (rhs[node] + (r / 2) * sides) / (diagonal[node] + 2 * r);
    }
  }

  /** −L/2 among the even nodes. */
  private assemble(): SparseSystem {
    const { even, row, r } = this;
    const numbers = new Int32Array(this.grid.size).fill(-1);
    even.forEach((node, k) => (numbers[node] = k));
    const system = new SparseSystem(even.length);
    const corners = [-row - 1, -row + 1, row - 1, row + 1];
    even.forEach((node, k) => {
      system.add(k, k, r);
      for (const offset of corners)
        if (numbers[node + offset] >= 0) system.add(k, numbers[node + offset], -r / 4);
    });
    return system;
  }

  /** Solves for each leader together with its partner, one node up and to the right. */
  private readonly sweepPairs = (rhs: Float64Array, x: Float64Array): number => {
    const { leaders, diagonal, r } = this;
    const q = r / 4;
    let largest = 0;
    for (let k = 0; k < leaders.length; k++) {
      const first = leaders[k];
      const second = first + this.row + 1;
      const d1 = diagonal[first] + r;
      const b1 = rhs[first] + q * (this.corners(x, first) - x[second]);
      if (!this.dirichlet.fixed[second]) {
        const d2 = diagonal[second] + r;
        const b2 = rhs[second] + q * (this.corners(x, second) - x[first]);
        const partner = (d1 * b2 + q * b1) / (d1 * d2 - q * q);
        largest = Math.max(largest, Math.abs(partner - x[second]));
        x[second] = partner;
      }
      const value = (b1 + q * x[second]) / d1;
      largest = Math.max(largest, Math.abs(value - x[first]));
      x[first] = value;
    }
    return largest;
  };

  private corners(x: Float64Array, node: number): number {
    const { row } = this;
    return x[node - row - 1] + x[node - row + 1] + x[node + row - 1] + x[node + row + 1];
  }
}
