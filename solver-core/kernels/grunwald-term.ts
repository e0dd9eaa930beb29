/** The side of the box that a sum runs back to. */
export type Origin = "left" | "right" | "bottom";

/**
 * ahead·Σ_l g_l(order)·u_(i+1−l) + here·Σ_l g_l(order)·u_(i−l) at each inner node, with i counted from
 * `origin` and the order in [0, 1]. As g_l(p) = g_l(p−1) − g_(l−1)(p−1), the shifted sum of order p is the
 * term of order p − 1 with here = −ahead.
 */
export interface GrunwaldTerm {
  readonly origin: Origin;
  readonly order: Float64Array;
  readonly ahead: Float64Array;
  readonly here: Float64Array;
}

/**
 * Adds `scale` times the first `count` weights of a term at a node to out[start], out[start + stride], …
 * The first is that of the neighbour ahead, the second the node's own.
 */
export function addWeights(
  term: GrunwaldTerm,
  node: number,
  scale: number,
  count: number,
  out: Float64Array,
  start: number,
  stride: number,
): void {
  const ahead = scale * term.ahead[node];
  const here = scale * term.here[node];
  if (ahead === 0 && here === 0) return;
  const exponent = term.order[node] + 1;
  // The recurrence is safe at whole orders, where a quotient of gamma functions is not.
  let before = 0;
  let weight = 1;
  for (let l = 1, at = start; l <= count && (weight !== 0 || before !== 0); l++, at += stride) {
    out[at] += ahead * weight + here * before;
    before = weight;
    weight *= 1 - exponent / l;
  }
}

/** The weight that a term gives to the node itself. */
export function ownWeight({ order, ahead, here }: GrunwaldTerm, node: number): number {
  return here[node] - order[node] * ahead[node];
}

/** Whether a term reads more than the node's two neighbours. */
export function reachesFarAt({ order, ahead, here }: GrunwaldTerm, node: number): boolean {
  return order[node] > 0 && order[node] < 1 && (ahead[node] !== 0 || here[node] !== 0);
}

export function reachesFar(term: GrunwaldTerm): boolean {
  for (let i = 0; i < term.order.length; i++) if (reachesFarAt(term, i)) return true;
  return false;
}

/** out[l] = g_l(order). */
export function fillWeights(order: number, out: Float64Array): void {
  out[0] = 1;
  for (let l = 1; l < out.length; l++) out[l] = out[l - 1] * (1 - (order + 1) / l);
}
