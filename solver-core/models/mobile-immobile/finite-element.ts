import { axpy } from "../../numerics/vector.ts";
import { elementSystem } from "../../operators/bilinear/element-system.ts";
import { ElementTransport } from "../../operators/bilinear/element-transport.ts";
import { HatPatch } from "../../operators/bilinear/hat-patch.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import { dividedL1History, l1History } from "../../operators/history/index.ts";
import { indicesWhere } from "../../problem/mesh.ts";
import { during, type Solution, type Steps } from "../../problem/steps.ts";
import { LocalTerms } from "./local-terms.ts";
import { memoryOn } from "./memory.ts";
import type { FiniteElementProblem } from "./schemes.ts";

/**
 * Linear or bilinear elements with backward Euler and the L1 rule (Jia, Wang and Zheng 2022). The terms without
 * space derivatives are formed at the nodes: M·(d·Δ + load) + A·(u + Δ) = F.
 */
export function* finiteElement(problem: FiniteElementProblem): Steps {
  const { inputs, options, time, report } = problem;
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
  yield { t: time.start, solution };

  const { history: method, historyTolerance } = options;
  const history =
    method === "divide-and-conquer"
      ? dividedL1History(memoryOn(problem, grid.points, { historyTolerance }))
      : l1History(memoryOn(problem, grid.points, { history: method, historyTolerance }));
  const local = new LocalTerms(problem, grid.points, history);
  const transport = new ElementTransport(grid, inputs, report);
  const { mass, stiffness, dirichlet } = transport;
  const system = yield* during("Assembling", elementSystem(transport, local.uniform));
  report.note(system.summary);
  const fixed = indicesWhere(grid.size, (i) => dirichlet.fixed[i] === 1);
  const [increment, atWalls, load, rhs] = [0, 1, 2, 3].map(() => new Float64Array(grid.size));

  for (const step of time.steps()) {
    local.begin(step);
    transport.update(step.t);
    if (step.n === 1 || !local.steady || !transport.steady)
      yield* during("Assembling", system.factoring(local.diagonal, step.t));

    // The Dirichlet nodes move first. Their increments reach their neighbours through both M and A.
    load.set(local.load(step, u, increment));
    dirichlet.impose(step.t, atWalls, u);
    for (const i of fixed) {
      load[i] += local.diagonal[i] * atWalls[i];
      u[i] += atWalls[i];
    }
    transport.load(step.t, rhs);
    mass.subtractProduct(load, rhs);
    stiffness.subtractProduct(u, rhs);
    yield* during("Solving", system.solving(rhs, increment));

    axpy(1, increment, u);
    for (const i of fixed) increment[i] = atWalls[i];
    history.record(increment);
    yield { t: step.t, solution };
  }
}
