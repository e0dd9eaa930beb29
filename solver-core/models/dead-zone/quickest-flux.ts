import { maxNorm } from "../../numerics/vector.ts";
import { short } from "../../problem/words.ts";
import type { DeadZone } from "./inputs.ts";
import { MOST_STEPS, ROUNDING, warnOfInstability } from "./stability.ts";

const WAVE_NUMBERS = 128;

/** The weights of u_(i−1), u_i and u_(i+1) in QUICKEST's flux through the face i + ½. */
export function quickestFlux(courant: number, diffusive: number): [number, number, number] {
  const slope = (courant * courant) / 2 + diffusive;
  const curve = (courant * (1 - courant * courant - 6 * diffusive)) / 6;
  return [-curve, courant / 2 + slope + 2 * curve, courant / 2 - slope - curve];
}

/** Each inner node loses the difference of its two fluxes. */
export function transport(u: Float64Array, [behind, here, ahead]: readonly number[]): void {
  // No node lies upstream of the inlet, so the curvature there is read one node further down.
  const ghost = 3 * u[0] - 3 * u[1] + u[2];
  let entering = behind * ghost + here * u[0] + ahead * u[1];
  let previous = u[0];
  for (let i = 1; i < u.length - 1; i++) {
    const leaving = behind * previous + here * u[i] + ahead * u[i + 1];
    previous = u[i];
    u[i] -= leaving - entering;
    entering = leaving;
  }
}

/** The most that a step of QUICKEST magnifies any wave. */
function amplification(courant: number, diffusive: number): number {
  const [behind, here, ahead] = quickestFlux(courant, diffusive);
  let largest = 0;
  for (let k = 1; k <= WAVE_NUMBERS; k++) {
    const [cos, sin] = [Math.cos((Math.PI * k) / WAVE_NUMBERS), Math.sin((Math.PI * k) / WAVE_NUMBERS)];
    const [re, im] = [here + (ahead + behind) * cos, (ahead - behind) * sin];
    // 1 − (1 − e^(−iθ))·flux
    largest = Math.max(largest, Math.hypot(1 - re * (1 - cos) + im * sin, im * (1 - cos) + re * sin));
  }
  return largest;
}

/** The first face has a mode of its own, which no wave shows: this follows a spike in a short reach. */
function growsAtInlet(courant: number, diffusive: number): boolean {
  const flux = quickestFlux(courant, diffusive);
  const u = new Float64Array(24);
  u[1] = 1;
  for (let n = 0; n < 400; n++) transport(u, flux);
  return !(maxNorm(u) < 2);
}

export function warnOfQuickestStep(problem: DeadZone, courant: number, diffusive: number): void {
  const { count } = problem.time;
  const isStable = (steps: number) => {
    const numbers = [(courant * count) / steps, (diffusive * count) / steps] as const;
    return amplification(...numbers) <= 1 + ROUNDING && !growsAtInlet(...numbers);
  };
  let steps = count;
  while (steps <= MOST_STEPS && !isStable(steps)) steps = Math.ceil(1.05 * steps);
  if (steps === count) return;
  const cause = `quickest magnifies errors at v·τ/h = ${short(courant, 3)} and D·τ/h² = ${short(diffusive, 3)}`;
  warnOfInstability(problem, cause, steps);
}
