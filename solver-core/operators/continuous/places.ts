import type { Formula, Points } from "../../formula/types.ts";
import type { Interval } from "../../problem/axis.ts";
import type { Problem } from "../../problem/problem.ts";
import { AXES, type AxisName } from "../../problem/scenario.ts";

export type Domain = Pick<Problem, "axes" | "time" | "report">;

/** The values of x, y, z and t. */
export type Place = Float64Array;
export type Scalar = (at: Place) => number;

export const TIME = AXES.indexOf("t");

export function scalarOf(formula: Formula): Scalar {
  return formula.scalar(AXES);
}

export function intervalsOf({ axes, time }: Domain): Interval[] {
  return [
    ...axes,
    ...(time ? [{ name: "t" as const, start: time.start, end: time.end, length: time.length }] : []),
  ];
}

export function intervalOf(domain: Domain, name: AxisName): Interval {
  return intervalsOf(domain).find((interval) => interval.name === name)!;
}

const IRRATIONALS = [0.618034, 0.414214, 0.732051, 0.236068];

/** The k-th of a sequence of places that fill the box evenly, off its sides and its lines of symmetry. */
export function scatteredPlace(box: readonly Interval[], k: number): Place {
  const at = new Float64Array(AXES.length);
  for (const { name, start, length } of box) {
    const slot = AXES.indexOf(name);
    at[slot] = start + length * (0.02 + 0.96 * ((0.37 + (k + 1) * IRRATIONALS[slot]) % 1));
  }
  return at;
}

export function pointsOf(box: readonly Interval[], places: readonly Place[]): Points {
  const entries = box
    .filter(({ name }) => name !== "t")
    .map(({ name }) => [name, Float64Array.from(places, (at) => at[AXES.indexOf(name)])]);
  return { size: places.length, coordinates: Object.fromEntries(entries) };
}

/** The points, told apart by some of their coordinates only. */
export class Classes {
  /** The class of each point. */
  readonly of: Int32Array;
  /** One point of each class. */
  private readonly members: number[] = [0];
  private readonly columns: readonly (Float64Array | undefined)[];
  private readonly at = new Float64Array(AXES.length);

  constructor({ size, coordinates }: Points, reads: (name: AxisName) => boolean) {
    this.of = new Int32Array(size);
    this.columns = AXES.map((name) => coordinates[name]);
    for (const name of AXES.filter((each) => coordinates[each] && reads(each))) {
      const known = this.members.splice(0).map(() => new Map<number, number>());
      coordinates[name].forEach((value, i) => {
        const within = known[this.of[i]];
        if (!within.has(value)) within.set(value, this.members.push(i) - 1);
        this.of[i] = within.get(value)!;
      });
    }
  }

  get count(): number {
    return this.members.length;
  }

  /** The caller may write to it; the next call overwrites it. */
  place(index: number, t: number): Place {
    for (let slot = 0; slot < TIME; slot++) this.at[slot] = this.columns[slot]?.[this.members[index]] ?? 0;
    this.at[TIME] = t;
    return this.at;
  }
}
