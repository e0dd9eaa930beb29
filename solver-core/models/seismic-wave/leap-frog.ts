import { axpy } from "../../numerics/vector.ts";
import { PeriodicBox } from "../../operators/laplacian/periodic-box.ts";
import { periodicLaplacian } from "../../operators/laplacian/periodic.ts";
import { LeapFrog } from "../../operators/leap-frog.ts";
import { warnPastStepLimit } from "../../problem/stability.ts";
import { during, type Steps } from "../../problem/steps.ts";
import { constantQ, exponentOf } from "./constant-q.ts";
import type { SeismicWave } from "./inputs.ts";

/**
 * Leap-frog on u_tt = source − P·L^(2+2γ) u − D·L^(1+2γ) v, where v is u_t by a backward difference of second
 * order. One operator of order 2γ serves both terms, which bring it |k|²·û and |k|·v̂.
 */
export function* leapFrog(problem: SeismicWave): Steps {
  const { inputs, options, time, report } = problem;
  const box = new PeriodicBox(problem.axes);
  const { orders, stiffness, loss, longestStep } = sampleRock(problem, box);
  warnPastStepLimit(problem, longestStep);
  const laplacian = yield* during("Assembling", periodicLaplacian(box, orders, options, report));
  const source = inputs.source.on(box.points);
  const squares = box.symbol(2);

  const motion = new LeapFrog(problem, box.points);
  const { u, slope, acceleration } = motion;
  const v = slope.slice();
  const subtract = (factor: Float64Array, symbol: Float64Array, values: Float64Array) => {
    const { field, spectrum } = laplacian;
    field.set(values);
    laplacian.forward();
    for (let k = 0; k < spectrum.length; k++) spectrum[k] *= symbol[k >> 1];
    const image = laplacian.applyToSpectrum(spectrum, field);
    for (let i = 0; i < image.length; i++) acceleration[i] -= factor[i] * image[i];
  };
  const solution = { mesh: box.mesh, fields: { u } };
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    acceleration.set(source.at(time.at(step.n - 1)));
    subtract(stiffness, squares, u);
    subtract(loss, box.wavenumbers, v);
    motion.advance(step);
    // This is (3uⁿ − 4u^(n−1) + u^(n−2))/2τ, and 2(u¹ − u⁰)/τ − v⁰ after the first step.
    v.set(slope);
    axpy(step.tau / 2, acceleration, v);
    yield { t: step.t, solution };
  }
}

function sampleRock({ inputs }: SeismicWave, { points, band }: PeriodicBox) {
  const quality = inputs.quality.on(points).at(0);
  const speed = inputs.speed.on(points).at(0);
  const frequency = inputs.frequency.valueAt({});
  const orders = quality.map((value) => 2 * exponentOf(value));
  const [stiffness, loss] = [new Float64Array(points.size), new Float64Array(points.size)];
  let longestStep = Infinity;
  for (let i = 0; i < points.size; i++) {
    ({ stiffness: stiffness[i], loss: loss[i] } = constantQ(quality[i], speed[i], frequency));
    // The shortest wave is stable while τ²·restoring + 4τ·damping < 4.
    const power = band[1] ** (1 + orders[i]);
    const restoring = stiffness[i] * power * band[1];
    const damping = loss[i] * power;
    longestStep = Math.min(longestStep, 2 / (damping + Math.sqrt(damping * damping + restoring)));
  }
  return { orders, stiffness, loss, longestStep };
}
