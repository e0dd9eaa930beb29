/**
 * The unnormalised sums, over j = 0…n−1:
 * - dst1: 2 Σ x_j sin(π(j+1)(k+1)/(n+1))
 * - dct1: 2 Σ x_j cos(πjk/(n−1)), with the first and last terms halved
 * - dct2: 2 Σ x_j cos(π(j+½)k/n)
 * - dct3: 2 Σ x_j cos(πj(k+½)/n), with the first term halved
 * - dst2: 2 Σ x_j sin(π(j+½)(k+1)/n)
 * - dst3: 2 Σ x_j sin(π(j+1)(k+½)/n), with the last term halved
 */
export type TrigKind = "dst1" | "dct1" | "dct2" | "dct3" | "dst2" | "dst3";

export const INVERSE_KIND = {
  dst1: "dst1",
  dct1: "dct1",
  dct2: "dct3",
  dct3: "dct2",
  dst2: "dst3",
  dst3: "dst2",
} as const;

/** A sparse linear map of a line, as a table for the kernel routine of that name. */
export interface Stage {
  readonly routine: "pick" | "mix";
  readonly table: Float64Array;
}

/** A transform as a map, a complex FFT and a map. All are linear over ℂ, so a complex line carries two real ones. */
export interface Recipe {
  readonly length: number;
  readonly before: Stage;
  readonly after: Stage;
  /** What the transform and its inverse kind multiply a line by. */
  readonly gain: number;
}

type Term = readonly [index: number, re: number, im: number];

function pick(count: number, source: (k: number) => readonly [index: number, weight: number]): Stage {
  const table = new Float64Array(2 * count);
  const indices = new Uint32Array(table.buffer);
  for (let k = 0; k < count; k++) [indices[4 * k], table[2 * k + 1]] = source(k);
  return { routine: "pick", table };
}

function mix(count: number, sources: (k: number) => readonly [Term, Term]): Stage {
  const table = new Float64Array(5 * count);
  const indices = new Uint32Array(table.buffer);
  for (let k = 0; k < count; k++) {
    const terms = sources(k);
    for (let term = 0; term < 2; term++) {
      indices[10 * k + term] = terms[term][0];
      table[5 * k + 1 + 2 * term] = terms[term][1];
      table[5 * k + 2 + 2 * term] = terms[term][2];
    }
  }
  return { routine: "mix", table };
}

const NOTHING: Term = [0, 0, 0];

function oddExtension(n: number): Recipe {
  const length = 2 * (n + 1);
  const before = pick(length, (j) =>
    j % (n + 1) === 0 ? [0, 0] : j <= n ? [j - 1, 1] : [length - j - 1, -1],
  );
  return { length, gain: length, before, after: mix(n, (k) => [[k + 1, 0, 1], NOTHING]) };
}

function evenExtension(n: number): Recipe {
  if (n < 2) throw new RangeError("a cosine transform of type 1 needs at least two points");
  const length = 2 * (n - 1);
  return {
    length,
    gain: length,
    before: pick(length, (j) => [Math.min(j, length - j), 1]),
    after: pick(n, (k) => [k, 1]),
  };
}

/**
 * Types 2 and 3 by an FFT of the same length (Makhoul 1980), with the even points first and the odd ones
 * backwards. A sine transform is the cosine one with the points' signs alternated and the modes reversed.
 */
function halfShifted(n: number, sine: boolean, type: 2 | 3): Recipe {
  const sign = (j: number) => (sine && j % 2 === 1 ? -1 : 1);
  const mode = (k: number) => (sine ? n - 1 - k : k);
  const shift = (k: number) => [Math.cos((Math.PI * k) / (2 * n)), Math.sin((Math.PI * k) / (2 * n))];
  if (type === 2) {
    const before = pick(n, (place) => {
      const j = 2 * place < n ? 2 * place : 2 * (n - place) - 1;
      return [j, sign(j)];
    });
    const after = mix(n, (place) => {
      const k = mode(place);
      const [cos, sin] = shift(k);
      return [
        [k, cos, -sin],
        [(n - k) % n, cos, sin],
      ];
    });
    return { length: n, gain: 2 * n, before, after };
  }
  const before = mix(n, (k) => {
    const [cos, sin] = shift(k);
    return [[mode(k), cos, -sin], k === 0 ? NOTHING : [mode(n - k), sin, cos]];
  });
  const after = pick(n, (j) => [j % 2 === 0 ? j / 2 : n - (j + 1) / 2, sign(j)]);
  return { length: n, gain: 2 * n, before, after };
}

export function recipe(kind: TrigKind, n: number): Recipe {
  if (kind === "dst1") return oddExtension(n);
  if (kind === "dct1") return evenExtension(n);
  return halfShifted(n, kind.startsWith("dst"), kind.endsWith("2") ? 2 : 3);
}
