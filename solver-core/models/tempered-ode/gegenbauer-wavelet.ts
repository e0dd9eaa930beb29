import { LongtailError } from "../../errors.ts";
import { dot } from "../../numerics/vector.ts";
import { snapToOne } from "../../operators/spectral/whole-order.ts";
import { collocationPoints, WaveletBasis } from "../../operators/wavelet/basis.ts";
import { CollocationSolver } from "../../operators/wavelet/collocation-solver.ts";
import { waveletOutput } from "../../operators/wavelet/output.ts";
import { warnOfWideCells } from "../../operators/wavelet/wide-cells.ts";
import type { Axis } from "../../problem/axis.ts";
import { gridMesh } from "../../problem/mesh.ts";
import { during, type Solution, type Steps } from "../../problem/steps.ts";
import type { TimeAxis } from "../../problem/time.ts";
import { place } from "../../problem/words.ts";
import { termsOf } from "./inputs.ts";
import { placeAt, PointEquations } from "./point-equations.ts";
import type { WaveletProblem } from "./schemes.ts";
import { RATE_UNUSED, warnIfGiven } from "./unused.ts";

/** Collocation in tempered wavelets (Saeed, Ismail and Jang 2025). */
export function* gegenbauerWavelet(problem: WaveletProblem): Steps {
  const { inputs, options, time, axes, report } = problem;
  const layout = {
    ...options,
    length: (time ?? axes[0]).length,
    grading: options.grading ?? (time ? 4 : 1),
    nodes: options.nodes ?? (time ? "radau" : "gauss"),
  };
  const depth = depthOf(problem, collocationPoints(layout));
  const basis = new WaveletBasis({ ...layout, depth, tempering: inputs.tempering.valueAt({}) });
  warnOfWideCells(basis, "options.cells", report);
  report.note(`wavelets, ${options.cells} × ${options.terms}`);
  yield* time ? march(problem, time, basis) : solveBetweenEnds(problem, axes[0], basis);
}

/** The number of conditions that the largest order asks for, which has to be the same throughout. */
function depthOf(problem: WaveletProblem, points: Float64Array): 1 | 2 {
  const terms = termsOf(problem);
  const isHigh = (z: number) => terms.some(({ order }) => snapToOne(order.valueAt(placeAt(problem, z))) > 1);
  const high = !problem.time || isHigh(points[0]);
  const odd = points.find((z) => isHigh(z) !== high);
  if (odd === undefined) return high ? 2 : 1;
  const where = place(placeAt(problem, odd));
  throw new LongtailError(
    "inputs.order",
    problem.time
      ? `the largest order has crossed 1 by ${where}. Keep it at most 1 throughout, or above 1 throughout`
      : `two boundary conditions need a largest order above 1, but it is not at ${where}`,
  );
}

/** The initial-value problem, cell after cell. */
function* march(problem: WaveletProblem, time: TimeAxis, basis: WaveletBasis): Steps {
  const { inputs, options, report } = problem;
  const { cells, terms, depth, tempering, nodes } = basis.settings;
  if (nodes !== "radau") {
    report.warn("nodes", {
      key: "options.nodes",
      reason: `${nodes} nodes can lose most of the digits in time, above all at orders just over 0 or 1`,
      remedy: { label: "Use Radau nodes", set: { "options.nodes": "radau" } },
    });
  }
  const unknowns = new Float64Array(basis.size);
  const start = { t: time.start };
  unknowns[0] = inputs.initial.valueAt(start);
  if (depth === 2) unknowns[1] = time.length * (inputs.initialRate.valueAt(start) + tempering * unknowns[0]);
  else warnIfGiven(inputs.initialRate, RATE_UNUSED, report);

  const equations = new PointEquations(problem, basis, terms);
  const solver = new CollocationSolver(terms, report);
  const [u, row] = [new Float64Array(1), new Float64Array(basis.size)];
  const atNodes = options.sampling === "nodes";
  const count = atNodes ? basis.points.length : time.count + 1;
  const distance = (n: number) => (atNodes ? basis.points[n] : time.offset(n));
  const solution: Solution = { mesh: gridMesh([]), fields: { u } };
  if (atNodes) {
    solution.squaredError = (_, exact) => (t) => ((u[0] - exact.valueAt({ t })) ** 2 * time.length) / count;
  }

  for (let cell = 0, n = 0; cell < cells; cell++) {
    const first = basis.firstOf(cell);
    const settled = unknowns.subarray(0, first);
    for (let i = 0; i < terms; i++) {
      equations.impose(i, basis.points[cell * terms + i], settled);
      yield { phase: "Solving", fraction: cell / cells };
    }
    solver.forget();
    yield* during("Solving", solver.solving(equations, unknowns.subarray(first, first + terms)));
    for (; n < count && distance(n) <= basis.edges[cell + 1]; n++) {
      basis.addValue(1, distance(n), row.fill(0));
      u[0] = dot(row, unknowns);
      yield { t: atNodes ? placeAt(problem, distance(n)).t : time.at(n), solution };
    }
  }
}

/** The boundary-value problem, all cells at once. */
function* solveBetweenEnds(problem: WaveletProblem, axis: Axis, basis: WaveletBasis): Steps {
  const { inputs, options, boundary, report } = problem;
  const { points, size } = basis;
  for (const input of [inputs.initial, inputs.initialRate]) {
    warnIfGiven(input, "a problem along x takes boundary conditions", report);
  }
  const equations = new PointEquations(problem, basis, size);
  const nothing = new Float64Array(0);
  for (let i = 0; i < points.length; i++) {
    equations.impose(i, points[i], nothing);
    yield { phase: "Assembling", fraction: i / size };
  }
  const left = boundary.left.value.valueAt({ x: axis.start });
  const right = boundary.right.value.valueAt({ x: axis.end });
  equations.constrain(size - 2, basis.boundaryRow(boundary.left, "left"), left);
  equations.constrain(size - 1, basis.boundaryRow(boundary.right, "right"), right);

  // Newton's method starts from a value that u is known to take: a reaction such as log(u) has none at 0.
  const unknowns = new Float64Array(size);
  if (boundary.left.type === "dirichlet") unknowns[0] = left;
  else if (boundary.right.type === "dirichlet") unknowns[0] = right;
  yield* during("Solving", new CollocationSolver(size, report).solving(equations, unknowns));

  const { mesh, samples } = waveletOutput(basis, axis, options.sampling);
  const u = new Float64Array(mesh.axes[0].coordinates.length);
  samples.evaluate(unknowns, u);
  yield { t: 0, solution: { mesh, fields: { u } } };
}
