import type { FluxStencil } from "../../operators/grid/flux-stencil.ts";
import type { Warning } from "../../problem/report.ts";
import { stepsRemedy } from "../../problem/stability.ts";
import { short } from "../../problem/words.ts";
import type { DeadZone } from "./inputs.ts";
import type { LocalTerms } from "./local-terms.ts";

export const ROUNDING = 1e-9;
export const MOST_STEPS = 1e8;

function offer(count: number): Pick<Warning, "remedy"> {
  return count <= MOST_STEPS ? { remedy: stepsRemedy(count) } : {};
}

export function warnOfInstability({ report }: DeadZone, cause: string, steps: number): void {
  const advice = steps <= MOST_STEPS ? `Take ${steps} steps` : "Use crank-nicolson";
  report.warn("unstable", {
    key: "grid.t",
    reason: `${cause}. ${advice}`,
    unstable: true,
    ...offer(steps),
  });
}

/** Below weight ½, the von Neumann limits with frozen coefficients; from ½ on, the sign of the storage step. */
export function warnOfWeightedStep(
  problem: DeadZone,
  stencil: FluxStencil,
  local: LocalTerms,
  weight: number,
): void {
  const { time, report } = problem;
  const [{ lower, upper }] = stencil.links;
  let [fastest, fastestRelease] = [0, 0];
  for (let i = 0; i < lower.length; i++) {
    fastestRelease = Math.max(fastestRelease, local.uptake[i] > 0 ? local.release[i] : 0);
    if (weight >= 0.5) continue;
    const spread = lower[i] + upper[i];
    const drift = lower[i] - upper[i];
    const damping = spread + (local.loss[i] + local.release[i] - stencil.own[i]) / 2;
    fastest = Math.max(fastest, damping, drift === 0 ? 0 : (drift * drift) / Math.abs(spread));
  }

  const stable = Math.ceil((1 - 2 * weight) * fastest * time.length - ROUNDING);
  if (stable > time.count)
    warnOfInstability(problem, `at weight ${weight} this step is past the stability limit`, stable);
  const smooth = Math.ceil((1 - weight) * fastestRelease * time.length - ROUNDING);
  if (smooth > time.count) {
    const holding = short(1 / fastestRelease, 3);
    const reason = `the dead zones empty in a time of ${holding}, which a step of ${short(time.tau(1), 3)} cannot follow, so storage may wiggle in time. Take ${smooth} steps`;
    report.warn("storage wiggles", { key: "grid.t", reason, ...offer(smooth) });
  }
}
