import { axpy, xpay } from "../../numerics/vector.ts";
import type { Steps } from "../../problem/steps.ts";
import { CRANK_NICOLSON_EFFORT } from "./cost.ts";
import type { ReactionDiffusion } from "./inputs.ts";
import { System } from "./system.ts";

/**
 * The two-stage exponential method with (2 − Z)/(2 + Z) for e^(−Z):
 * b = −u + (Z + 2)⁻¹·(4u + 2·f0), and then u = b + (Z + 2)⁻¹·(fb − f0).
 */
export function* etdCrankNicolson(problem: ReactionDiffusion): Steps {
  const system = new System(problem, [2], CRANK_NICOLSON_EFFORT);
  const { u } = system;
  const [b, f0] = [system.vector(), system.vector()];

  yield* system.steps(function* (from, step) {
    system.forcing(u, from, f0);
    for (let i = 0; i < b.length; i++) b[i] = 4 * u[i] + 2 * f0[i];
    yield* system.resolvent.solving(2, b);
    axpy(-1, u, b);
    system.forcing(b, step.t, u);
    axpy(-1, f0, u);
    yield* system.resolvent.solving(2, u);
    xpay(b, 1, u);
  });
}
