import { mean } from "../../numerics/vector.ts";
import { warnPastStepLimit } from "../../problem/stability.ts";
import type { Steps } from "../../problem/steps.ts";
import type { FractionalWave } from "./inputs.ts";
import { Medium } from "./medium.ts";

/**
 * Strang splitting (Zhang, Zhao and Zhou). A drift follows the mean medium exactly, with the frequencies
 * w² = mean(speed²)·|k|^mean(order), and a kick adds the rest: v̂ += τ·(FFT(F − A·u) + w²·û). The state is
 * kept in Fourier space at the middle of a step, so the half drifts of two steps join into one.
 */
export function* splitting(problem: FractionalWave): Steps {
  const { inputs, time } = problem;
  const tau = time.tau(1);
  const medium = yield* Medium.of(problem, { fields: 2, spectra: 3, tables: 5 });
  const { box, operator, uniform } = medium;
  if (!uniform) warnPastStepLimit(problem, 2 / medium.topFrequency);
  const [force, midway] = operator.fields;
  const [uHat, vHat, work] = operator.spectra;
  const [squares, cosines, sines, halfCosines, halfSines] = operator.tables;
  const meanOrder = uniform ? medium.orders[0] : mean(medium.orders);
  const meanStiffness = mean(medium.stiffness);
  squares.set(box.symbol(meanOrder).map((value) => meanStiffness * value));
  tabulateDrift(squares, tau, cosines, sines);
  tabulateDrift(squares, tau / 2, halfCosines, halfSines);

  const u = inputs.initial.on(box.points).at(time.start).slice();
  midway.set(u);
  operator.forward(midway, uHat);
  midway.set(inputs.initialRate.on(box.points).at(time.start));
  operator.forward(midway, vHat);

  let started = false;
  const refresh = () => {
    if (!started) return;
    work.fill(0);
    operator.addSpectrum(work, 1, uHat, halfCosines);
    operator.addSpectrum(work, 1, vHat, halfSines);
    operator.inverse(work, midway);
    u.set(midway);
  };
  const solution = { mesh: box.mesh, fields: { u }, refresh };
  yield { t: time.start, solution };

  const kicks = !uniform || !inputs.reaction.zero || !inputs.source.zero;
  const nonlinear = inputs.reaction.dependsOn("u");
  for (const step of time.steps()) {
    if (started) operator.oscillate(uHat, vHat, cosines, sines, squares);
    else operator.oscillate(uHat, vHat, halfCosines, halfSines, squares);
    started = true;
    if (kicks) {
      // In a uniform medium the drift has all of A.
      if (uniform) force.fill(0);
      else {
        operator.applyToSpectrum(uHat, force);
        operator.addSpectrum(vHat, tau, uHat, squares);
      }
      if (nonlinear) operator.inverse(uHat, midway);
      medium.addForce(1, midway, step.t - tau / 2, force);
      operator.forward(force, work);
      operator.addSpectrum(vHat, tau, work);
    }
    yield { t: step.t, solution };
  }
}

/** cos(w·time) and sin(w·time)/w. */
function tabulateDrift(
  squares: Float64Array,
  time: number,
  cosines: Float64Array,
  sines: Float64Array,
): void {
  for (let mode = 0; mode < squares.length; mode++) {
    const w = Math.sqrt(squares[mode]);
    cosines[mode] = Math.cos(w * time);
    sines[mode] = w === 0 ? time : Math.sin(w * time) / w;
  }
}
