import type { Steps } from "../../problem/steps.ts";
import { grunwaldOperator } from "./parts.ts";
import type { LinesProblem } from "./schemes.ts";
import { integrate } from "./integrate.ts";

/** u′ = L(t)·u + f(u, t) with the Grünwald operator, by an adaptive stiff integrator. */
export function* methodOfLines(problem: LinesProblem): Steps {
  const operator = grunwaldOperator(problem);
  yield* integrate(problem, operator, operator.terms);
}
