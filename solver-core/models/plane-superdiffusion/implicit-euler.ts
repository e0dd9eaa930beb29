import { axpy, maxNorm } from "../../numerics/vector.ts";
import { DirichletNodes } from "../../operators/grid/dirichlet.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import { GrunwaldPlane } from "../../operators/jumps/grunwald-plane.ts";
import { ImplicitPlane } from "../../operators/jumps/implicit-plane.ts";
import { isSingularAt, singularWall } from "../../operators/jumps/singular-wall.ts";
import { scatter } from "../../operators/order/low-rank.ts";
import { indicesWhere, selectPoints } from "../../problem/mesh.ts";
import { during, type Steps } from "../../problem/steps.ts";
import { byAxis } from "./inputs.ts";
import type { ImplicitEulerProblem } from "./schemes.ts";

/** Backward Euler with Grünwald sums along each axis, not split (Wen and Tang): (I − τ(X + Y))·u^new = u^old + τ·source. */
export function* implicitEuler(problem: ImplicitEulerProblem): Steps {
  const { axes, inputs, options, time, report } = problem;
  const grid = new NodeGrid(problem);
  const walls = new DirichletNodes(grid);
  const unknowns = indicesWhere(grid.size, (i) => !walls.fixed[i]);
  const points = selectPoints(grid.points, unknowns);
  const operator = new GrunwaldPlane(axes, points, byAxis(inputs));
  const system = new ImplicitPlane(operator, time.tau(1), options.tolerance);
  const source = inputs.source.on(points);
  report.note("GMRES with line factors");

  const inner = inputs.initial.on(points).at(time.start).slice();
  const [u, onWalls, rhs] = [grid.size, grid.size, points.size].map((size) => new Float64Array(size));
  const solution = grid.solution(u);
  const hasWallValues = grid.walls.some((wall) => !wall.boundary.value.zero);
  scatter(inner, unknowns, u);
  walls.impose(time.start, u);
  yield { t: time.start, solution };

  for (const { t, tau } of time.steps()) {
    operator.update(t);
    rhs.set(inner);
    if (!source.zero) axpy(tau, source.at(t), rhs);
    if (hasWallValues) {
      walls.impose(t, onWalls);
      axpy(tau, operator.applyToWhole(onWalls), rhs);
      u.set(onWalls);
    }
    report.iterations += yield* during("Solving", system.solving(rhs, inner));
    scatter(inner, unknowns, u);
    if (hasWallValues) checkLowerWalls(problem, operator, u);
    yield { t, solution };
  }
}

function checkLowerWalls(
  { boundary, report }: ImplicitEulerProblem,
  { terms, columns, rows }: GrunwaldPlane,
  u: Float64Array,
): void {
  const size = maxNorm(u);
  const [alongX, alongY] = terms.map((term) => [term]);
  for (let j = 0; j < rows; j++)
    if (isSingularAt(alongX, "left", j * columns))
      singularWall(report, "left", boundary.left, u[(j + 1) * (columns + 2)], size);
  for (let i = 0; i < columns; i++)
    if (isSingularAt(alongY, "bottom", i)) singularWall(report, "bottom", boundary.bottom, u[i + 1], size);
}
