// When Newton's method stops on a small system. TypeScript and AssemblyScript both read this file.

export const TOLERANCE = 1e-10;
/** Below this size an unknown counts as 0. */
export const NEGLIGIBLE = 1e-100;

/** Once the changes fall steeply, each is about a constant times the square of the one before. */
export function isLastChange(change: number, before: number): boolean {
  const fall = change / before;
  return fall < 0.01 && fall * fall * change < TOLERANCE / 10;
}
