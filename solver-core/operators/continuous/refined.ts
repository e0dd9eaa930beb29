import type { Formula } from "../../formula/types.ts";
import type { Interval } from "../../problem/axis.ts";
import type { Quantity } from "../../problem/quantity.ts";
import { short } from "../../problem/words.ts";
import { intervalsOf, pointsOf, scalarOf, scatteredPlace, TIME, type Domain } from "./places.ts";

const PROBES = 8;
/** A relative error above this may show beside that of a scheme. */
const WORTH_A_WARNING = 1e-4;

interface Refinement {
  /** The relative change between two levels at which the lower one will do. */
  readonly tolerance?: number;
  readonly mostLevel?: number;
  /** Where to try it, if not in the whole domain. */
  readonly box?: readonly Interval[];
}

export function warnOfRoughSource({ report }: Domain, error: number): void {
  if (!(error > WORTH_A_WARNING)) return;
  const reason = `varies too sharply for "auto" to follow, so the source may be off by ${short(100 * error, 1)} %, and the errors with it. Use a smoother solution`;
  report.warn("rough source", { key: "exact", reason });
}

/** An operator on u at the first level of its quadrature rule that the next level confirms at a few places. */
export function refined(
  domain: Domain,
  u: Formula,
  atLevel: (level: number) => Quantity,
  { tolerance = 1e-9, mostLevel = 6, box = intervalsOf(domain) }: Refinement = {},
): Quantity {
  const places = Array.from({ length: PROBES }, (_, k) => scatteredPlace(box, k));
  // The end of time has the longest past.
  if (domain.time) places[0][TIME] = domain.time.end;
  const valueOf = scalarOf(u);
  const longest = Math.max(1, ...box.map(({ length }) => length));
  // The operator may well give 0, and then only rounding is left to compare.
  const floor = Math.max(...places.map((at) => Math.abs(valueOf(at)))) / longest ** 2;
  let chosen = atLevel(0);

  function* probe(quantity: Quantity): Generator<number, number[]> {
    const values: number[] = [];
    for (const at of places) {
      values.push(quantity.on(pointsOf(box, [at])).at(at[TIME])[0]);
      yield 0;
    }
    return values;
  }

  return {
    *prepare() {
      let values = yield* probe(chosen);
      for (let level = 1; level <= mostLevel; level++) {
        const finer = atLevel(level);
        const better = yield* probe(finer);
        const change = Math.max(...values.map((value, k) => Math.abs(value - better[k])));
        const error = change / Math.max(floor, ...better.map(Math.abs));
        if (!(error > tolerance)) break;
        [chosen, values] = [finer, better];
        if (level === mostLevel) warnOfRoughSource(domain, error);
      }
      yield* chosen.prepare?.() ?? [];
    },
    on: (points) => chosen.on(points),
  };
}
