import { shiftedGrunwaldHistory } from "../../operators/history/index.ts";
import type { Steps } from "../../problem/steps.ts";
import { compactSteps } from "./compact-steps.ts";
import type { CompactProblem } from "./schemes.ts";
import { warnOfGrowingWaves } from "./warnings.ts";

/** The weighted shifted Grünwald sum of u − u⁰ in time (Hajipour and Lakpour). */
export function wsglCompact(problem: CompactProblem): Steps {
  return compactSteps(problem, shiftedGrunwaldHistory, warnOfGrowingWaves);
}
