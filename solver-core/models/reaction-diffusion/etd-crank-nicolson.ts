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
  const { u, kernel } = system;
  const [b, f0] = system.spare;

  yield* system.steps(function* (from, step) {
    system.forcing(u, from, f0);
    b.fill(0);
    kernel.axpy(4, u, b);
    kernel.axpy(2, f0, b);
    yield* system.resolvent.solving(2, b);
    kernel.axpy(-1, u, b);
    system.forcing(b, step.t, u);
    kernel.axpy(-1, f0, u);
    yield* system.resolvent.solving(2, u);
    kernel.axpy(1, b, u);
  });
}
