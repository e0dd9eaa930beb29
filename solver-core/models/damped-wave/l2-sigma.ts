import { BoxDifferences } from "../../operators/grid/box-differences.ts";
import { BoxSolver } from "../../operators/grid/box-solver.ts";
import { DirichletNodes } from "../../operators/grid/dirichlet.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import { waveHistory } from "../../operators/history/index.ts";
import type { Solution, Steps } from "../../problem/steps.ts";
import { Levels } from "./levels.ts";
import type { Variant, WaveProblem } from "./schemes.ts";
import { squaredSlopeError } from "./slope-error.ts";

/** From this many nodes on, a step is long enough to need pauses within it. */
const MANY_NODES = 200_000;

/**
 * The schemes of Du, Sun and Wang: the equation is imposed at t_n + στ, where the L2-1σ formula is of second
 * order. Each step solves P(η)·X = (A·(R + f) + c²·Λ(U + σ·drift))/m, with η = c²σq/m.
 */
export function* l2Sigma(problem: WaveProblem, { compact, split }: Variant): Steps {
  const { inputs, options, time, report } = problem;
  const grid = new NodeGrid(problem);
  const large = grid.size >= MANY_NODES;
  if (large) yield { phase: "Setting up", fraction: 0.3 };
  const walls = new DirichletNodes(grid);
  const inside = walls.equationPoints();
  if (large) yield { phase: "Setting up", fraction: 0.6 };
  const differences = new BoxDifferences(grid, compact, BoxSolver.ARRAYS + Levels.ARRAYS);
  const solver = new BoxSolver(differences, walls.fixed, split);
  const { given, wallNodes } = solver;
  const history = waveHistory({
    size: grid.size,
    time,
    terms: [{ order: inputs.order.on(grid.points), capacity: inputs.damping.on(grid.points) }],
    method: options.history,
    tolerance: options.historyTolerance,
  });
  report.note(history.summary);
  report.note(solver.summary);
  // Only the compact average reads the source on a wall.
  const source = inputs.source.on(compact ? grid.points : inside);
  const speedSquared = inputs.speed.valueAt({}) ** 2;

  const levels = new Levels(differences.kernel);
  const { u, v, drift, midway, load, increment } = levels;
  u.set(inputs.initial.on(inside).at(time.start));
  v.set(inputs.initialRate.on(grid.points).at(time.start));
  walls.impose(time.start, u);
  const solution: Solution = grid.solution(u);
  if (options.errorNorm === "h1")
    solution.squaredError = (_field, exact) => squaredSlopeError(grid, u, exact);
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    history.begin(step);
    if (large) yield { phase: "Stepping", fraction: (step.n - 0.6) / time.count };
    levels.begin(step, history);
    const { m, q } = levels;
    if (!source.zero) levels.addLoad(1, source.at(history.instant));
    const rhs = differences.combine(load, speedSquared / m, midway);
    if (large) yield { phase: "Stepping", fraction: (step.n - 0.3) / time.count };

    // On a wall the change of U is known, and X follows from it.
    walls.impose(step.t, given, u);
    for (let k = 0; k < wallNodes.length; k++)
      given[wallNodes[k]] = (given[wallNodes[k]] - drift[wallNodes[k]]) / q;
    const x = solver.solve((speedSquared * history.sigma * q) / m, rhs);

    levels.accept(step, x);
    walls.impose(step.t, u);
    history.record(increment);
    yield { t: step.t, solution };
  }
}
