import type { Level, Progress, Steps } from "../../problem/steps.ts";
import { implicitEuler } from "./implicit-euler.ts";
import { refined, type ImplicitProblem } from "./schemes.ts";

/** Richardson's 2·fine − coarse, from two separate implicit runs, the fine one with h and τ halved. */
export function* extrapolation(problem: ImplicitProblem): Steps {
  const coarseRun = implicitEuler(problem);
  const fineRun = implicitEuler(refined(problem));
  const coarse = (yield* nextLevel(coarseRun)).solution;
  const fine = (yield* nextLevel(fineRun)).solution;
  const u = coarse.fields.u.slice();
  const solution = { mesh: coarse.mesh, fields: { u } };
  yield { t: problem.time.start, solution };

  for (const { t } of problem.time.steps()) {
    yield* nextLevel(coarseRun);
    yield* nextLevel(fineRun);
    yield* nextLevel(fineRun);
    for (let i = 0; i < u.length; i++) u[i] = 2 * fine.fields.u[2 * i] - coarse.fields.u[i];
    yield { t, solution };
  }
}

function* nextLevel(run: Steps): Generator<Progress, Level> {
  for (;;) {
    const next = run.next().value as Level | Progress;
    if ("solution" in next) return next;
    yield next;
  }
}
