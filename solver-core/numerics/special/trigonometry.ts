/** sin(πx), exactly 0 at the integers and accurate beside them. */
export function sinPi(x: number): number {
  const whole = Math.round(x);
  return (whole % 2 ? -1 : 1) * Math.sin(Math.PI * (x - whole));
}

/** cos(πx), exactly 0 halfway between the integers. */
export function cosPi(x: number): number {
  return sinPi(0.5 - Math.abs(x % 2));
}
