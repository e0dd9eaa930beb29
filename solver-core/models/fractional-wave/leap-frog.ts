import { LeapFrog } from "../../operators/leap-frog.ts";
import { warnPastStepLimit } from "../../problem/stability.ts";
import type { Steps } from "../../problem/steps.ts";
import type { FractionalWave } from "./inputs.ts";
import { Medium } from "./medium.ts";

/** u^(n+1) = 2uⁿ − u^(n−1) + τ²·(Fⁿ − A·uⁿ). */
export function* leapFrog(problem: FractionalWave): Steps {
  const { time } = problem;
  const medium = yield* Medium.of(problem);
  warnPastStepLimit(problem, 2 / medium.topFrequency);
  const motion = new LeapFrog(problem, medium.box.points);
  const { u, acceleration } = motion;
  const solution = { mesh: medium.box.mesh, fields: { u } };
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    medium.restoring(u, acceleration);
    medium.addForce(1, u, time.at(step.n - 1), acceleration);
    motion.advance(step);
    yield { t: step.t, solution };
  }
}
