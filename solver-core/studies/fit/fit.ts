import { LongtailError } from "../../errors.ts";
import { levenbergMarquardt, sumOfSquares, type Minimum, type Trial } from "./least-squares.ts";
import { Observations } from "./observations.ts";
import { Parameters } from "./parameters.ts";
import { judgeRiver } from "./river.ts";
import { startsFromMoments } from "./starts.ts";
import type { FitCurve, FitEvent, FitRequest, FitResult, FitState, Runner } from "./types.ts";
import { akaike, streakWarnings, uncertaintyOf } from "./uncertainty.ts";

/** Two descents whose sums of squares agree this closely have found the same minimum. */
const SAME_MINIMUM = 1e-3;

interface RunTrial extends Trial {
  readonly curves: readonly FitCurve[];
  readonly rmse: number;
  readonly warnings: readonly string[];
}

export function isAbort(error: unknown): boolean {
  return (error as Error | undefined)?.name === "AbortError";
}

/**
 * Least squares over the free numbers of a scenario. It yields each iterate and last the result; no run is
 * under way at a yield, so leaving the loop ends the fit. A trial run that fails only shortens the step.
 */
export async function* fit(request: FitRequest, run: Runner): AsyncGenerator<FitEvent, void> {
  const { scenario, free, moments = true } = request;
  const observations = new Observations(request);
  const parameters = new Parameters(scenario, free);
  if (observations.count <= free.length) {
    throw new LongtailError(
      "free",
      `needs more measurements than free numbers, but there are ${observations.count} for ${free.length}`,
    );
  }

  let [runs, iterations] = [0, 0];
  let firstFailure: unknown;
  async function evaluate(z: Float64Array): Promise<RunTrial | undefined> {
    runs++;
    try {
      const result = await run(parameters.applied(observations.probed, z));
      const trial = { z, ...observations.compare(result), warnings: result.warnings };
      if (Number.isFinite(trial.rmse)) return trial;
      throw new LongtailError("stations", "the model and the data are too far apart to compare");
    } catch (error) {
      if (isAbort(error)) throw error;
      firstFailure ??= error;
      return undefined;
    }
  }
  const stateOf = ({ z, rmse, curves }: RunTrial): FitState => ({
    parameters: parameters.values(z),
    scenario: parameters.applied(scenario, z),
    rmse,
    curves,
    iterations,
    runs,
  });

  const given = await evaluate(new Float64Array(free.length));
  if (given) yield { type: "iterate", state: stateOf(given) };
  const guesses = moments ? await startsFromMoments(scenario, parameters, observations.stations) : [];
  const starts = [given, ...(await Promise.all(guesses.map(evaluate)))].filter(
    (trial) => trial !== undefined,
  );
  if (starts.length === 0) throw firstFailure;

  // From the most promising start; from the next only while the answer is in doubt and still improving.
  let best: Minimum<RunTrial> | undefined;
  for (const start of starts.sort((a, b) => sumOfSquares(a) - sumOfSquares(b))) {
    const descent = levenbergMarquardt(evaluate, start, parameters);
    let step = await descent.next();
    for (; !step.done; step = await descent.next()) {
      iterations++;
      yield { type: "iterate", state: stateOf(step.value) };
    }
    const ratio = best ? sumOfSquares(step.value.trial) / sumOfSquares(best.trial) : 0;
    if (!best || ratio < 1) best = step.value;
    const isSure = best.converged && uncertaintyOf(best, parameters).undetermined.length === 0;
    if (isSure || Math.abs(ratio - 1) < SAME_MINIMUM) break;
  }
  yield { type: "result", result: conclude(stateOf(best!.trial), best!, parameters, observations) };
}

function conclude(
  state: FitState,
  minimum: Minimum<RunTrial>,
  parameters: Parameters,
  observations: Observations,
): FitResult {
  const { trial, converged } = minimum;
  const uncertainty = uncertaintyOf(minimum, parameters);
  const river = judgeRiver(state.scenario, observations.stations);
  return {
    ...state,
    ...uncertainty,
    ...river,
    aic: akaike(trial),
    observations: observations.count,
    converged,
    warnings: [
      ...(converged
        ? []
        : ["free: the fit was still creeping when it stopped. Fit again from here, or free fewer numbers"]),
      ...observations.warnings,
      ...uncertainty.warnings,
      ...river.warnings,
      ...trial.warnings,
      ...streakWarnings(trial.curves),
    ],
  };
}

/** The result alone. */
export async function bestFit(request: FitRequest, run: Runner): Promise<FitResult> {
  for await (const event of fit(request, run)) if (event.type === "result") return event.result;
  throw new Error("The fit ended without a result.");
}
