import { compileTogether } from "../../formula/scalar.ts";
import { MarchKernel } from "../../kernels/march.ts";
import { l1Modes, MANY_STEPS } from "../../operators/history/index.ts";
import type { Solution, Steps } from "../../problem/steps.ts";
import { ImplicitStep } from "./implicit-step.ts";
import { Rates } from "./rates.ts";
import type { L1Problem } from "./schemes.ts";

/** One call of the kernel takes at most so many steps, and about so many of the formulas' operations. */
const MOST_STEPS = 512;
const MOST_OPERATIONS = 3e4;

export function marchesInKernel({ inputs, options, time }: L1Problem): boolean {
  const hasModes = inputs.memory !== "lag" && options.history !== "direct";
  return hasModes && time.uniform && time.count >= MANY_STEPS && time.tau(1) > 1e-300;
}

/** The steps of `l1`, many at a time. Each is so small that in JavaScript the calls would cost more than the sums. */
export function* marchedSteps(problem: L1Problem, u: Float64Array, solution: Solution): Steps {
  const { time, report } = problem;
  const kernel = kernelFor(problem);
  const { course } = kernel;
  kernel.u.set(u);
  yield { t: time.start, solution };

  for (let n = 1; n <= time.count; n += kernel.levels) {
    let failure: unknown;
    try {
      kernel.march(n);
    } catch (error) {
      // The levels before the failure are still part of the run.
      failure = error;
    }
    const { levels } = kernel;
    report.iterations += kernel.passes;
    let next = 0;
    const passOver = () => {
      const from = next;
      next = Math.max(from, levels - 1);
      return course.map((column) => column.subarray(from, next));
    };
    while (next < levels) {
      for (let i = 0; i < u.length; i++) u[i] = course[i + 1][next];
      yield { t: course[0][next++], solution, passOver };
    }
    if (failure) throw failure;
  }
}

function kernelFor(problem: L1Problem): MarchKernel {
  const { inputs, options, time, report } = problem;
  const modes = l1Modes(time, options.historyTolerance);
  report.note(`fast history, ${modes.decay.length} modes`);
  const orders = compileTogether(
    inputs.order.map((order) => order.formula),
    ["t"],
  );
  const rates = new Rates(problem);
  const kernel: MarchKernel = new MarchKernel({
    time,
    modes,
    hidden: inputs.memory === "hidden",
    orders,
    rates: rates.compiled,
    reach: reachOf(problem),
    checkedOrder: (unknown, t) => inputs.order[unknown].valueAt({ t }),
    solveWithCare: (t) => implicit.advance(t, kernel.u, kernel.increment),
  });
  const implicit = new ImplicitStep(problem, kernel, rates);
  return kernel;
}

function reachOf({ inputs: { order, rate }, time }: L1Problem): number {
  const once = { points: 1, steps: 1, largest: { t: time.end } };
  const operations = [...order, ...rate].reduce(
    (sum, { formula }) => sum + formula.effort(once).operations,
    1,
  );
  // Each rate has a slope for every unknown.
  return Math.min(MOST_STEPS, Math.ceil(MOST_OPERATIONS / (operations * (rate.length + 1))));
}
