import { LongtailError } from "../../errors.ts";
import type { Scenario } from "../../problem/scenario.ts";
import { levenbergMarquardt, type Trial } from "./least-squares.ts";
import type { Observed } from "./observations.ts";
import type { Parameters } from "./parameters.ts";
import {
  farthest,
  meanTransport,
  riverOf,
  TRANSPORT,
  transportFromMoments,
  type Transport,
} from "./river.ts";

const EXCHANGE_FACTORS = [1, 0.1, 10];
/** A slight pull to the user's values, for the numbers that the moments leave open. */
const PULL = 0.02;
const ROUNDS = 6;
/** Starts closer than this, in every coordinate, count as one. */
const APART = 0.05;

/**
 * The coordinates at which a river's mean coefficients come nearest to those wanted. The free numbers may
 * enter the inputs in any way, so this is a small fit of its own, which needs no run.
 */
async function coordinatesFor(
  wanted: Transport,
  scenario: Scenario,
  parameters: Parameters,
  end: number,
): Promise<Float64Array> {
  const present = meanTransport(riverOf(scenario)!, end);
  const names = TRANSPORT.filter((name) => present[name] > 0);
  const evaluate = async (z: Float64Array): Promise<Trial | undefined> => {
    try {
      const means = meanTransport(riverOf(parameters.applied(scenario, z))!, end);
      const gaps = names.map((name) => Math.log(means[name] / wanted[name]));
      return gaps.every(Number.isFinite)
        ? { z, residuals: Float64Array.of(...gaps, ...z.map((value) => PULL * value)) }
        : undefined;
    } catch (error) {
      if (error instanceof LongtailError) return undefined;
      throw error;
    }
  };

  let z: Float64Array = new Float64Array(parameters.names.length);
  const start = await evaluate(z);
  if (!start) return z;
  let round = 0;
  for await (const trial of levenbergMarquardt(evaluate, start, parameters)) {
    const moved = isApart(z, trial.z);
    z = trial.z;
    if (!moved || ++round === ROUNDS) break;
  }
  return z;
}

function isApart(first: Float64Array, second: Float64Array): boolean {
  return first.some((value, k) => Math.abs(value - second[k]) > APART);
}

/** For a river, the starts that the moments give, with slow, middling and fast exchange. None for other models. */
export async function startsFromMoments(
  scenario: Scenario,
  parameters: Parameters,
  stations: readonly Observed[],
): Promise<Float64Array[]> {
  const river = riverOf(scenario);
  const inChannel = stations.filter(({ field }) => field === "u");
  if (!river || inChannel.length === 0) return [];
  const station = farthest(inChannel);
  const guess = transportFromMoments(river, station);
  if (!guess) return [];
  const starts: Float64Array[] = [new Float64Array(parameters.names.length)];
  for (const factor of EXCHANGE_FACTORS) {
    const z = await coordinatesFor(
      { ...guess, exchange: factor * guess.exchange },
      scenario,
      parameters,
      station.at.x!,
    );
    if (starts.every((other) => isApart(z, other))) starts.push(z);
  }
  return starts.slice(1);
}
