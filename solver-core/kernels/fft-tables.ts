/** The pass for a prime p costs p operations an entry. Above this, Bluestein's convolution is quicker. */
const LARGEST_RADIX = 47;

/** The least length from n up whose prime factors are 2, 3 and 5. */
export function fastLength(n: number): number {
  let best = Infinity;
  for (let fives = 1; fives < 5 * Math.max(n, 1); fives *= 5)
    for (let odd = fives; odd < 3 * Math.max(n, 1); odd *= 3) {
      let length = odd;
      while (length < n) length *= 2;
      best = Math.min(best, length);
    }
  return best;
}

/** The radix of each pass, or nothing if a prime factor is too large. */
export function radices(length: number): number[] | undefined {
  const found: number[] = [];
  let rest = length;
  const take = (radix: number) => {
    found.push(radix);
    rest /= radix;
  };
  // 4·4 is quicker than 8·2.
  while (rest % 8 === 0 && rest % 32 !== 16) take(8);
  while (rest % 4 === 0) take(4);
  for (let prime = 2; prime <= LARGEST_RADIX; prime++) while (rest % prime === 0) take(prime);
  // The last pass has no twiddles, which saves most at a large radix.
  return rest === 1 ? found.toSorted((a, b) => a - b) : undefined;
}

/** Writes exp(−2πi·power/length) as (re, im), and returns the place after it. */
function writeRoot(table: Float64Array, at: number, power: number, length: number): number {
  const angle = (-2 * Math.PI * (2 * power > length ? power - length : power)) / length;
  table[at] = Math.cos(angle);
  table[at + 1] = Math.sin(angle);
  return at + 2;
}

/** Of the pass table, or of the chirp where a length has no passes. */
export function tableLength(length: number): number {
  const passes = radices(length);
  // The twiddles of all passes number length − 1.
  return passes ? 2 * passes.reduce((sum, radix) => sum + 1 + radix, length - 1) : 2 * length;
}

/** For each pass: (radix, 0), the radix's roots of unity, and the twiddles. */
export function fillPassTable(table: Float64Array, length: number, passes: readonly number[]): void {
  let rest = length;
  let at = 0;
  for (const radix of passes) {
    table[at] = radix;
    at += 2;
    for (let k = 0; k < radix; k++) at = writeRoot(table, at, k, radix);
    for (let run = 0; run < rest / radix; run++)
      for (let k = 1; k < radix; k++) at = writeRoot(table, at, run * k, rest);
    rest /= radix;
  }
}

/** Bluestein's chirp, exp(−πi·j²/length). */
export function fillChirp(table: Float64Array, length: number): void {
  for (let j = 0; j < length; j++) writeRoot(table, 2 * j, (j * j) % (2 * length), 2 * length);
}
