/** Numbers spread evenly between 0 and 1, and never either: Park and Miller's generator. */
export function seededRandom(seed: number): () => number {
  let state = 1 + ((Math.imul(seed, 0x9e3779b1) >>> 0) % 2147483646);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
