import { LongtailError } from "../../errors.ts";
import type { Formula } from "../../formula/types.ts";
import type { Interval } from "../../problem/axis.ts";
import type { Input } from "../../problem/input.ts";
import { AXES } from "../../problem/scenario.ts";
import { short } from "../../problem/words.ts";
import { scalarOf, scatteredPlace, type Place } from "./places.ts";

const PIECES = 23;
const MOST_HALVINGS = 5000;
/** Of the function's size. */
const LEAST_JUMP = 1e-6;
const LINES = 5;

/**
 * Finds where a formula's derivative of this order jumps, on a line through a place. Simpson's rule on the
 * next derivative accounts for the rise over any short piece but one that holds a jump.
 */
export function jumpFinder(formula: Formula, along: Interval, order: 0 | 1): (through: Place) => number[] {
  const { name, start, end, length } = along;
  const subject = order === 0 ? formula : formula.derivative(name);
  const at = new Float64Array(AXES.length);
  const slot = AXES.indexOf(name);
  const [base, f, slope] = [formula, subject, subject.derivative(name)]
    .map(scalarOf)
    .map((g) => (s: number) => {
      at[slot] = s;
      return g(at);
    });
  const narrowest = 1e-12 * length + 8 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(end));
  const cuts = Array.from({ length: PIECES + 1 }, (_, k) => start + (k * length) / PIECES);
  const sizeOf = (g: (s: number) => number) => Math.max(...cuts.map(g).filter(Number.isFinite).map(Math.abs));

  return (through) => {
    if (!subject.dependsOn(name)) return [];
    at.set(through);
    const least = LEAST_JUMP * Math.max(sizeOf(f), sizeOf(base) / length ** order);
    const pending = cuts.slice(1).map((to, k) => [cuts[k], to]);
    const found: number[] = [];
    for (let count = 0; pending.length > 0 && count < MOST_HALVINGS; count++) {
      const [a, b] = pending.pop()!;
      // Off centre, a cut does not land on the round number at which a formula switches.
      const cut = a + 0.4987 * (b - a);
      const defect = Math.abs(f(b) - f(a) - ((b - a) / 6) * (slope(a) + 4 * slope((a + b) / 2) + slope(b)));
      if (defect <= least || !Number.isFinite(f(cut))) continue;
      if (b - a > narrowest) pending.push([a, cut], [cut, b]);
      else if (Math.abs(f(b) - f(a)) > least) found.push(cut);
    }
    return found;
  };
}

/** Refuses an input with a jump (order 0) or a kink (order 1) along these axes. The sides may be singular. */
export function refuseJumps(
  input: Input,
  box: readonly Interval[],
  order: 0 | 1,
  consequence: string,
  axes = box,
): void {
  for (const { name, start, end, length } of axes.filter((axis) => input.dependsOn(axis.name))) {
    const margin = 1e-3 * length;
    const inside = { name, start: start + margin, end: end - margin, length: length - 2 * margin };
    const find = jumpFinder(input.formula, inside, order);
    for (let line = 0; line < (input.variables.length > 1 ? LINES : 1); line++) {
      const [where] = find(scatteredPlace(box, line));
      if (where === undefined) continue;
      const shown = short(Math.abs(where) < 1e-9 * length ? 0 : where);
      const fault = `has a ${order === 0 ? "jump" : "kink"} at ${name} = ${shown}`;
      throw new LongtailError(
        input.key,
        `${fault}, ${consequence}. Smooth it, or type the source as a formula`,
      );
    }
  }
}
