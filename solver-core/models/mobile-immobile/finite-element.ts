import type { Points } from "../../formula/types.ts";
import { axpy, gatherInto, maxNorm, scale, scatterInto } from "../../numerics/vector.ts";
import { elementSystem } from "../../operators/bilinear/element-system.ts";
import { ElementTransport } from "../../operators/bilinear/element-transport.ts";
import { HatPatch } from "../../operators/bilinear/hat-patch.ts";
import { ModeState } from "../../operators/box/mode-state.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import { axisModes } from "../../operators/grid/node-lines.ts";
import { dividedL1History, type History, l1History } from "../../operators/history/index.ts";
import { selectPoints } from "../../problem/mesh.ts";
import { during, type Solution, type Steps } from "../../problem/steps.ts";
import { hasFreeModes } from "./fast-forms.ts";
import { LocalTerms } from "./local-terms.ts";
import { memoryOn } from "./memory.ts";
import type { FiniteElementProblem } from "./schemes.ts";

/** sin(πx) at x = 1 is within this share of its peak. */
const ROUNDING = 1e-14;

/**
 * Linear or bilinear elements with backward Euler and the L1 rule (Jia, Wang and Zheng 2022). The terms without
 * space derivatives are formed at the nodes: M·(d·Δ + load) + A·(u + Δ) = F.
 */
export function* finiteElement(problem: FiniteElementProblem): Steps {
  const { inputs, time, report } = problem;
  const grid = new NodeGrid(problem);
  const u = inputs.initial.on(grid.points).at(time.start).slice();
  const solution: Solution = {
    ...grid.solution(u),
    squaredError(_field, exact) {
      const patch = new HatPatch(grid, 3);
      const wanted = exact.on(patch.points);
      return (t) => patch.squaredDistance(u, wanted.at(t));
    },
  };
  const transport = new ElementTransport(grid, inputs, report);
  yield* during("Assembling", transport.assemblingMass());

  if (hasFreeModes(problem) && restsOnWalls(transport, u)) {
    const alongX = yield* during("Assembling", axisModes(grid, 0, "elements"));
    const alongY = alongX && (yield* during("Assembling", axisModes(grid, 1, "elements")));
    if (alongX && alongY)
      return yield* stepModes(problem, transport, solution, new ModeState([alongX, alongY]));
  }
  yield* stepNodes(problem, transport, solution);
}

function historyOn(problem: FiniteElementProblem, points: Points): History {
  const { history, historyTolerance } = problem.options;
  return history === "divide-and-conquer"
    ? dividedL1History(memoryOn(problem, points, { historyTolerance }))
    : l1History(memoryOn(problem, points, { history, historyTolerance }));
}

function* stepNodes(problem: FiniteElementProblem, transport: ElementTransport, solution: Solution): Steps {
  const { time, report } = problem;
  const { grid, mass, stiffness, dirichlet, fixed } = transport;
  const { u } = solution.fields;
  yield { t: time.start, solution };

  const history = historyOn(problem, grid.points);
  const local = new LocalTerms(problem, grid.points, history);
  const system = yield* during("Assembling", elementSystem(transport, local.uniform));
  report.note(system.summary);
  const [increment, atWalls, load, forcing, rhs] = [0, 1, 2, 3, 4].map(() => new Float64Array(grid.size));

  for (const step of time.steps()) {
    local.begin(step);
    if (step.n === 1 || !transport.steady) yield* during("Assembling", transport.assembling(step.t));
    if (step.n === 1 || !local.steady || !transport.steady)
      yield* during("Assembling", system.factoring(local.diagonal, step.t));

    // The Dirichlet nodes move first. Their increments reach their neighbours through both M and A.
    load.set(local.load(step, u, increment));
    dirichlet.impose(step.t, atWalls, u);
    for (const i of fixed) {
      load[i] += local.diagonal[i] * atWalls[i];
      u[i] += atWalls[i];
    }
    if (step.n === 1 || !transport.steadyLoad) transport.load(step.t, forcing);
    rhs.set(forcing);
    mass.subtractProduct(load, rhs);
    stiffness.subtractProduct(u, rhs);
    yield* during("Solving", system.solving(rhs, increment));

    axpy(1, increment, u);
    for (const i of fixed) increment[i] = atWalls[i];
    history.record(increment);
    yield { t: step.t, solution };
  }
}

/** The Dirichlet nodes are 0 from first to last, so they have no memory to pass on. */
function restsOnWalls({ grid, fixed }: ElementTransport, u: Float64Array): boolean {
  const negligible = ROUNDING * maxNorm(u);
  const undriven = grid.walls.every(({ boundary }) => boundary.b !== 0 || boundary.value.zero);
  return undriven && fixed.every((i) => Math.abs(u[i]) <= negligible);
}

/** With uniform coefficients M and A have the same modes, and each keeps to itself, memory and all. */
function* stepModes(
  problem: FiniteElementProblem,
  transport: ElementTransport,
  nodal: Solution,
  modes: ModeState,
): Steps {
  const { time, report } = problem;
  const { grid, mass, diffusion, fixed, free } = transport;
  const { field, amplitudes, increment } = modes;
  const { u } = nodal.fields;
  const points = selectPoints(grid.points, free);
  const history = historyOn(problem, points);
  const local = new LocalTerms(problem, points, history);
  report.note(modes.summary);

  const rhs = new Float64Array(grid.size);
  for (const i of fixed) u[i] = 0;
  mass.subtractProduct(u, rhs);
  gatherInto(rhs, free, field);
  scale(-1, field);
  modes.start();
  const solution = { ...nodal, refresh: () => scatterInto(modes.values(), free, u) };
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    local.begin(step);
    if (step.n === 1 || !transport.steadyLoad) {
      transport.load(step.t, rhs);
      gatherInto(rhs, free, field);
      modes.force();
    }
    modes.advance(local.diagonal[0], local.load(step, amplitudes, increment), diffusion.valueAt(step.t), 1);
    history.record(increment);
    yield { t: step.t, solution };
  }
}
