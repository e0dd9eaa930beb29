import { NumericalError } from "../../errors.ts";
import { EquilibratedLu } from "../../numerics/linear/equilibrated-lu.ts";
import { Gmres } from "../../numerics/linear/krylov.ts";
import { stage, type Progress } from "../../numerics/linear/progress.ts";
import { randomSigns } from "../../numerics/linear/random-signs.ts";
import { norm } from "../../numerics/vector.ts";
import type { Report } from "../../problem/report.ts";
import { differenceInverse, productMap } from "./product-operator.ts";
import { equilibrate, expanding, type ProductSystem } from "./product-system.ts";

/** With fewer unknowns, LU is the quicker. */
const ITERATE_FROM = 500;
/** About the 2-norm of an equilibrated matrix's rows. */
const ROW_NORM = 4;

/** Replaces the right-hand side by the solution, to rounding. Returns an estimate of the condition number. */
export function* solveProducts(system: ProductSystem, x: Float64Array, report: Report): Progress<number> {
  const { stations } = system;
  if (x.length >= ITERATE_FROM && stations[0].place === 0 && stations.at(-1)!.place === 1) {
    try {
      return yield* iterating(system, x, report);
    } catch (error) {
      // Differences are a poor guide to this problem.
      if (!(error instanceof NumericalError)) throw error;
    }
  }
  return yield* eliminating(system, x, report);
}

function* eliminating(system: ProductSystem, x: Float64Array, report: Report): Progress<number> {
  const lu = new EquilibratedLu(x.length);
  yield* stage(expanding(system, lu.matrix), 0, 0.1);
  yield* stage(lu.factoring(), 0.1, 1);
  lu.solve(x);
  report.note(`dense LU, ${x.length} unknowns`);
  return lu.condition();
}

function* iterating(system: ProductSystem, x: Float64Array, report: Report): Progress<number> {
  const size = x.length;
  equilibrate(system, x);
  const apply = productMap(system);
  const precondition = yield* stage(differenceInverse(system), 0, 0.3);
  // Beyond this many iterations, LU would have been cheaper.
  const maxIterations = Math.min(400, Math.ceil(size / 6));
  const gmres = new Gmres(size, maxIterations);

  const solution = new Float64Array(size);
  const toRounding = { precondition, maxIterations, tolerance: 1e-14, matrixNorm: ROW_NORM };
  const iterations = yield* stage(gmres.solving(apply, x, solution, toRounding), 0.3, 0.8);
  // A nearly singular direction holds 1/√size of a random vector, and this residual is well below that.
  const trial = new Float64Array(size);
  const roughly = { precondition, maxIterations, tolerance: 0.1 / Math.sqrt(size) };
  yield* stage(gmres.solving(apply, randomSigns(size, 1), trial, roughly), 0.8, 1);

  x.set(solution);
  report.iterations += iterations;
  report.note(`GMRES, ${size} unknowns`);
  return ROW_NORM * norm(trial);
}
