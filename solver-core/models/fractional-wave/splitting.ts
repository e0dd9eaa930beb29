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
  const medium = yield* Medium.of(problem);
  const { box, laplacian: fft, uniform } = medium;
  if (!uniform) warnPastStepLimit(problem, 2 / medium.topFrequency);
  const forced = !inputs.reaction.zero || !inputs.source.zero;
  const stiffness = mean(medium.stiffness);
  const squares = box
    .symbol(uniform ? medium.orders[0] : mean(medium.orders))
    .map((value) => stiffness * value);
  const [halfDrift, drift] = [new Drift(squares, tau / 2), new Drift(squares, tau)];

  const { field } = fft;
  const [uHat, work] = fft.spectra;
  const u = inputs.initial.on(box.points).at(time.start).slice();
  field.set(u);
  fft.forward(field, uHat);
  field.set(inputs.initialRate.on(box.points).at(time.start));
  fft.forward(field, work);
  const vHat = work.slice();
  const midway = medium.vector();

  let started = false;
  const refresh = () => {
    if (!started) return;
    halfDrift.displacement(uHat, vHat, work);
    fft.inverse(work, field);
    u.set(field);
  };
  const solution = { mesh: box.mesh, fields: { u }, refresh };
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    (started ? drift : halfDrift).advance(uHat, vHat);
    started = true;
    if (inputs.reaction.dependsOn("u")) {
      fft.inverse(uHat, field);
      midway.set(field);
    }
    // In a uniform medium the drift has all of A.
    if (uniform) field.fill(0);
    else medium.restoringOfSpectrum(uHat, field);
    if (forced || !uniform) {
      medium.addForce(1, midway, step.t - tau / 2, field);
      fft.forward(field, work);
      kick(tau, work, uniform ? 0 : tau, squares, uHat, vHat);
    }
    yield { t: step.t, solution };
  }
}

/** v̂ += τ·force + share·w²·û. */
function kick(
  tau: number,
  force: Float64Array,
  share: number,
  squares: Float64Array,
  uHat: Float64Array,
  vHat: Float64Array,
): void {
  for (let k = 0; k < vHat.length; k++) vHat[k] += tau * force[k] + share * squares[k >> 1] * uHat[k];
}

/** The exact flow of û_tt = −w²·û over a time. A spectrum has two numbers for each mode. */
class Drift {
  private readonly squares: Float64Array;
  private readonly cosines: Float64Array;
  /** sin(w·time)/w */
  private readonly sines: Float64Array;

  constructor(squares: Float64Array, time: number) {
    const frequencies = squares.map(Math.sqrt);
    this.squares = squares;
    this.cosines = frequencies.map((w) => Math.cos(w * time));
    this.sines = frequencies.map((w) => (w === 0 ? time : Math.sin(w * time) / w));
  }

  advance(uHat: Float64Array, vHat: Float64Array): void {
    const { squares, cosines, sines } = this;
    for (let k = 0; k < uHat.length; k++) {
      const mode = k >> 1;
      const u = uHat[k];
      uHat[k] = cosines[mode] * u + sines[mode] * vHat[k];
      vHat[k] = cosines[mode] * vHat[k] - squares[mode] * sines[mode] * u;
    }
  }

  /** Where û would get to. */
  displacement(uHat: Float64Array, vHat: Float64Array, out: Float64Array): void {
    const { cosines, sines } = this;
    for (let k = 0; k < out.length; k++) out[k] = cosines[k >> 1] * uHat[k] + sines[k >> 1] * vHat[k];
  }
}
