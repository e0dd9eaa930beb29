// A measured curve as the input of a model.
import type { Scenario, Source } from "../../problem/scenario.ts";
import { findModel } from "../../scenario/document.ts";
import { override, refusalOf } from "../../scenario/edit.ts";
import type { Station } from "./types.ts";

export type Knot = readonly [time: number, value: number];

const KNOTS_PER_FORMULA = 200;
const MOST_KNOTS = 1500;
const NAME = "measuredInlet";

/** Straight lines through the knots, as a sum of pieces that a formula can hold. `named` defines each piece. */
export function curveFormula(knots: readonly Knot[], named: (k: number, piece: string) => string): string {
  const terms = [`(${knots[0][1]})`];
  for (let from = 0; from + 1 < knots.length; from += KNOTS_PER_FORMULA) {
    const piece = knots.slice(from, from + KNOTS_PER_FORMULA + 1);
    terms.push(named(terms.length, `interp(t, ${piece.flat().join(", ")}) - (${piece[0][1]})`));
  }
  return terms.join(" + ");
}

/**
 * Replicates become their mean. So do neighbours in a long record, in groups that hold equal shares of its
 * rows and its mass together: a short pulse keeps its shape.
 */
function knotsOf({ t, values }: Station): Knot[] {
  const mass = values.reduce((sum, value) => sum + Math.abs(value), 0) || 1;
  const knots: Knot[] = [];
  let [count, times, levels, share] = [0, 0, 0, 0];
  for (let i = 0; i < t.length; i++) {
    count++;
    times += t[i];
    levels += values[i];
    share += (1 / t.length + Math.abs(values[i]) / mass) / 2;
    const full = t.length <= MOST_KNOTS || share * MOST_KNOTS >= 1;
    if (i + 1 < t.length && (t[i + 1] === t[i] || !full)) continue;
    knots.push([Number((times / count).toPrecision(14)), Number((levels / count).toPrecision(7))]);
    count = times = levels = share = 0;
  }
  return knots.filter(([, value], k) => value !== knots[k - 1]?.[1] || value !== knots[k + 1]?.[1]);
}

/**
 * The scenario with a measured curve, in ascending time, as the value at its left end; without one, with 0
 * there. A model that takes no series gets the formula `measuredInlet`, which any input may use.
 */
export function withInlet(scenario: Scenario, curve: Station | undefined): Scenario {
  const knots = curve && knotsOf(curve);
  const fed = (changed: Scenario, value: Source) => {
    const wanted = override(changed, { "boundary.left": { type: "dirichlet", value } });
    return scenario.domain.x && (refusalOf(changed) || !refusalOf(wanted)) ? wanted : changed;
  };
  const [series] =
    Object.entries(findModel(scenario.model).inputs).find(([, { kind }]) => kind === "series") ?? [];
  if (series) return fed(override(scenario, { [`inputs.${series}`]: knots }), 0);

  const isPiece = (name: string) => name.startsWith(NAME) && /^\d+$/.test(name.slice(NAME.length));
  const define = Object.fromEntries(Object.entries(scenario.define ?? {}).filter(([name]) => !isPiece(name)));
  const named = (k: number, piece: string) => {
    define[`${NAME}${k}`] = piece;
    return `${NAME}${k}`;
  };
  // The name stays, as other formulas may read it.
  define[NAME] = knots ? curveFormula(knots, named) : "0";
  return fed({ ...scenario, define }, NAME);
}
