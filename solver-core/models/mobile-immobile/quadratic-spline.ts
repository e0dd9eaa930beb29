import { axpy, scale } from "../../numerics/vector.ts";
import { ModeState } from "../../operators/box/mode-state.ts";
import { averagedL1History, type History } from "../../operators/history/index.ts";
import { SplineGrid } from "../../operators/spline/quadratic-grid.ts";
import { splineSystem } from "../../operators/spline/quadratic-system.ts";
import { SplineTransport } from "../../operators/spline/quadratic-transport.ts";
import { StepMean } from "../../operators/spline/step-mean.ts";
import { during, type Steps } from "../../problem/steps.ts";
import type { Step } from "../../problem/time.ts";
import { hasFreeModes } from "./fast-forms.ts";
import { LocalTerms } from "./local-terms.ts";
import { memoryOn } from "./memory.ts";
import type { QuadraticSplineProblem } from "./schemes.ts";

interface Parts {
  readonly grid: SplineGrid;
  readonly history: History;
  readonly local: LocalTerms;
  readonly source: ((step: Step) => Float64Array) | undefined;
}

/**
 * Quadratic splines collocated at the cell centres, with the equation averaged over each step (Liu, Liu, Yu and
 * Ye 2025): (d − 𝓛/2)·Δ = 𝓛u + source − load, where 𝓛u has the mean of the step's boundary data.
 */
export function* quadraticSpline(problem: QuadraticSplineProblem): Steps {
  const { inputs, options, time } = problem;
  const grid = new SplineGrid(problem);
  const history = averagedL1History(memoryOn(problem, grid.points, options));
  const local = new LocalTerms(problem, grid.points, history, { part: 1 / 2 });
  const field = inputs.source.on(grid.points);
  const mean = options.sourceRule === "trapezoid" ? new StepMean(field, time) : undefined;
  const source = field.zero ? undefined : (step: Step) => mean?.over(step) ?? field.at(local.timeOf(step));
  const parts = { grid, history, local, source };

  const axes = hasFreeModes(problem) ? yield* during("Assembling", grid.modes(0)) : undefined;
  yield* axes ? stepModes(problem, parts, new ModeState(axes)) : stepValues(problem, parts);
}

function* stepValues(
  { inputs, time, report }: QuadraticSplineProblem,
  { grid, history, local, source }: Parts,
): Steps {
  const u = inputs.initial.on(grid.points).at(time.start).slice();
  const solution = { mesh: grid.mesh, fields: { u } };
  yield { t: time.start, solution };

  const transport = new SplineTransport(grid, inputs, time, report);
  const system = yield* during("Assembling", splineSystem(transport, local.uniform, report));
  report.note(system.summary);
  const [increment, rhs] = [new Float64Array(grid.size), new Float64Array(grid.size)];
  for (const step of time.steps()) {
    const middle = local.timeOf(step);
    local.begin(step);
    transport.update(middle);
    if (step.n === 1 || !local.steady || !transport.steady)
      yield* during("Assembling", system.factoring(local.diagonal, middle));

    rhs.set(local.load(step, u, increment));
    scale(-1, rhs);
    transport.addImage(1, u, rhs, step);
    if (source) axpy(1, source(step), rhs);
    yield* during("Solving", system.solving(rhs, increment));

    axpy(1, increment, u);
    history.record(increment);
    yield { t: step.t, solution };
  }
}

/** With uniform coefficients each mode of 𝓛 keeps to itself, memory and all. Values are formed only when read. */
function* stepModes(
  { inputs, time, report }: QuadraticSplineProblem,
  { grid, history, local, source }: Parts,
  modes: ModeState,
): Steps {
  const { field, amplitudes, increment } = modes;
  report.note(modes.summary);
  const diffusion = inputs.diffusion.on(grid.points);
  const driven = grid.lines.some(({ ends }) => ends.some(({ boundary }) => !boundary.value.zero));
  const walls = driven ? new SplineTransport(grid, inputs, time, report) : undefined;

  field.set(inputs.initial.on(grid.points).at(time.start));
  modes.start();
  const [u, zero] = [new Float64Array(grid.size), new Float64Array(grid.size)];
  const solution = { mesh: grid.mesh, fields: { u }, refresh: () => u.set(modes.values()) };
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    const middle = local.timeOf(step);
    local.begin(step);
    if (source || walls) {
      field.set(source?.(step) ?? zero);
      walls?.update(middle);
      walls?.addImage(1, zero, field, step);
      modes.force();
    }
    modes.advance(
      local.diagonal[0],
      local.load(step, amplitudes, increment),
      diffusion.valueAt(middle),
      1 / 2,
    );
    history.record(increment);
    yield { t: step.t, solution };
  }
}
