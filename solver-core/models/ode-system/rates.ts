import { LongtailError } from "../../errors.ts";
import { compileTogether, type JointRoutine } from "../../formula/scalar.ts";
import { place } from "../../problem/words.ts";
import type { OdeSystem } from "./inputs.ts";

/** The right sides f(t, u), with their Jacobian from the formulas' own derivatives. */
export class Rates {
  readonly values: Float64Array;
  /** Row-major ∂f_i/∂u_j. */
  readonly jacobian: Float64Array;
  /** The rates and then the Jacobian, from t and the unknowns. */
  readonly compiled: JointRoutine;
  private readonly inputs: OdeSystem["inputs"];
  private readonly variables: readonly string[];

  constructor({ inputs }: OdeSystem) {
    const { unknowns, rate } = inputs;
    const size = unknowns.length;
    this.inputs = inputs;
    this.variables = ["t", ...unknowns];
    this.values = new Float64Array(size);
    this.jacobian = new Float64Array(size * size);
    const rates = rate.map(({ formula }) => formula);
    const slopes = rates.flatMap((formula) => unknowns.map((name) => formula.derivative(name)));
    this.compiled = compileTogether([...rates, ...slopes], this.variables);
  }

  /** Fills `values` and `jacobian`. False if a rate is not finite there. */
  evaluate(t: number, u: Float64Array): boolean {
    const { values, jacobian } = this;
    const { routine, slots } = this.compiled;
    const { frame } = routine;
    frame[0] = t;
    for (let i = 0; i < u.length; i++) frame[i + 1] = u[i];
    routine.run();
    for (let i = 0; i < values.length; i++) if (!Number.isFinite((values[i] = frame[slots[i]]))) return false;
    for (let entry = 0; entry < jacobian.length; entry++) {
      // A root has no slope at 0. Any finite stand-in moves Newton's method off that point.
      const value = frame[slots[values.length + entry]];
      jacobian[entry] = Number.isFinite(value) ? value : 0;
    }
    return true;
  }

  /** The error for an `evaluate` that failed. */
  failure(): LongtailError {
    const { key } = this.inputs.rate[this.values.findIndex((value) => !Number.isFinite(value))];
    const where = place(
      Object.fromEntries(this.variables.map((name, i) => [name, this.compiled.routine.frame[i]])),
    );
    return new LongtailError(
      key,
      `is not finite at ${where}. Look for a division by zero, or a root or logarithm of a negative number; if the solution blows up, take more steps (grid.t)`,
    );
  }
}
