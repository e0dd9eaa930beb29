import { LongtailError } from "../errors.ts";
import { Axis } from "../problem/axis.ts";
import type { ModelDescription, SchemeDescription } from "../problem/description.ts";
import { AXES, SPACE_AXES, type AxisName, type Point, type Scenario } from "../problem/scenario.ts";
import { TimeAxis } from "../problem/time.ts";
import { listed, short } from "../problem/words.ts";
import { mustBe } from "./json.ts";
import { LIMITS, refuseBeyond } from "./limits.ts";

export function dimensionOf({ domain }: Scenario): number {
  return SPACE_AXES.filter((name) => domain[name]).length;
}

export function checkDomain(
  scenario: Scenario,
  model: ModelDescription,
  scheme: SchemeDescription,
): { axes: Axis[]; time: TimeAxis | undefined } {
  const { domain, grid } = scenario;
  const dimension = dimensionOf(scenario);
  const missing = SPACE_AXES.slice(0, dimension).find((name) => !domain[name]);
  if (missing)
    throw new LongtailError(`domain.${missing}`, "is missing: space axes come in the order x, y, z");
  if (!scheme.dimensions.includes(dimension)) throw wrongDimension(model, scheme, dimension);
  if (!domain.t && (model.time === "required" || dimension === 0)) {
    throw new LongtailError("domain.t", `is missing: the model ${model.id} needs an interval of time`);
  }
  if (domain.t && model.time === "none") {
    throw new LongtailError("domain.t", `the model ${model.id} is steady: remove t from domain and grid`);
  }
  const stray = AXES.find((name) => grid[name] !== undefined && !domain[name]);
  if (stray) throw new LongtailError(`grid.${stray}`, `domain has no axis ${stray}`);

  const axes = SPACE_AXES.slice(0, dimension).map(
    (name) => new Axis(name, ...checkAxis(scenario, name, scheme.leastIntervals ?? 2, LIMITS.intervals)),
  );
  refuseBeyond(
    "grid",
    axes.reduce((count, axis) => count * (axis.intervals + 1), 1),
    LIMITS.points,
    "points",
  );
  return { axes, time: domain.t && new TimeAxis(...checkAxis(scenario, "t", 1, LIMITS.steps)) };
}

function wrongDimension(
  model: ModelDescription,
  scheme: SchemeDescription,
  dimension: number,
): LongtailError {
  const other = model.schemes.find((candidate) => candidate.dimensions.includes(dimension));
  const taken = other
    ? scheme.dimensions
    : [...new Set(model.schemes.flatMap((each) => each.dimensions))].sort();
  const subject = other ? `the scheme ${scheme.id}` : `the model ${model.id}`;
  const reason = `${subject} works in ${listed(
    taken.map((count) => `${count}D`),
    "or",
  )}, not in ${dimension}D`;
  return new LongtailError("domain", other ? `${reason}. The scheme ${other.id} does` : reason);
}

function checkAxis(
  scenario: Scenario,
  name: AxisName,
  least: number,
  most: number,
): [number, number, number] {
  const [start, end] = scenario.domain[name]!;
  const count = scenario.grid[name];
  if (!(end > start) || !Number.isFinite(end - start)) {
    throw new LongtailError(
      `domain.${name}`,
      `must run from a smaller to a larger number, but is [${start}, ${end}]`,
    );
  }
  if (count === undefined || !Number.isInteger(count) || count < least) {
    throw mustBe(`grid.${name}`, `a whole number, at least ${least}`, count);
  }
  refuseBeyond(`grid.${name}`, count, most, name === "t" ? "steps" : "intervals");
  const spacing = (end - start) / count;
  if (spacing < 1e-100 || spacing < 1e-15 * Math.max(Math.abs(start), Math.abs(end))) {
    throw new LongtailError(
      `domain.${name}`,
      `is too short to be cut into ${count} parts in double precision`,
    );
  }
  return [start, end, count];
}

export function checkProbes(
  probes: readonly Point[],
  axes: readonly Axis[],
  time: TimeAxis | undefined,
): void {
  if (probes.length > 0 && !time)
    throw new LongtailError("probes", "a steady problem has no time to record over");
  probes.forEach((probe, i) => {
    for (const name of SPACE_AXES) {
      const [key, value, axis] = [
        `probes.${i}.${name}`,
        probe[name],
        axes.find((each) => each.name === name),
      ];
      if (!axis && value !== undefined) throw new LongtailError(key, `domain has no axis ${name}`);
      if (axis && !(value !== undefined && value >= axis.start && value <= axis.end)) {
        throw mustBe(
          key,
          `inside the domain, between ${short(axis.start, 8)} and ${short(axis.end, 8)}`,
          value,
        );
      }
    }
  });
}
