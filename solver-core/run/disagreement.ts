import { LongtailError } from "../errors.ts";
import type { Formula } from "../formula/types.ts";
import {
  intervalsOf,
  scalarOf,
  scatteredPlace,
  TIME,
  type Place,
  type Scalar,
} from "../operators/continuous/places.ts";
import { exactOf } from "../problem/auto-source.ts";
import type { Input } from "../problem/input.ts";
import type { Warning } from "../problem/report.ts";
import { AXES, SIDES } from "../problem/scenario.ts";
import { place, short } from "../problem/words.ts";
import { isComplex } from "../scenario/boundary.ts";
import type { CheckedScenario } from "../scenario/check.ts";
import { conditionsFromExact, initialValuesOf } from "../scenario/from-exact.ts";

const PLACES = 24;
/** Of the size of `exact`. */
const TOLERANCE = 1e-6;
const CONSEQUENCE = "so the errors may not fall as the grid is refined";

/** Warns of each initial or boundary value that `exact` does not have. */
export function warnOfDisagreement(checked: CheckedScenario): void {
  const { model, problem } = checked;
  const { axes, time, boundary, report, fields } = problem;
  const { sides, collar = 0 } = model.conditions?.(problem) ?? {};
  const box = intervalsOf(problem);
  const inside = Array.from({ length: PLACES }, (_, k) => scatteredPlace(box, k));
  const largest = (u: Formula) =>
    Math.max(0, ...inside.map(scalarOf(u)).filter(Number.isFinite).map(Math.abs));
  const size = Math.max(...fields.map((field) => largest(exactOf(problem, field))));

  function compare(
    key: string,
    places: readonly Place[],
    given: Scalar,
    wanted: Scalar,
    scale: number,
    says = "is % where exact gives %",
  ): void {
    const gaps = places.map((at) => Math.abs(given(at) - wanted(at)) || 0);
    const gap = Math.max(...gaps);
    if (gap <= TOLERANCE * scale) return;
    const at = places[gaps.indexOf(gap)];
    const where = place(Object.fromEntries(box.map(({ name }) => [name, at[AXES.indexOf(name)]])));
    const fact = says.replace("%", short(given(at), 7)).replace("%", short(wanted(at), 7));
    // No formula makes a side periodic, and none stands where the model takes one constant.
    const mendable =
      key.startsWith("inputs") || (key.endsWith("value") && model.boundary.variables?.length !== 0);
    report.warn(`exact and ${key}`, {
      key,
      reason: `${fact} at ${where}, ${CONSEQUENCE}`,
      ...(mendable && remedyOf(checked)),
    });
  }

  for (const { path, field, rate } of initialValuesOf(checked)) {
    const given = path
      .split(".")
      .reduce((node, key) => (node as Record<string, unknown>)[key], problem as unknown) as Input;
    const u = rate ? exactOf(problem, field).derivative("t") : exactOf(problem, field);
    const scale = rate ? Math.max(largest(u), size / time!.length) : size;
    const places = inside.map((at) => at.with(TIME, time!.start));
    compare(path, places, scalarOf(given.formula), scalarOf(u), scale);
  }

  for (const [slot, axis] of axes.entries()) {
    for (const [k, side] of SIDES[axis.name].entries()) {
      if (sides && !sides.includes(side)) continue;
      const { type, key, a, b, value, imaginary } = boundary[side];
      const outward = 2 * k - 1;
      const places = inside.map((at, n) =>
        at.with(slot, (k ? axis.end : axis.start) + (outward * collar * (n % 3)) / 2),
      );
      for (const field of isComplex(model) ? fields : [fields[0]]) {
        const u = exactOf(problem, field);
        const [exact, slope] = [u, u.derivative(axis.name)].map(scalarOf);
        const steepest = Math.max(largest(u.derivative(axis.name)), size / axis.length);
        if (type !== "periodic") {
          const given = scalarOf((field === "im" ? imaginary : value).formula);
          const wanted: Scalar = (at) => a * exact(at) + (b && b * outward * slope(at));
          const scale = Math.abs(a) * size + Math.abs(b) * steepest;
          compare(`${key}.value`, places, given, wanted, scale);
        } else if (k === 0) {
          const opposite = (f: Scalar) => (at: Place) => f(at.with(slot, axis.end));
          const says = (what: string) => `is periodic, but exact has the ${what} % on the far side and %`;
          compare(key, places, opposite(exact), exact, size, says("value"));
          compare(key, places, opposite(slope), slope, steepest, says("slope"));
        }
      }
    }
  }
}

function remedyOf({ scenario }: CheckedScenario): Pick<Warning, "remedy"> {
  try {
    return { remedy: { label: "Take the values from exact", set: conditionsFromExact(scenario) } };
  } catch (error) {
    if (error instanceof LongtailError) return {};
    throw error;
  }
}
