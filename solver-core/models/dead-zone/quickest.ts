import type { Steps } from "../../problem/steps.ts";
import type { DeadZone } from "./inputs.ts";
import { LocalTerms } from "./local-terms.ts";
import { River } from "./river.ts";
import { quickestFlux, transport, warnOfQuickestStep } from "./quickest-flux.ts";
import { flushed, StorageStep } from "./storage-step.ts";

/** Leonard's explicit fluxes, between two half steps of the local terms. */
export function* quickest(problem: DeadZone): Steps {
  const { axes, inputs, time } = problem;
  const river = new River(problem);
  const { u, s, ends } = river;
  const [inlet, outlet] = ends;
  const [tau, h, last] = [time.tau(1), axes[0].spacing, outlet.node];
  const courant = (inputs.velocity.valueAt({}) * tau) / h;
  const diffusive = (inputs.diffusion.valueAt({}) * tau) / (h * h);
  warnOfQuickestStep(problem, courant, diffusive);
  const flux = quickestFlux(courant, diffusive);
  const storage = new StorageStep(river.samples, time, 0.5);
  const midway = new LocalTerms(river.samples, time.start);
  const { gain } = storage.factors;

  river.impose(time.start, u);
  yield river.level(time.start);
  for (const { t } of time.steps()) {
    midway.moveTo(t - tau / 2);
    storage.begin(t);
    const knownAtInlet = storage.known(0, u[0], s[0]);
    const knownAtOutlet = storage.known(last, u[last], s[last]);

    react(u, s, storage.before, midway, tau / 2);
    transport(u, flux);
    react(u, s, midway, storage.after, tau / 2);

    u[0] = inlet.value(t) / inlet.a;
    const slope = outlet.b / (2 * h);
    u[last] = (outlet.value(t) + slope * (4 * u[last - 1] - u[last - 2])) / (outlet.a + 3 * slope);
    s[0] = knownAtInlet + gain[0] * u[0];
    s[last] = knownAtOutlet + gain[last] * u[last];
    yield river.level(t);
  }
}

/** The trapezoid rule for exchange, losses and sources: one 2×2 system a node. */
function react(u: Float64Array, s: Float64Array, from: LocalTerms, to: LocalTerms, length: number): void {
  const half = length / 2;
  const loss = half * from.loss[0];
  const exchange = half * from.exchange[0];
  const uptake = half * from.uptake[0];
  const release = half * from.release[0];
  const scale = 1 / ((1 + loss) * (1 + release) - exchange * uptake);
  for (let i = 0; i < u.length; i++) {
    const channel = (1 - loss) * u[i] + exchange * s[i] + half * (from.source[i] + to.source[i]);
    const stored =
      uptake * u[i] + (1 - release) * s[i] + half * (from.storageSource[i] + to.storageSource[i]);
    u[i] = flushed(scale * ((1 + release) * channel + exchange * stored));
    s[i] = flushed(scale * (uptake * channel + (1 + loss) * stored));
  }
}
