import { LongtailError } from "../../errors.ts";
import type { Scenario } from "../../problem/scenario.ts";
import { short } from "../../problem/words.ts";
import { own, readNumber, readWord } from "../../scenario/json.ts";
import type { Bounds } from "./least-squares.ts";
import type { FreeNumber } from "./types.ts";

/** Without a bound, a number may move this far in its coordinate: by a factor of e⁹, if it is positive. */
const REACH = 9;

/** A free number as a function of a coordinate that is 0 at the start, and in which 1 is a large step. */
interface Coordinate {
  readonly lower: number;
  readonly upper: number;
  value(z: number): number;
  /** d value/dz. */
  slope(z: number): number;
}

/** The logarithm for a positive number; a straight scale for one that may be 0 or change its sign. */
function coordinateOf({ name, min, max }: FreeNumber, start: number): Coordinate {
  const key = `define.${name}`;
  for (const bound of [min, max]) if (bound !== undefined) readNumber(`bounds.${name}`, bound);
  const [least, most] = [min ?? -Infinity, max ?? Infinity];
  if (!(least < most)) throw new LongtailError(`bounds.${name}`, `must rise, but run from ${min} to ${max}`);
  if (start < least || start > most) {
    throw new LongtailError(key, `starts at ${short(start)}, outside its bounds. Move it, or widen them`);
  }
  const clamp = (value: number) => Math.min(most, Math.max(least, value));

  if (start > 0 && (min ?? 0) >= 0) {
    const value = (z: number) => clamp(start * Math.exp(z));
    const lower = min ? Math.log(min / start) : -REACH;
    return { lower, upper: max === undefined ? REACH : Math.log(max / start), value, slope: value };
  }
  const unit = Number.isFinite(most - least)
    ? (most - least) / 4
    : Math.abs(start) || Math.abs(min || max || 0);
  if (unit === 0) {
    throw new LongtailError(
      key,
      "starts at 0, which gives the fit no scale. Start it elsewhere, or give it two bounds",
    );
  }
  return {
    lower: min === undefined ? -Infinity : (min - start) / unit,
    upper: max === undefined ? Infinity : (max - start) / unit,
    value: (z) => clamp(start + unit * z),
    slope: () => unit,
  };
}

function startOf({ define = {} }: Scenario, name: string): number {
  const source = own(define, name);
  const start = typeof source === "string" && source.trim() !== "" ? Number(source) : source;
  if (typeof start === "number" && Number.isFinite(start)) return start;
  throw new LongtailError(`define.${name}`, "is a formula, and only a number can be fitted");
}

/** The free numbers of a scenario. */
export class Parameters implements Bounds {
  readonly names: readonly string[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private readonly coordinates: readonly Coordinate[];

  constructor(scenario: Scenario, free: readonly FreeNumber[]) {
    const defined = Object.keys(scenario.define ?? {});
    if (defined.length === 0) {
      throw new LongtailError("define", "holds no number to fit. Name one there, and use it in an input");
    }
    if (free.length === 0) throw new LongtailError("free", "names no number. Free at least one");
    this.names = free.map(({ name }) => readWord("free", name, defined, "a name in define"));
    const twice = this.names.find((name, k) => this.names.indexOf(name) < k);
    if (twice) throw new LongtailError("free", `names ${twice} twice`);
    this.coordinates = free.map((each) => coordinateOf(each, startOf(scenario, each.name)));
    this.lower = Float64Array.from(this.coordinates, ({ lower }) => lower);
    this.upper = Float64Array.from(this.coordinates, ({ upper }) => upper);
  }

  values(z: Float64Array): Record<string, number> {
    return Object.fromEntries(this.names.map((name, k) => [name, this.coordinates[k].value(z[k])]));
  }

  slopes(z: Float64Array): Float64Array {
    return z.map((value, k) => this.coordinates[k].slope(value));
  }

  applied(scenario: Scenario, z: Float64Array): Scenario {
    return { ...scenario, define: { ...scenario.define, ...this.values(z) } };
  }
}
