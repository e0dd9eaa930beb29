/** A quadrature rule on [0, 1]. Rules are cached and shared: never write to their arrays. */
export interface QuadratureRule {
  /** The nodes in rising order, which are their distances from 0. */
  readonly nodes: Float64Array;
  /** The distances from 1, accurate where 1 − node is not. */
  readonly complements: Float64Array;
  readonly weights: Float64Array;
}

/** A variable order asks for new exponents without end, so the oldest rules make room. */
const CAPACITY = 512;
const rules = new Map<string, QuadratureRule>();

export function cachedRule(key: string, build: () => QuadratureRule): QuadratureRule {
  let rule = rules.get(key);
  if (!rule) {
    rule = build();
    if (rules.size >= CAPACITY) rules.delete(rules.keys().next().value!);
    rules.set(key, rule);
  }
  return rule;
}
