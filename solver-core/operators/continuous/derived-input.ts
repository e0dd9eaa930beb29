import { LongtailError } from "../../errors.ts";
import type { Routine } from "../../formula/tape.ts";
import type { Evaluator, Points } from "../../formula/types.ts";
import { dot } from "../../numerics/vector.ts";
import { Input } from "../../problem/input.ts";
import { indicesWhere, pointAt, selectPoints } from "../../problem/mesh.ts";
import type { Quantity } from "../../problem/quantity.ts";
import { place } from "../../problem/words.ts";
import { intervalsOf, type Domain } from "./places.ts";

/** Where a value is 0/0 or ∞ − ∞, its limit is sought at these distances, as shares of the domain. */
const APPROACH = [1e-7, 1e-11];

/** A quantity in the shape of an input, so that a scheme reads it as it does any source. */
export function derivedInput(domain: Domain, standIn: Input, quantity: Quantity): Input {
  function over({ size, coordinates: { t: times, ...coordinates } }: Points): Evaluator {
    // As with any formula, coordinates that the points lack come with the state of each call.
    if (domain.axes.some(({ name }) => !Object.hasOwn(coordinates, name)))
      return (t, state) =>
        withLimits(domain, quantity, { size, coordinates: { ...coordinates, ...state } })(t);
    const evaluate = withLimits(domain, quantity, { size, coordinates });
    if (!times) return evaluate;
    const values = new Float64Array(size);
    for (const t of new Set(times)) evaluate(t).forEach((value, i) => times[i] === t && (values[i] = value));
    return () => values;
  }

  function scalar(variables: readonly string[]): (values: ArrayLike<number>) => number {
    const time = variables.indexOf("t");
    let evaluate: Evaluator | undefined;
    return (values) => {
      if (!evaluate || domain.axes.length > 0) {
        const entries = domain.axes.map(({ name }) => [
          name,
          Float64Array.of(values[variables.indexOf(name)]),
        ]);
        evaluate = over({ size: 1, coordinates: Object.fromEntries(entries) });
      }
      return evaluate(values[time] ?? 0)[0];
    };
  }

  function routine(variables: readonly string[]): Routine {
    const frame = new Float64Array(variables.length);
    const evaluate = scalar(variables);
    return { frame, run: () => evaluate(frame) };
  }

  return new Input(standIn.key, { ...standIn.formula, over, scalar, routine }, standIn.variables);
}

function withLimits(domain: Domain, quantity: Quantity, points: Points): Evaluator {
  const sampler = quantity.on(points);
  let nearby: { key: string; at(t: number): Float64Array[] } | undefined;
  let mended: Float64Array | undefined;
  return (t) => {
    const values = sampler.at(t);
    if (dot(values, values) < Infinity) return values;
    const faulty = indicesWhere(values.length, (i) => !Number.isFinite(values[i]));
    const key = faulty.join();
    if (nearby?.key !== key)
      nearby = { key, at: approaching(domain, quantity, selectPoints(points, faulty)) };
    const [far, near] = nearby.at(t);
    (mended ??= new Float64Array(values.length)).set(values);
    for (const [k, i] of faulty.entries()) {
      if (!(Math.abs(near[k]) <= 1.1 * Math.abs(far[k]))) {
        const where = place({ ...pointAt(points, i), t: domain.time && t });
        const reason = `gives a source that is not finite at ${where}, where the scheme reads it. Use a solution whose derivatives are finite there, or another scheme`;
        throw new LongtailError("exact", reason);
      }
      mended[i] = near[k];
    }
    return mended;
  };
}

/** The quantity a little way from the points, and then much closer, towards the inside of the domain. */
function approaching(
  domain: Domain,
  quantity: Quantity,
  { size, coordinates }: Points,
): (t: number) => Float64Array[] {
  const box = new Map(intervalsOf(domain).map((interval) => [interval.name as string, interval]));
  const moved = (name: string, value: number, share: number) => {
    const { start, length } = box.get(name) ?? { start: 0, length: 0 };
    const step = Math.max(share * length, 1e-4 * share * Math.abs(value));
    return value > start + 0.75 * length ? value - step : value + step;
  };
  const samplers = APPROACH.map((share) => {
    const entries = Object.entries(coordinates).map(([name, values]) => [
      name,
      values.map((value) => moved(name, value, share)),
    ]);
    return quantity.on({ size, coordinates: Object.fromEntries(entries) });
  });
  return (t) => samplers.map((sampler, k) => sampler.at(moved("t", t, APPROACH[k])));
}
