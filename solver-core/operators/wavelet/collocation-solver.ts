import { NumericalError } from "../../errors.ts";
import { EquilibratedLu } from "../../numerics/linear/equilibrated-lu.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { axpy } from "../../numerics/vector.ts";
import type { Report } from "../../problem/report.ts";

const TOLERANCE = 1e-11;
/** A change this small that no longer shrinks, though the factors are fresh, is rounding. */
const ROUNDING = 1e-8;
const MOST_PASSES = 50;
/** Old factors serve while each pass shrinks the change by this much. */
const QUICK = 0.05;
/** After a solve of more passes, new factors are the cheaper way. */
const FEW_PASSES = { linear: 3, nonlinear: 6 };
/** Moves a guess off the solution by enough that old factors can be seen to work above the rounding. */
const NUDGE = 1 - 1e-10;

/** Equations F(x) = 0 for the coefficients x of a function u. */
export interface CollocationSystem {
  readonly linear: boolean;
  /** Writes F(x), and returns the largest |u| at the collocation points. */
  residual(x: Float64Array, out: Float64Array): number;
  /** Writes ∂F/∂x at the x of the last residual, row by row. */
  jacobian(matrix: Float64Array): void;
  /** The largest change of u that this change of x makes. */
  effect(change: Float64Array): number;
}

/** Newton's method. A solve costs far less than a factorisation, so factors are kept for as long as they serve. */
export class CollocationSolver {
  private readonly lu: EquilibratedLu;
  private readonly report: Report;
  private readonly change: Float64Array;
  private readonly start: Float64Array;
  /** The last three solutions, the newest first. */
  private readonly solutions: Float64Array[];
  private reusable = false;

  constructor(size: number, report: Report) {
    this.lu = new EquilibratedLu(size);
    this.report = report;
    this.change = new Float64Array(size);
    this.start = new Float64Array(size);
    this.solutions = [0, 1, 2].map(() => new Float64Array(size));
  }

  /** Says that the next system is unlike the last. */
  forget(): void {
    this.reusable = false;
  }

  /** Improves x in place until u changes by less than 1e-11 of its size. */
  *solving(system: CollocationSystem, x: Float64Array): Progress {
    const { lu, change, start } = this;
    let inherited = this.reusable;
    let fresh = !inherited;
    let previous = Infinity;
    let firstSize = 0;
    start.set(x);
    if (inherited && system.linear) this.extrapolate(x);
    for (let pass = 1; pass <= MOST_PASSES;) {
      const size = system.residual(x, change);
      if (pass === 1) firstSize = size;
      if (fresh) {
        system.jacobian(lu.matrix);
        yield* lu.factoring();
        inherited = false;
      }
      lu.solve(change);
      const effect = system.effect(change);
      const scale = Math.max(size, firstSize);
      const quick = effect <= QUICK * previous;
      // The change that another system's factors give proves nothing until it is seen to shrink.
      const trusted = !inherited || (pass > 1 && quick);
      const stalled = fresh && effect > previous / 2 && effect <= ROUNDING * scale;
      const done = (trusted && effect <= TOLERANCE * scale) || (fresh && system.linear) || stalled;

      if (!done && !fresh && !quick) {
        if (inherited) {
          x.set(start);
          [pass, previous] = [1, Infinity];
        }
        fresh = true;
        continue;
      }
      if (!Number.isFinite(effect)) throw new NumericalError("the solution is not a finite number");
      axpy(-1, change, x);
      if (!system.linear || !fresh) this.report.iterations++;
      if (done) {
        this.reusable = !inherited || pass <= FEW_PASSES[system.linear ? "linear" : "nonlinear"];
        this.solutions.unshift(this.solutions.pop()!);
        this.solutions[0].set(x);
        return;
      }
      [fresh, previous] = [false, effect];
      pass++;
    }
    throw new NumericalError(`Newton's method did not converge in ${MOST_PASSES} passes`);
  }

  /** A guess cannot lead linear equations astray, whereas it might leave the domain of a nonlinear term. */
  private extrapolate(x: Float64Array): void {
    const [last, second, third] = this.solutions;
    for (let i = 0; i < x.length; i++) x[i] = NUDGE * (3 * (last[i] - second[i]) + third[i]);
  }
}
