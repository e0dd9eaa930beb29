import { createScope } from "../../formula/index.ts";
import type { DeadZone } from "../../models/dead-zone/inputs.ts";
import type { Scenario, Source } from "../../problem/scenario.ts";

import { levenbergMarquardt, sumOfSquares, type Bounds, type Trial } from "./least-squares.ts";
import type { Observed } from "./observations.ts";
import type { Parameters } from "./parameters.ts";
import { farthest, meanOf, riverOf, TRANSPORT, transportFromMoments, type Transport } from "./river.ts";

const EXCHANGE_FACTORS = [1, 0.1, 10];
/** A slight pull to the user's values, for the numbers that the moments leave open. */
const PULL = 0.02;
const ROUNDS = 12;
/** A guess is rough, so it is enough to come within this of its logarithms. */
const NEAR = 0.35;
/** Starts closer than this, in every coordinate, count as one. */
const APART = 0.05;

/** The mean coefficients of a river at given coordinates. */
type Means = (z: Float64Array) => Transport;

/** Each input is compiled once, with the free numbers as variables. */
function meansOf(
  { define = {}, inputs = {} }: Scenario,
  river: DeadZone,
  parameters: Parameters,
  end: number,
): Means {
  const { names } = parameters;
  const scope = createScope(
    Object.fromEntries(Object.entries(define).filter(([name]) => !names.includes(name))),
    names,
  );
  const variables = ["x", "t", ...names];
  const formulas = TRANSPORT.map((name) => {
    const source = (inputs[name] as Source | undefined) ?? river.inputs[name].constant!;
    return scope.compile(source, `inputs.${name}`, variables).scalar(variables);
  });
  return (z) => {
    const values = Object.values(parameters.values(z));
    const means = formulas.map((formula) => meanOf(river, end, (x, t) => formula([x, t, ...values])));
    return Object.fromEntries(TRANSPORT.map((name, k) => [name, means[k]])) as Transport;
  };
}

/**
 * The coordinates at which the mean coefficients come nearest to those wanted. The free numbers may enter
 * the inputs in any way, so this is a small fit of its own, which needs no run.
 */
async function coordinatesFor(
  wanted: Transport,
  meansAt: Means,
  from: Float64Array,
  bounds: Bounds,
): Promise<Float64Array> {
  const present = meansAt(from);
  const names = TRANSPORT.filter((name) => present[name] > 0);
  const evaluate = async (z: Float64Array): Promise<Trial | undefined> => {
    const means = meansAt(z);
    const gaps = names.map((name) => Math.log(means[name] / wanted[name]));
    if (!gaps.every(Number.isFinite)) return undefined;
    return { z, residuals: Float64Array.of(...gaps, ...z.map((value) => PULL * value)) };
  };

  let trial = await evaluate(from);
  if (!trial) return from;
  let round = 0;
  for await (const next of levenbergMarquardt(evaluate, trial, bounds)) {
    const moved = isApart(trial.z, next.z);
    trial = next;
    if (!moved || sumOfSquares(next) < NEAR ** 2 || ++round === ROUNDS) break;
  }
  return trial.z;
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
  const meansAt = meansOf(scenario, river, parameters, station.at.x!);
  const starts: Float64Array[] = [new Float64Array(parameters.names.length)];
  for (const factor of EXCHANGE_FACTORS) {
    const wanted = { ...guess, exchange: factor * guess.exchange };
    const z = await coordinatesFor(wanted, meansAt, starts[1] ?? starts[0], parameters);
    if (starts.every((other) => isApart(z, other))) starts.push(z);
  }
  return starts.slice(1);
}
