import { l1History } from "../../operators/history/index.ts";
import type { Steps } from "../../problem/steps.ts";
import { compactSteps } from "./compact-steps.ts";
import type { CompactProblem } from "./schemes.ts";

/** The L1 rule in time, on equal or graded steps. */
export function l1Compact(problem: CompactProblem): Steps {
  return compactSteps(problem, l1History);
}
