/** `min` and `max` are allowed values; `above` and `below` are not. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
}

export function isWithin(value: number, { min, max, above, below }: Range): boolean {
  return (
    value >= (min ?? -Infinity) &&
    value <= (max ?? Infinity) &&
    value > (above ?? -Infinity) &&
    value < (below ?? Infinity)
  );
}

/** Such as "between 0 and 1" or "above 1 and at most 2"; empty if any value will do. */
export function describeRange({ min, max, above, below }: Range): string {
  if (min !== undefined && max !== undefined) return `between ${min} and ${max}`;
  const bounds = { "at least": min, above, "at most": max, below };
  return Object.entries(bounds)
    .flatMap(([words, bound]) => (bound === undefined ? [] : [`${words} ${bound}`]))
    .join(" and ");
}
