import { LongtailError, NumericalError } from "../../errors.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { dot } from "../../numerics/vector.ts";
import { solveProducts } from "../../operators/spectral/product-solve.ts";
import { gridMesh } from "../../problem/mesh.ts";
import { during, type Solution, type Steps } from "../../problem/steps.ts";
import { assemble } from "./assemble.ts";
import type { CollocationProblem } from "./schemes.ts";
import { sampleEquation } from "./terms.ts";
import { Trial } from "./trial.ts";
import {
  reportConditions,
  warnOfCondition,
  warnOfLowDegrees,
  warnOfOddDegrees,
  warnOfRisingOrder,
  warnOfRoughData,
} from "./warnings.ts";

/** One polynomial in x and t that meets the equation at a grid of nodes (Sadri and others 2021). */
export function* chebyshevCollocation(problem: CollocationProblem): Steps {
  const { axes, time, probes, report } = problem;
  const equation = sampleEquation(problem);
  reportConditions(problem, equation);
  warnOfOddDegrees(problem);
  warnOfRisingOrder(problem, equation);
  const trial = new Trial(problem, equation);
  warnOfRoughData(problem, trial);
  const { system, rhs: coefficients } = yield* during("Assembling", assemble(problem, equation, trial));
  try {
    warnOfCondition(problem, yield* during("Solving", solveProducts(system, coefficients, report)));
  } catch (error) {
    if (!(error instanceof NumericalError)) throw error;
    const reason = `${error.message}. Look for a place where every coefficient is 0, or for one that is far too large`;
    throw new LongtailError("inputs", reason);
  }
  warnOfLowDegrees(problem, equation, trial, coefficients);

  const mesh = gridMesh(axes);
  const rows = yield* during("Sampling", outputRows(problem, trial));
  const probeRows = probes.map(({ x }) => trial.xRow(0, 0, x! - axes[0].start));
  const [u, weights] = [new Float64Array(rows.length), new Float64Array(rows[0].length)];
  let [level, profiled] = [0, -1];
  const profile = () => {
    if (profiled < level) trial.profile(coefficients, time.offset((profiled = level)), weights);
    return weights;
  };
  const solution: Solution = {
    mesh,
    fields: { u },
    refresh: () => rows.forEach((row, i) => (u[i] = dot(row, profile()))),
    probe: (index) => dot(probeRows[index], profile()),
  };
  for (; level < time.count; level++) yield { t: time.at(level), solution };
  yield { t: time.end, solution };
}

function* outputRows(
  { axes: [{ length, intervals }] }: CollocationProblem,
  trial: Trial,
): Progress<Float64Array[]> {
  const rows: Float64Array[] = [];
  for (let i = 0; i <= intervals; i++) {
    rows.push(trial.xRow(0, 0, length * (i / intervals)));
    if (i % 1024 === 1023) yield i / intervals;
  }
  return rows;
}
