import { WaveletBasis } from "../../operators/wavelet/basis.ts";
import { CollocationSolver } from "../../operators/wavelet/collocation-solver.ts";
import { warnOfWideCells } from "../../operators/wavelet/wide-cells.ts";
import { during, type Steps } from "../../problem/steps.ts";
import type { SpaceTimeProblem } from "./schemes.ts";
import { Space } from "./space.ts";
import { addCombination, TimeCell } from "./time-cell.ts";

/** Each unknown of the space basis is itself a sum of wavelets in time, found one time cell after another. */
export function* gegenbauerWavelet(problem: SpaceTimeProblem): Steps {
  const { inputs, options, time, report } = problem;
  const { timeCells: cells, timeTerms: terms, timeGrading: grading } = options;
  const basis = new WaveletBasis({
    length: time.length,
    cells,
    terms,
    grading,
    nodes: "radau",
    power: 1,
    depth: 1,
    tempering: inputs.tempering.valueAt({}),
  });
  warnOfWideCells(basis, "options.timeCells", report);
  report.note(`wavelets, ${options.cells} × ${options.terms} along x and ${cells} × ${terms} in time`);
  const space = new Space(problem);
  const { size } = space;

  const unknowns = new Float64Array(basis.size * size);
  const [row, present] = [new Float64Array(basis.size), new Float64Array(size)];
  let [level, evaluated] = [0, 0];
  const solution = space.solution(() => {
    if (evaluated < level) {
      evaluated = level;
      basis.addValue(1, time.offset(level), row.fill(0));
      addCombination(row, unknowns, present.fill(0));
    }
    return level > 0 ? present : undefined;
  });
  yield { t: time.start, solution };

  yield* during("Assembling", space.assembling());
  yield* during("Assembling", space.interpolatingInitial(unknowns.subarray(0, size)));
  const equations = new TimeCell(problem, space, basis);
  const solver = new CollocationSolver(terms * size, report);
  for (let cell = 0; cell < cells; cell++) {
    yield { phase: "Solving", fraction: cell / cells };
    equations.begin(cell, unknowns);
    if (grading > 1) solver.forget();
    const own = unknowns.subarray(basis.firstOf(cell) * size, basis.firstOf(cell + 1) * size);
    yield* during("Solving", solver.solving(equations, own));
    while (level < time.count && time.offset(level + 1) <= basis.edges[cell + 1]) {
      yield { t: time.at(++level), solution };
    }
  }
}
