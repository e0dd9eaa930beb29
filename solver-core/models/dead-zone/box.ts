import type { Steps } from "../../problem/steps.ts";
import { short } from "../../problem/words.ts";
import type { DeadZone } from "./inputs.ts";
import { River } from "./river.ts";
import { warnOfInstability } from "./stability.ts";
import { flushed, StorageStep } from "./storage-step.ts";

/** The weights of the local terms at a cell's corners: old upstream, old, new upstream, new. */
type Corners = readonly [number, number, number, number];

const straight = (z: number): Corners => [(1 - z) / 4, (1 + z) / 4, (1 - z) / 4, (1 + z) / 4];

/** z = 2D/(v·h), twice the inverse of the cell Péclet number. */
function spreading({ axes: [x], inputs }: DeadZone): number {
  return (2 * inputs.diffusion.valueAt({})) / (inputs.velocity.valueAt({}) * x.spacing);
}

export function straightBox(problem: DeadZone): Steps {
  const z = spreading(problem);
  return march(problem, z, straight(z));
}

export function skewBox(problem: DeadZone): Steps {
  const z = spreading(problem);
  const { exchange, decay, lateralInflow } = problem.inputs;
  const loss = exchange.valueAt({}) + decay.valueAt({}) + lateralInflow.valueAt({});
  const steps = Math.ceil((loss * problem.time.length) / 2 - 1e-9);
  if (z > 1 && steps > problem.time.count) {
    warnOfInstability(
      problem,
      "skew-box can blow up where 2D > v·h and the losses times the step pass 2",
      steps,
    );
  }
  return march(problem, z, [(1 - z) / 2, z / 2, 0, 1 / 2]);
}

export function simpleBox(problem: DeadZone): Steps {
  if (!problem.inputs.diffusion.zero) {
    const reason = "simple-box ignores the dispersion. Use straight-box to include it";
    problem.report.warn("no dispersion", { key: "inputs.diffusion", reason });
  }
  return march(problem, 0, straight(0));
}

/**
 * Strauber's box schemes, whose numerical diffusion is the dispersion. With R the local terms,
 * U_i − u_i + θ·(u_i − u_(i−1)) + (p − θ)·(U_i − U_(i−1)) = τ·Σ corner weight·R, where θ = (1 + p − z)/2.
 */
function* march(problem: DeadZone, z: number, [w1, w2, w3, w4]: Corners): Steps {
  const { axes, inputs, time, report } = problem;
  const river = new River(problem);
  const { u, s, ends } = river;
  const [inlet] = ends;
  const storage = new StorageStep(river.samples, time, 0.5);
  const tau = time.tau(1);
  const p = (inputs.velocity.valueAt({}) * tau) / axes[0].spacing;
  const theta = (1 + p - z) / 2;
  const [exchange, loss, release] = [
    storage.after.exchange[0],
    storage.after.loss[0],
    storage.after.release[0],
  ];
  const gain = (tau * storage.after.uptake[0]) / (2 + tau * release);
  const netLoss = loss - exchange * gain;
  const carry = p - theta - tau * w3 * netLoss;
  const scale = 1 / (1 + p - theta + tau * w4 * netLoss);

  const keep = (2 - tau * release) / (2 + tau * release);
  const monotone = [
    carry,
    theta - tau * (w1 * loss - w3 * exchange * gain),
    1 - theta - tau * (w2 * loss - w4 * exchange * gain),
    tau * exchange * (w1 + w3 * keep),
    tau * exchange * keep,
  ];
  if (monotone.some((weight) => weight < -1e-12)) {
    const reason = `the box may give negative values at Courant number p = ${short(p, 3)} and z = 2D/(v·h) = ${short(z, 3)}. It is safe for about z ≤ 1 and |p − 1| ≤ z, with steps short beside the exchange and decay`;
    report.warn("negative", { key: "grid.x", reason });
  }

  function sweep(inletValue: number): void {
    const [oldSource, newSource] = [storage.before.source, storage.after.source];
    // What the node upstream contributes, apart from its new value.
    let fromUpstream = 0;
    let next = inletValue;
    for (let i = 0; i < u.length; i++) {
      const known = storage.known(i, u[i], s[i]);
      const oldRate = exchange * s[i] - loss * u[i] + oldSource[i];
      const newRate = exchange * known + newSource[i];
      const own = (1 - theta) * u[i] + tau * (w2 * oldRate + w4 * newRate);
      if (i > 0) next = flushed(scale * (own + fromUpstream) + scale * carry * next);
      fromUpstream = theta * u[i] + tau * (w1 * oldRate + w3 * newRate);
      u[i] = next;
      s[i] = flushed(known + gain * next);
    }
  }

  river.impose(time.start, u, [inlet]);
  yield river.level(time.start);
  for (const { t } of time.steps()) {
    storage.begin(t);
    sweep(inlet.value(t) / inlet.a);
    yield river.level(t);
  }
}
