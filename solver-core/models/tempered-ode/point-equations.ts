import { dot, maxNorm } from "../../numerics/vector.ts";
import { snapToOne } from "../../operators/spectral/whole-order.ts";
import type { WaveletBasis } from "../../operators/wavelet/basis.ts";
import type { CollocationSystem } from "../../operators/wavelet/collocation-solver.ts";
import type { Input } from "../../problem/input.ts";
import { termsOf, type TemperedOde } from "./inputs.ts";

/** Equation i is operator·x − load = reaction(known + values·x), in the unknowns x that are still open. */
interface Equation {
  readonly operator: Float64Array;
  readonly values: Float64Array;
  load: number;
  known: number;
  /** Its t or x. A boundary condition has none, and no reaction. */
  place: Record<string, number> | undefined;
  slope: number;
}

/** The equation at some collocation points: those of one cell, or all of them with the boundary conditions. */
export class PointEquations implements CollocationSystem {
  readonly linear: boolean;
  private readonly problem: TemperedOde;
  private readonly terms: ReturnType<typeof termsOf>;
  private readonly basis: WaveletBasis;
  private readonly reactionSlope: Input;
  private readonly equations: readonly Equation[];
  private readonly operatorRow: Float64Array;
  private readonly valueRow: Float64Array;
  private readonly u: Float64Array;

  constructor(problem: TemperedOde, basis: WaveletBasis, size: number) {
    this.problem = problem;
    this.terms = termsOf(problem);
    this.basis = basis;
    this.linear = !problem.inputs.reaction.dependsOn("u");
    this.reactionSlope = problem.inputs.reaction.derivative("u");
    this.equations = Array.from({ length: size }, () => ({
      operator: new Float64Array(size),
      values: new Float64Array(size),
      load: 0,
      known: 0,
      place: undefined,
      slope: 0,
    }));
    this.operatorRow = new Float64Array(basis.size);
    this.valueRow = new Float64Array(basis.size);
    this.u = new Float64Array(size);
  }

  /** Makes equation i that at the distance z. `settled` holds the unknowns before the open ones. */
  impose(i: number, z: number, settled: Float64Array): void {
    const { basis, operatorRow, valueRow } = this;
    const { inputs } = this.problem;
    const place = placeAt(this.problem, z);
    basis.addValue(1, z, valueRow.fill(0));
    const decay = inputs.decay.valueAt(place);
    for (let k = 0; k < basis.size; k++) operatorRow[k] = decay * valueRow[k];
    for (const { order, capacity } of this.terms) {
      basis.addDerivative(capacity.valueAt(place), snapToOne(order.valueAt(place)), z, operatorRow);
    }

    const equation = this.equations[i];
    const [first, end] = [settled.length, settled.length + this.u.length];
    equation.operator.set(operatorRow.subarray(first, end));
    equation.values.set(valueRow.subarray(first, end));
    equation.load = inputs.source.valueAt(place) - dot(settled, operatorRow);
    equation.known = dot(settled, valueRow);
    equation.place = place;
  }

  /** Makes equation i the condition row·x = value. */
  constrain(i: number, row: Float64Array, value: number): void {
    this.equations[i].operator.set(row);
    this.equations[i].load = value;
  }

  residual(x: Float64Array, out: Float64Array): number {
    const { reaction } = this.problem.inputs;
    this.equations.forEach((equation, i) => {
      const u = (this.u[i] = equation.known + dot(equation.values, x));
      out[i] = dot(equation.operator, x) - equation.load;
      if (!equation.place || reaction.zero) return;
      const state = { ...equation.place, u };
      out[i] -= reaction.valueAt(state);
      const slope = this.reactionSlope.uncheckedAt(state);
      equation.slope = Number.isFinite(slope) ? slope : 0;
    });
    return maxNorm(this.u);
  }

  jacobian(matrix: Float64Array): void {
    const size = this.u.length;
    this.equations.forEach(({ operator, values, slope }, i) => {
      for (let k = 0; k < size; k++) matrix[i * size + k] = operator[k] - slope * values[k];
    });
  }

  effect(change: Float64Array): number {
    return this.equations.reduce((most, { values }) => Math.max(most, Math.abs(dot(values, change))), 0);
  }
}

/** The t or x that lies at the distance z from the start. */
export function placeAt({ time, axes }: TemperedOde, z: number): Record<string, number> {
  const { start, end } = time ?? axes[0];
  return { [time ? "t" : "x"]: Math.min(end, start + z) };
}
