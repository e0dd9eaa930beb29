import { LongtailError } from "../errors.ts";
import type { Scenario } from "../problem/scenario.ts";
import { checkScenario, type CheckedScenario } from "../scenario/check.ts";
import { override, refusalOf, withoutExact, withScheme } from "../scenario/edit.ts";
import type { Outcome, Solver } from "./outcome.ts";
import { gapBetween, normsOf, sheetOf } from "./sheet.ts";
import type { Table } from "./table.ts";

export interface StepLimit {
  readonly spacing: number;
  /** The fewest stable steps; 1 if no step is too long. */
  readonly steps: number;
  readonly step: number;
}

/** The disturbance, as a share of the solution's size. */
const DISTURBANCE = 1e-8;
/** A run is unstable if it magnifies the disturbance this many times more than the equation does. */
const MOST_GROWTH = 10;
const MOST_DOUBLINGS = 14;
/** The search ends when it knows the number of steps to this share. */
const PRECISION = 0.01;

/** The problem under each explicit scheme that takes it, its own first. */
export function explicitSchemes(checked: CheckedScenario): CheckedScenario[] {
  const others = checked.model.schemes
    .filter((scheme) => scheme !== checked.scheme)
    .map(({ id }) => withScheme(checked.scenario, id))
    .filter((scenario) => !refusalOf(scenario));
  return [checked, ...others.map(checkScenario)].filter(({ scheme, problem }) => scheme.explicit?.(problem));
}

/** Smooth data hide an instability for many steps, so the initial value gets a little of every wavelength. */
function disturbed({ scenario, problem }: CheckedScenario, size: number): Scenario {
  const phases = problem.axes.map(
    ({ name, start, spacing }, k) => `${Math.SQRT2 + k}*((${name} - (${start}))/${spacing})^2`,
  );
  const initial = String(scenario.inputs?.initial ?? 0);
  return override(scenario, { "inputs.initial": `(${initial}) + ${size}*sin(${phases.join(" + ")})` });
}

/** Finds by trial the longest step that does not magnify a disturbance of the initial value. */
export async function findStepLimit(checked: CheckedScenario, solve: Solver): Promise<StepLimit> {
  const { time, axes } = checked.problem;
  let failure: LongtailError | undefined;

  async function growthWith(steps: number): Promise<number> {
    try {
      const trial = checkScenario(override(withoutExact(checked.scenario), { "grid.t": steps }));
      const calm = sheetOf(await solve(trial.scenario));
      const size = DISTURBANCE * (normsOf([calm.fields.u], calm.mesh).max || 1);
      return gapBetween(trial, calm, sheetOf(await solve(disturbed(trial, size)))).max / size;
    } catch (error) {
      if (!(error instanceof LongtailError)) throw error;
      failure = error;
      return Infinity;
    }
  }

  // Growth that shorter steps do not change is the equation's own.
  let [stable, unstable] = [time!.count, 0];
  let growth = await growthWith(stable);
  for (let doublings = 0; growth > MOST_GROWTH; doublings++) {
    if (doublings === MOST_DOUBLINGS)
      throw failure ?? new LongtailError("grid.t", `no stable run was found with up to ${stable} steps`);
    const next = await growthWith(2 * stable);
    if (Math.abs(next / growth - 1) < 0.2) break;
    [unstable, stable, growth] = [stable, 2 * stable, next];
  }

  const allowed = MOST_GROWTH * (growth > MOST_GROWTH ? growth : 1);
  while (stable - unstable > Math.max(1, PRECISION * stable)) {
    const steps = Math.floor((stable + unstable) / 2);
    if ((await growthWith(steps)) <= allowed) stable = steps;
    else unstable = steps;
  }
  const spacing = Math.min(...axes.map((axis) => axis.spacing));
  return { spacing, steps: stable, step: time!.length / stable };
}

/** The power of the spacing that the limit follows, between two grids that both have one. */
export function limitPower(coarse: StepLimit | undefined, fine: StepLimit | undefined): number | undefined {
  if (!coarse || !fine || coarse.steps === 1 || fine.steps === 1) return undefined;
  return Math.log(coarse.step / fine.step) / Math.log(coarse.spacing / fine.spacing);
}

export interface LimitCurve {
  readonly name: string;
  readonly limits: readonly (Outcome<StepLimit> | undefined)[];
}

export function stepLimitTable(curves: readonly LimitCurve[]): Table {
  return {
    columns: [
      { name: "scheme" },
      { name: "spacing", format: "scientific" },
      { name: "fewest stable steps" },
      { name: "largest stable step", format: "scientific" },
      { name: "power of the spacing", format: "fixed" },
    ],
    rows: curves.flatMap(({ name, limits }) =>
      limits.flatMap((outcome, k) => {
        const limit = outcome?.value;
        if (!limit) return [];
        return [
          [name, limit.spacing, limit.steps, limit.step, limitPower(limits[k - 1]?.value, limit) ?? null],
        ];
      }),
    ),
  };
}
