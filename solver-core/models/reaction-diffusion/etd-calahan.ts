import type { Progress } from "../../numerics/linear/progress.ts";
import type { Steps } from "../../problem/steps.ts";
import { C, F0_ONCE, F0_TWICE, FA_TWICE, Q1, Q2, W0, W1, W2 } from "./calahan.ts";
import { CALAHAN_EFFORT } from "./cost.ts";
import { isMoving } from "./inputs.ts";
import type { CalahanProblem } from "./schemes.ts";
import { System } from "./system.ts";
import { driftWatch } from "./warnings.ts";

/** The weights of u, f0, fa and fb in P and in Q, for a stage W0·u + (Z + shift)⁻¹·(P + (Z + shift)⁻¹·Q). */
const STAGES = {
  a: { shift: 2 * C, p: [2 * W1, Q1, 0, 0], q: [4 * W2, 2 * Q2, 0, 0] },
  b: { shift: C, p: [W1, -Q1, 2 * Q1, 0], q: [W2, -Q2, 2 * Q2, 0] },
  last: { shift: C, p: [W1, F0_ONCE, 0, 1], q: [W2, F0_TWICE, FA_TWICE, -1] },
};

type Stage = typeof STAGES.a;

/** Cox and Matthews' three-stage exponential method, with Calahan's rational function for e^(−Z) (Yousuf and Sarwar). */
export function* etdCalahan(problem: CalahanProblem): Steps {
  const system = new System(problem, [C, 2 * C], CALAHAN_EFFORT);
  const corrected = problem.options.correction && isMoving(problem);
  const watches = corrected ? system.lines.map((line) => driftWatch(problem, line)) : [];
  const { u, kernel } = system;
  const [p, v, f0, fa, fb] = system.spare;
  const terms = [u, f0, fa, fb];

  /** Leaves the stage in v. */
  function* stage(weights: Stage): Progress {
    kernel.combine(weights.p, terms, p);
    kernel.combine(weights.q, terms, v);
    yield* system.resolvent.solvingTwice(weights.shift, p, v);
    kernel.axpy(W0, u, v);
  }

  yield* system.steps(function* (from, step) {
    for (const watch of watches) watch(step);
    system.forcing(u, from, f0, corrected);
    yield* stage(STAGES.a);
    system.forcing(v, from + step.tau / 2, fa);
    yield* stage(STAGES.b);
    system.forcing(v, step.t, fb, corrected);
    yield* stage(STAGES.last);
    u.set(v);
  });
}
