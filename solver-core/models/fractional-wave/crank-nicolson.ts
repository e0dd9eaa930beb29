import { FixedPoint } from "../../numerics/fixed-point.ts";
import type { LinearMap } from "../../numerics/linear/krylov.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { RepeatedSolver } from "../../numerics/linear/repeated.ts";
import { maxNorm, xpay } from "../../numerics/vector.ts";
import { LeapFrog } from "../../operators/leap-frog.ts";
import { blendedFourier } from "../../operators/order/blended.ts";
import type { Report } from "../../problem/report.ts";
import { during, withinStep, type Steps } from "../../problem/steps.ts";
import type { FractionalWave } from "./inputs.ts";
import { Medium } from "./medium.ts";

/** A change of the second difference below 1e-10 of this share of u/τ² is lost in the rounding of u. */
const ROUNDING_SHARE = 1e-5;

/**
 * After a first step by Taylor's formula, solves for the second difference a = (u^(n+1) − 2uⁿ + u^(n−1))/τ²:
 * (I + τ²A/2)·a = −A·uⁿ + (F^(n+1) + F^(n−1))/2.
 */
export function* crankNicolson(problem: FractionalWave): Steps {
  const { inputs, time, report } = problem;
  const tau = time.tau(1);
  const medium = yield* Medium.of(problem);
  const motion = new LeapFrog(problem, medium.box.points);
  const { u, slope, acceleration } = motion;
  const solution = { mesh: medium.box.mesh, fields: { u } };
  yield { t: time.start, solution };

  const solving = yield* during("Assembling", implicitSystem(medium, (tau * tau) / 2, report));
  const iteration = inputs.reaction.dependsOn("u") ? new FixedPoint(u.length) : undefined;
  const [earlier, next, known, rhs] = [medium.vector(), medium.vector(), medium.vector(), medium.vector()];
  for (const step of time.steps()) {
    medium.restoring(u, known);
    if (step.n === 1) {
      medium.addForce(1, u, time.start, known);
      acceleration.set(known);
    } else {
      medium.addForce(0.5, earlier, time.at(step.n - 2), known);
      const pass = () => {
        for (let i = 0; i < u.length; i++) next[i] = u[i] + tau * (slope[i] + tau * acceleration[i]);
        rhs.set(known);
        medium.addForce(0.5, next, step.t, rhs);
        return solving(rhs, acceleration);
      };
      const work =
        iteration?.settling(acceleration, pass, (ROUNDING_SHARE * maxNorm(u)) / tau ** 2) ?? pass();
      yield* withinStep(step, time, work);
    }
    earlier.set(u);
    motion.advance(step);
    yield { t: step.t, solution };
  }
}

/** The solver of (I + weight·A)·x = rhs. A is not symmetric where the medium varies. */
function* implicitSystem(
  medium: Medium,
  weight: number,
  report: Report,
): Progress<(rhs: Float64Array, x: Float64Array) => Progress> {
  const {
    orders,
    box: { shape, wavenumbers, band },
  } = medium;
  const shifts = medium.stiffness.map((stiffness) => 1 / (weight * stiffness));
  const precondition = yield* blendedFourier(shape, { orders, shifts, weights: shifts, wavenumbers, band });
  if (medium.uniform) {
    return function* (rhs, x) {
      precondition(rhs, x);
      yield 1;
    };
  }
  const apply: LinearMap = (x, out) => {
    medium.restoring(x, out);
    xpay(x, -weight, out);
  };
  const matrixNorm = 1 + weight * medium.topFrequency ** 2;
  const solver = new RepeatedSolver(orders.length, apply, { precondition, matrixNorm });
  return function* (rhs, x) {
    const iterations = yield* solver.solving(rhs, x);
    report.iterations += iterations;
  };
}
