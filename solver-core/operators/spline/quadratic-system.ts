import { LongtailError, NumericalError } from "../../errors.ts";
import { Gmres, type LinearMap } from "../../numerics/linear/krylov.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { mean } from "../../numerics/vector.ts";
import type { Report } from "../../problem/report.ts";
import { short } from "../../problem/words.ts";
import { BoxSystem } from "../box/box-matrix.ts";
import type { AxisModes } from "../box/box-modes.ts";
import { SeparableSystem } from "../box/separable-system.ts";
import { AT_ONCE, type StepSystem } from "../box/step-system.ts";
import type { SplineTransport } from "./quadratic-transport.ts";

/** In three dimensions a sparse LU fills in so much that it is the first choice on few cells, and no choice on many. */
const FEW_CELLS = 2000;
const MANY_CELLS = 36_000;
const TOLERANCE = 1e-11;
const RESTART = 20;
/** Iterations before GMRES counts as stalled.  */
const PATIENCE = { withFallback: 200, alone: 2000 };

/** Solves (diag(d) − 𝓛/2)·Δ = rhs, for zero boundary data. */
export function* splineSystem(
  transport: SplineTransport,
  uniformDiagonal: boolean,
  report: Report,
): Progress<StepSystem> {
  const { grid, diffusion, velocity } = transport;
  const separable = grid.lines.length > 1 && uniformDiagonal && diffusion.uniform && velocity.uniform;
  const large = grid.lines.length === 3 && grid.size > FEW_CELLS;
  const across = separable || large ? yield* grid.modes(1) : undefined;
  if (!across) return assembledSystem(transport);
  if (separable) return separableSystem(transport, across);
  if (grid.size > MANY_CELLS)
    return blamingJumps(iterativeSystem(transport, across, report, PATIENCE.alone), transport);
  return withFallback(iterativeSystem(transport, across, report, PATIENCE.withFallback), () => {
    report.note("sparse LU");
    return assembledSystem(transport);
  });
}

/** A jump in the diffusion gives 𝓛 growing modes. Shorter steps do not cure that, so the usual advice would mislead. */
function blamingJumps(system: StepSystem, transport: SplineTransport): StepSystem {
  let time = 0;
  return {
    summary: system.summary,
    factoring: (d, t) => system.factoring(d, (time = t)),
    *solving(rhs, increment) {
      try {
        yield* system.solving(rhs, increment);
      } catch (error) {
        if (!(error instanceof NumericalError && transport.jumps)) throw error;
        throw new LongtailError(
          "inputs.diffusion",
          `jumps within a cell, and ${error.message} at t = ${short(time)}. Spread the jump over several cells, as with tanh`,
        );
      }
    },
  };
}

/** Mean coefficients are a poor guide to a jump in the diffusion or a strong shear, and GMRES then stalls. */
function withFallback(first: StepSystem, second: () => StepSystem): StepSystem {
  let system = first;
  let diagonal: Float64Array;
  let time = 0;
  return {
    summary: first.summary,
    factoring: (d, t) => system.factoring((diagonal = d), (time = t)),
    *solving(rhs, increment) {
      try {
        yield* system.solving(rhs, increment);
      } catch (error) {
        if (system !== first || !(error instanceof NumericalError)) throw error;
        system = second();
        yield* system.factoring(diagonal, time);
        yield* system.solving(rhs, increment);
      }
    },
  };
}

/** With Δ = Θe, where Θ is the product of the axes' own, the matrix diag(d)·Θ − 𝓛Θ/2 of e is sparse. */
function assembledSystem({ grid, parts }: SplineTransport): StepSystem {
  const system = new BoxSystem(grid.counts);
  const { matrix } = system;
  const coefficients = new Float64Array(grid.size);
  // Each axis's Θ, as three bands over the whole grid.
  const thetas = grid.lines.map(({ matrices: { mass }, stride }) =>
    [mass.lower, mass.diagonal, mass.upper].map((band) =>
      coefficients.map((_, i) => band[Math.floor(i / stride) % band.length]),
    ),
  );
  const product = new Float64Array(grid.size);
  return {
    summary: system.summary,
    factoring(d) {
      for (let band = 0; band < matrix.bands.length; band++) {
        const out = matrix.bands[band];
        out.set(d);
        product.fill(1);
        for (let k = 0; k < parts.length; k++) {
          const place = matrix.stepOf(band, k) + 1;
          const theta = thetas[k][place];
          const weights = parts[k].weights[place];
          for (let i = 0; i < out.length; i++) {
            out[i] = out[i] * theta[i] - (product[i] * weights[i]) / 2;
            product[i] *= theta[i];
          }
        }
      }
      return system.loading();
    },
    *solving(rhs, increment) {
      yield* system.solving(rhs, coefficients);
      increment.set(coefficients);
      for (const line of grid.lines) line.evaluate(increment);
    },
  };
}

/** Exact for uniform coefficients. Of others it takes the means. */
function separableSystem(
  { grid, diffusion, velocity }: SplineTransport,
  across: readonly AxisModes[],
): StepSystem & { readonly solve: LinearMap } {
  const [alongX] = grid.lines;
  const system = new SeparableSystem(alongX.matrices, across);
  const solve: LinearMap = (rhs, increment) => {
    system.field.set(rhs);
    system.solve();
    increment.set(system.field);
    alongX.evaluate(increment);
  };
  return {
    summary: system.summary,
    solve,
    factoring(d, t) {
      system.factor(mean(d), mean(diffusion.at(t)) / 2, mean(velocity.at(t)) / 2);
      return AT_ONCE;
    },
    solving(rhs, increment) {
      solve(rhs, increment);
      return AT_ONCE;
    },
  };
}

/** GMRES, preconditioned by the problem with mean coefficients. Rows are scaled to match its diagonal. */
function iterativeSystem(
  transport: SplineTransport,
  across: readonly AxisModes[],
  report: Report,
  maxIterations: number,
): StepSystem {
  const { grid, parts } = transport;
  const average = separableSystem(transport, across);
  const gmres = new Gmres(grid.size, RESTART);
  const [diagonal, rowScale, scaled] = [0, 1, 2].map(() => new Float64Array(grid.size));
  const apply: LinearMap = (x, out) => {
    for (let i = 0; i < x.length; i++) out[i] = diagonal[i] * x[i];
    transport.addImage(-1 / 2, x, out);
  };
  const precondition: LinearMap = (x, out) => {
    for (let i = 0; i < x.length; i++) scaled[i] = rowScale[i] * x[i];
    average.solve(scaled, out);
  };
  const options = { precondition, tolerance: TOLERANCE, maxIterations, matrixNorm: 0 };
  const curvature = parts.reduce((sum, { line }) => sum + 1 / line.axis.spacing ** 2, 0);
  return {
    summary: "GMRES, preconditioned by transforms",
    factoring(d, t) {
      const diffusion = transport.diffusion.at(t);
      diagonal.set(d);
      for (let i = 0; i < d.length; i++) rowScale[i] = Math.abs(d[i]) + curvature * diffusion[i];
      const typical = mean(rowScale);
      options.matrixNorm = 4 * typical;
      for (let i = 0; i < d.length; i++) rowScale[i] = typical / (rowScale[i] || typical);
      return average.factoring(d, t);
    },
    *solving(rhs, increment) {
      report.iterations += yield* gmres.solving(apply, rhs, increment, options);
    },
  };
}
