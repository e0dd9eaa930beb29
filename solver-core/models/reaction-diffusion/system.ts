import { VectorKernel } from "../../kernels/vectors.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { Resolvent } from "../../operators/riesz/resolvent.ts";
import { interiorNodes, RieszLine } from "../../operators/riesz/riesz-line.ts";
import { RieszOperator } from "../../operators/riesz/riesz-operator.ts";
import type { Field } from "../../problem/field.ts";
import { gridMesh, tensorPoints } from "../../problem/mesh.ts";
import { during, type Solution, type Steps } from "../../problem/steps.ts";
import type { Step } from "../../problem/time.ts";
import { type Effort, eigenvectorsPay } from "./cost.ts";
import { coefficients, type ReactionDiffusion } from "./inputs.ts";
import { reactionWatch } from "./warnings.ts";

/** From this many unknowns on, a step is long enough to be paused inside. */
const LONG_STEP = 1000;

/** u′ = −A(t)·u + F(u, t) on the interior nodes. Its vectors are in the basis of the operator's solver. */
export class System {
  readonly lines: readonly RieszLine[];
  readonly u: Float64Array;
  /** Five vectors for the scheme's stages. They and `u` are the kernel's. */
  readonly spare: readonly Float64Array[];
  readonly kernel: VectorKernel;
  private readonly problem: ReactionDiffusion;
  private readonly operator: RieszOperator;
  private readonly reaction: Field;
  private readonly source: Field;
  private readonly watch: ReturnType<typeof reactionWatch>;
  /** At the nodes: the solution, a stage, τ·F and the source. */
  private readonly present: { u: Float64Array };
  private readonly stage: { u: Float64Array };
  private readonly load: Float64Array;
  private readonly supply: Float64Array;

  constructor(problem: ReactionDiffusion, shifts: readonly number[], effort: Effort) {
    const { axes, inputs, time, report } = problem;
    const points = tensorPoints(axes.map(interiorNodes));
    const diagonalise = eigenvectorsPay(problem, effort);
    this.problem = problem;
    this.lines = coefficients(problem).map(
      ({ order, diffusion }, k) => new RieszLine(axes[k], order, diffusion),
    );
    this.operator = new RieszOperator(this.lines, { tau: time.tau(1), shifts, diagonalise, report });
    this.reaction = inputs.reaction.on(points);
    this.source = inputs.source.on(points);
    this.watch = reactionWatch(problem, points);
    this.present = { u: inputs.initial.on(points).at(time.start).slice() };
    this.kernel = new VectorKernel(8, points.size);
    [this.u, this.load, this.supply, ...this.spare] = this.kernel.vectors;
    this.stage = { u: new Float64Array(points.size) };
  }

  /** out = τ·F(v, t), plus (Z − τ·A(t))·v if `corrected`. */
  forcing(v: Float64Array, t: number, out: Float64Array, corrected = false): void {
    const { operator, kernel, load, supply } = this;
    const state = v === this.u ? this.present : this.stage;
    if (v !== this.u) operator.resolvent.toNodes(v, state.u);
    const tau = this.problem.time.tau(1);
    load.set(this.reaction.at(t, state));
    if (!this.source.zero) {
      supply.set(this.source.at(t));
      kernel.axpy(1, supply, load);
    }
    kernel.scale(tau, load);
    if (corrected) operator.addDrift(t, state.u, load);
    operator.resolvent.toBasis(load, out);
  }

  /** The solves of the present step. */
  get resolvent(): Resolvent {
    return this.operator.resolvent;
  }

  /** Runs a scheme whose `advance` takes `u` from the time `from` through a step, with A held at the step's middle. */
  *steps(advance: (from: number, step: Step) => Progress): Steps {
    const { operator, present, u } = this;
    const { time, report } = this.problem;
    const solution = this.solution();
    yield { t: time.start, solution };
    yield* during("Factoring", operator.freezing(time.start + time.tau(1) / 2));
    report.note(operator.resolvent.method);
    operator.resolvent.toBasis(present.u, u);

    function* whole(from: number, step: Step): Progress {
      if (step.n > 1 && !operator.steady) yield* operator.freezing(from + step.tau / 2);
      yield* advance(from, step);
    }

    for (const step of time.steps()) {
      const from = time.at(step.n - 1);
      this.watch(from, present);
      const work = whole(from, step);
      while (!work.next().done) {
        if (u.length >= LONG_STEP) yield { phase: "Stepping", fraction: (step.n - 1) / time.count };
      }
      operator.resolvent.toNodes(u, present.u);
      yield { t: step.t, solution };
    }
  }

  /** The interior, framed by the zeros of the boundary. */
  private solution(): Solution {
    const { axes } = this.problem;
    const [nx, ny = 1] = this.lines.map((line) => line.size);
    const u = new Float64Array(axes.reduce((count, axis) => count * (axis.intervals + 1), 1));
    const first = axes.length === 1 ? 1 : nx + 3;
    const refresh = () => {
      for (let j = 0; j < ny; j++) u.set(this.present.u.subarray(j * nx, (j + 1) * nx), first + j * (nx + 2));
    };
    return { mesh: gridMesh(axes), fields: { u }, refresh };
  }
}
