/** γ, between 0 and 1/2: the orders of the equation are 2 + 2γ and 1 + 2γ. */
export function exponentOf(quality: number): number {
  return Math.atan(1 / quality) / Math.PI;
}

/** The factors P and D of u_tt = −P·L^(2+2γ) u − D·L^(1+2γ) u_t. */
export function constantQ(
  quality: number,
  speed: number,
  frequency: number,
): { stiffness: number; loss: number } {
  const gamma = exponentOf(quality);
  const angle = Math.PI * gamma;
  const modulus = (speed * Math.cos(angle / 2)) ** 2 * (speed / (2 * Math.PI * frequency)) ** (2 * gamma);
  return { stiffness: modulus * Math.cos(angle), loss: (modulus * Math.sin(angle)) / speed };
}
