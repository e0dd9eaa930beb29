import { eulerSummation } from "../../numerics/euler-summation.ts";
import { convolver } from "../../numerics/fourier/convolve.ts";
import { during, type Steps } from "../../problem/steps.ts";
import type { TimeAxis } from "../../problem/time.ts";
import { River, type End } from "./river.ts";
import { termsNeeded, type LaplaceProblem } from "./schemes.ts";
import { Transform, type Load } from "./transform.ts";

/** Both fields under one load: a row for each time level, holding the nodes and then the probes. */
interface Response {
  readonly load: Load;
  readonly u: Float64Array;
  readonly s: Float64Array;
}

/**
 * The closed-form transform, inverted by Euler summation. Boundary data are joined by lines between the
 * time levels: the response to their first values, plus a delayed ramp for each change of slope.
 */
export function* laplace(problem: LaplaceProblem): Steps {
  const { axes, time, probes } = problem;
  const [axis] = axes;
  const nodes = axis.intervals + 1;
  const places = nodes + probes.length;
  const respondTo = (load: Load): Response => {
    const length = places * (time.count + 1);
    return { load, u: new Float64Array(length), s: new Float64Array(length) };
  };

  let row = 0;
  const river = new River(problem, {
    probe: (index, field) => (field === "u" ? total.u : total.s)[row + nodes + index],
  });
  const [left, right] = river.ends.map((end) => end.value(time.start));
  const total = respondTo({ left, right, ramp: false });
  const ramps = river.ends.flatMap((end, side) => {
    const bends = slopeChanges(end, time);
    return bends.some(Boolean) ? [{ bends, ...respondTo({ left: 1 - side, right: side, ramp: true }) }] : [];
  });

  const transform = new Transform(problem);
  const responses = transform.charged || left !== 0 || right !== 0 ? [total, ...ramps] : ramps;
  yield* during("Inverting", invert(transform, responses, time, chooseTerms(problem), places));
  for (const ramp of ramps) yield* during("Adding up", addDelayed(ramp.bends, ramp, total, places));

  total.u.fill(problem.inputs.initial.valueAt({}), 0, places);
  total.s.fill(problem.inputs.initialStorage.valueAt({}), 0, places);
  const onEnds = probes.map(({ x }) => river.ends.find((end) => end.b === 0 && axis.at(end.node) === x));
  for (let n = 0; n <= time.count; n++) {
    row = n * places;
    for (let i = 0; i < nodes; i++) {
      river.u[i] = total.u[row + i];
      river.s[i] = total.s[row + i];
    }
    river.impose(time.at(n), river.u);
    for (let k = 0; k < onEnds.length; k++) {
      const end = onEnds[k];
      if (end) total.u[row + nodes + k] = river.u[end.node];
    }
    yield river.level(time.at(n));
  }
}

function chooseTerms(problem: LaplaceProblem): number {
  const { options, report, boundary } = problem;
  const needed = termsNeeded(problem);
  const { terms = needed } = options;
  report.note(`Euler summation, ${terms} terms`);
  if (terms < needed) {
    report.warn("terms", {
      key: "options.terms",
      reason: `fronts as sharp as these may need ${needed} terms`,
      remedy: { label: `Use ${needed} terms`, set: { "options.terms": needed } },
    });
  }
  for (const { key, a, b } of [boundary.left, boundary.right]) {
    if (a * b >= 0) continue;
    const reason =
      "a and b differ in sign, so the solution may grow faster than the inversion can follow. Check it with crank-nicolson";
    report.warn("growth", { key, reason });
  }
  return terms;
}

/** By how much the slope of an end's data changes at each level but the last. */
function slopeChanges(end: End, time: TimeAxis): Float64Array {
  const values = Float64Array.from({ length: time.count + 1 }, (_, n) => end.value(time.at(n)));
  const slopes = values.subarray(1).map((value, n) => (value - values[n]) / time.tau(1));
  return slopes.map((slope, n) => slope - (n > 0 ? slopes[n - 1] : 0));
}

function* invert(
  transform: Transform,
  responses: readonly Response[],
  time: TimeAxis,
  terms: number,
  places: number,
): Generator<number, void> {
  const { abscissa, weights } = eulerSummation(terms);
  const invertAt = (n: number) => {
    const rate = 1 / time.offset(n);
    for (let k = 0; k < weights.length; k++) {
      transform.moveTo(abscissa * rate, Math.PI * k * rate);
      for (const { load, u, s } of responses) transform.accumulate(load, weights[k] * rate, u, s, n * places);
    }
  };
  for (let n = 1; n <= time.count && responses.length > 0; n++) {
    invertAt(n);
    yield n / time.count;
  }
}

function* addDelayed(
  bends: Float64Array,
  ramp: Response,
  total: Response,
  places: number,
): Generator<number, void> {
  const record = new Float64Array(bends.length + 1);
  const delayed = convolver(bends, record.length);
  const addAt = (place: number, from: Float64Array, to: Float64Array) => {
    for (let n = 0; n < record.length; n++) record[n] = from[n * places + place];
    const sum = delayed(record);
    for (let n = 0; n < record.length; n++) to[n * places + place] += sum[n];
  };
  for (let place = 0; place < places; place++) {
    addAt(place, ramp.u, total.u);
    addAt(place, ramp.s, total.s);
    yield place / places;
  }
}
