// The figures that a frozen scenario stands for: those of its run, or of the study that it has open.
import { dataOf, freeOf, stationOf, usesOf } from "../app/studies/fit/stored.ts";
import * as core from "../solver-core/index.ts";

const each = (runs, work = core.solve) =>
  Promise.all(runs.map(({ scenario }) => core.outcomeOf(() => work(scenario))));

/** The number of values, and a few of them, of each field and probe. */
function digest({ fields, probes = [] }) {
  const arrays = [fields, ...probes.map((probe) => probe.fields)].flatMap(Object.values);
  return arrays.flatMap((values) => [
    values.length,
    ...[0.13, 0.31, 0.52, 0.77, 0.9].map((share) => values[Math.floor(share * values.length)]),
  ]);
}

function ladderOf({ view: { ladder } }) {
  return { refine: ladder.refine, levels: ladder.levels, coarser: ladder.levels - 1 - ladder.beyond };
}

const STUDIES = {
  solution: async ({ scenario }) => digest(await core.solve(scenario)),

  async compare(checked) {
    const { scenario } = checked;
    const pins = core.pinsOf(scenario).map((pin) => core.pinnedRival(scenario, pin));
    const twins = scenario.view.compare.twins.map((id) =>
      core.twinsOf(checked).find((twin) => twin.id === id),
    );
    const outcomes = await each([...pins, ...twins.map((twin) => core.planTwin(twin).rival)]);
    return outcomes.flatMap(({ value }) => digest(value));
  },

  async sweep(checked) {
    const { x, y, quantity } = checked.scenario.view.sweep;
    const axes = [x, y].map((axis) => core.readAxis(checked, axis, "view.sweep", 9));
    const { runs } = core.planSweep(checked, axes, { key: "view.sweep", mostRuns: core.SWEEP_LIMITS.page });
    const watch = { field: "u", probe: core.probePoint(checked.scenario), curves: [] };
    const outcomes = await each(runs, (scenario) => core.observe({ scenario, watch }));
    return outcomes.map(({ value }) => value.quantities[quantity]);
  },

  async convergence(checked) {
    const ladder = core.planLadder(checked, ladderOf(checked.scenario));
    const { against } = checked.scenario.view.convergence;
    const { rows } = core.reduceConvergence(ladder, await each(ladder.rungs), against);
    return rows.flatMap(({ counts, errors }) => [...counts, errors.max, errors.l2]);
  },

  async cost(checked) {
    // Only the schemes that version 1 came with.
    const plan = core.planSchemes(checked, ladderOf(checked.scenario)).slice(0, 2);
    const outcomes = await each(core.scenariosOf(plan).map((scenario) => ({ scenario })));
    return core
      .reduceCost(plan, outcomes)
      .flatMap(({ points }) => points.flatMap(({ size, error }) => [size, error]));
  },

  async fit({ scenario }) {
    const uses = usesOf(scenario);
    const stations = dataOf(scenario).series.map((series, k) =>
      stationOf({ ...series, ...uses[k] }, scenario),
    );
    const { parameters } = await core.bestFit({ scenario, stations, free: freeOf(scenario) }, core.solve);
    return Object.values(parameters);
  },
};

export function figuresOf(scenario) {
  return STUDIES[scenario.view?.tab ?? "solution"](core.checkScenario(scenario));
}
