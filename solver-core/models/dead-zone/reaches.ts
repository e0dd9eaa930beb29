import { LongtailError } from "../../errors.ts";
import { describeRange, isWithin, type Range } from "../../problem/range.ts";
import type { Scenario, SliderRange } from "../../problem/scenario.ts";

/** One stretch of a river, in the terms of OTIS. */
export interface Reach {
  readonly length: number;
  readonly area: number;
  readonly dispersion: number;
  readonly storageArea: number;
  readonly exchange: number;
  /** Discharge gained per unit length. */
  readonly lateralInflow: number;
}

export interface ReachTable {
  /** At the inlet. */
  readonly discharge: number;
  /** From upstream down. */
  readonly reaches: readonly Reach[];
}

export const REACH_COLUMNS: Readonly<Record<keyof Reach, { readonly label: string; readonly range: Range }>> =
  {
    length: { label: "Length", range: { above: 0 } },
    area: { label: "Area", range: { above: 0 } },
    dispersion: { label: "Dispersion", range: { min: 0 } },
    storageArea: { label: "Storage area", range: { min: 0 } },
    exchange: { label: "Exchange rate", range: { min: 0 } },
    lateralInflow: { label: "Lateral inflow", range: { min: 0 } },
  };

export const MOST_REACHES = 40;
const COLUMNS = Object.keys(REACH_COLUMNS) as (keyof Reach)[];
/** A length is no slider, since moving it would have to move the domain. */
const NUMBERS = COLUMNS.filter((column) => column !== "length");

function refuseOutside(key: string, value: number, range: Range): void {
  if (typeof value === "number" && isWithin(value, range)) return;
  throw new LongtailError(key, `must be a number ${describeRange(range)}, but is ${value}`);
}

function checkTable({ discharge, reaches }: ReachTable): void {
  refuseOutside("discharge", discharge, { min: 0 });
  if (reaches.length < 1 || reaches.length > MOST_REACHES) {
    throw new LongtailError("reaches", `must have 1 to ${MOST_REACHES} rows, but has ${reaches.length}`);
  }
  reaches.forEach((reach, k) => {
    for (const column of COLUMNS)
      refuseOutside(`reaches.${k}.${column}`, reach[column], REACH_COLUMNS[column].range);
    if (reach.storageArea === 0 && reach.exchange > 0) {
      throw new LongtailError(`reaches.${k}.storageArea`, "must be above 0 where there is exchange");
    }
  });
}

/** Sums such as 0.1 + 0.2, without their last-digit dust. */
const tidy = (value: number): number => Number(value.toPrecision(14));

/**
 * The scenario with a table's river in place of its own. Each cell becomes a number of `define`, such as
 * area2, so it has a slider and can be fitted. The velocity is the discharge so far over the area.
 */
export function withReaches(scenario: Scenario, table: ReachTable): Scenario {
  checkTable(table);
  const { discharge, reaches } = table;
  const edges = [scenario.domain.x?.[0] ?? 0];
  for (const { length } of reaches) edges.push(tidy(edges.at(-1)! + length));
  const end = edges[reaches.length];

  const numbers: Record<string, number> = { discharge };
  reaches.forEach((reach, k) => NUMBERS.forEach((column) => (numbers[`${column}${k + 1}`] = reach[column])));
  // A node on the edge of two reaches belongs to the one downstream.
  const byReach = (column: keyof Reach, k = 1): string =>
    k === reaches.length ? `${column}${k}` : `if(x < ${edges[k]}, ${column}${k}, ${byReach(column, k + 1)})`;
  const gained = reaches.map(
    ({ length }, k) => `lateralInflow${k + 1}*min(max(x - (${edges[k]}), 0), ${length})`,
  );
  const formulas = {
    riverArea: byReach("area"),
    riverDischarge: ["discharge", ...gained].join(" + "),
  };

  const earlier = reachesOf(scenario)?.reaches ?? [];
  const stale = new Set(earlier.flatMap((_, k) => NUMBERS.map((column) => `${column}${k + 1}`)));
  const fresh = <Value>(record: Record<string, Value> = {}) =>
    Object.fromEntries(
      Object.entries(record).filter(([name]) => !stale.has(name) && !Object.hasOwn(numbers, name)),
    );
  // A rate that is 0 gets the range over which it comes to matter along the whole river.
  const gain = discharge / (end - edges[0]);
  const usual = new Map(
    reaches.flatMap(({ area }, k): [string, number][] => [
      [`lateralInflow${k + 1}`, gain],
      [`exchange${k + 1}`, (4 * gain) / area],
    ]),
  );
  const sliders = Object.entries(numbers).flatMap(([name, value]): [string, SliderRange][] => {
    if (value > 0) return [[name, { min: tidy(value / 4), max: tidy(value * 4) }]];
    const most = usual.get(name);
    return most ? [[name, { min: 0, max: Number(most.toPrecision(1)) }]] : [];
  });
  const places = new Set(scenario.probes?.map(({ x = end }) => Math.min(x, end)));
  return {
    ...scenario,
    // The weighted family alone takes coefficients that vary.
    ...(!["crank-nicolson", "weighted", "upwind"].includes(scenario.scheme ?? "") && {
      scheme: "crank-nicolson",
      options: {},
    }),
    domain: { ...scenario.domain, x: [edges[0], end] },
    define: { ...fresh(scenario.define), ...numbers, ...formulas },
    inputs: {
      ...scenario.inputs,
      velocity: "riverDischarge/riverArea",
      area: "riverArea",
      diffusion: byReach("dispersion"),
      exchange: byReach("exchange"),
      capacity: `max(${byReach("storageArea")}/riverArea, 1e-12)`,
      lateralInflow: `${byReach("lateralInflow")}/riverArea`,
    },
    ...(scenario.probes && { probes: Array.from(places, (x) => ({ x })) }),
    view: {
      ...scenario.view,
      sliders: { ...fresh(scenario.view?.sliders), ...Object.fromEntries(sliders) },
      reachLengths: reaches.map(({ length }) => length),
    },
  };
}

/** The table that `withReaches` wrote, with the values that sliders or a fit have given it since. */
export function reachesOf({ define = {}, view }: Scenario): ReachTable | undefined {
  const lengths = view?.reachLengths;
  if (!Array.isArray(lengths) || lengths.length > MOST_REACHES) return undefined;
  const rows = lengths.map((length: unknown, k) =>
    COLUMNS.map((column) => [column, column === "length" ? length : define[`${column}${k + 1}`]]),
  );
  const { discharge } = define;
  if (typeof discharge !== "number" || !rows.flat().every(([, cell]) => Number.isFinite(cell)))
    return undefined;
  return { discharge, reaches: rows.map((row) => Object.fromEntries(row) as Reach) };
}
