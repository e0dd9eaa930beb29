import { binary } from "./build/power-law.ts";
import type { DenseRoutines } from "./dense.ts";
import { instantiate } from "./instance.ts";

/** A point is four doubles: x, y, an exponent e and a weight w. */
export const POINT = 4;
/** The kernel works on this many pairs of values at a time. */
const RUN = 144;
export const SEPARATE_SCRATCH = 14 * RUN;

/**
 * `matrix` holds the parent's Lagrange functions in space, a row for each of the child's places. Those of the order
 * follow, a row for each of the parent's levels, at all the child's proxies. `work` has room for `plane` doubles.
 */
export type Transfer = (
  plane: number,
  parentLevels: number,
  childLevels: number,
  matrix: number,
  parent: number,
  child: number,
  work: number,
) => void;

/**
 * The functions of assembly/power-law.ts, for K(a, b) = |a − b|^(−e_a − e_b) to a relative 1e-10 or so.
 * Pointers are in bytes, and `c` points to the constants, which working space follows.
 */
export interface PowerLawRoutines extends Pick<DenseRoutines, "addImage" | "addTransposedImage"> {
  /** out_ij = K(a_i, b_j), row by row. */
  fillBlock(c: number, a: number, rows: number, b: number, columns: number, out: number): void;
  /** out_a = Σ_b |(a − b)·n_b|·K(a, b)/(e_a + e_b − dimension). A rim point is x, y, e and the vector n. */
  sumRim(
    c: number,
    points: number,
    count: number,
    rim: number,
    rimCount: number,
    dimension: number,
    out: number,
  ): void;
  /**
   * For one element's points a and each partner's points b, `size` of each, and G = w_a·w_b·K(a, b):
   * adds G to the density at a and at b, and hats[3a + i]·G·hats[3b + j] to cross[3·(the partner's corner j) + i].
   * `size` is at most 144, and `scratch` has room for SEPARATE_SCRATCH doubles.
   */
  addSeparate(
    c: number,
    points: number,
    density: number,
    hats: number,
    size: number,
    corners: number,
    element: number,
    partners: number,
    count: number,
    cross: number,
    scratch: number,
  ): void;
  /** Each site's x and y, from its `width` barycentric coordinates and the nodes' x and y. The first node is 0. */
  placeSites(barycentric: number, count: number, width: number, nodes: number, sites: number): void;
  /** base + r·site, for each site and two radii. `ray` holds both radii, both bases' x, and both bases' y. */
  placePoints(sites: number, count: number, ray: number, x: number, y: number): void;
  /**
   * A term is the numbers of two sites a and b, each an x and a y. A layer is log₂r for two radii, then log₂w
   * for both. `orders` and `roots` hold s and m by layer, site and radius. With σ = s_a + s_b,
   * out_term = Σ w·m_a·m_b·r^(−σ)·|a − b|^(−dimension − σ) over the layers and radii.
   */
  sumTouching(
    c: number,
    terms: number,
    count: number,
    sites: number,
    siteCount: number,
    layers: number,
    layerCount: number,
    orders: number,
    roots: number,
    dimension: number,
    out: number,
  ): void;
  /**
   * Two polynomials at an even count of points. `patch` is an origin, the 2 × 2 matrix that takes offsets from it
   * to u and v, the degree, and the coefficients of both in turn, by falling powers of u and then of v.
   */
  evaluatePatch(patch: number, x: number, y: number, count: number, orders: number, roots: number): void;
  /** child += transfer·parent. */
  readonly descend: Transfer;
  /** parent += transferᵀ·child. */
  readonly ascend: Transfer;
  /** rowOut += A·columnIn and columnOut += Aᵀ·rowIn, reading A once. */
  addBothImages(
    rows: number,
    columns: number,
    a: number,
    rowIn: number,
    rowOut: number,
    columnIn: number,
    columnOut: number,
  ): void;
}

export interface PowerLawKernel<Name extends string> {
  readonly routines: PowerLawRoutines;
  readonly arrays: Readonly<Record<Name, Float64Array>>;
  /** The pointer to each array, and to the constants. */
  readonly at: Readonly<Record<Name | "c", number>>;
}

function constants(): Float64Array {
  // The last place of 2^51 is worth ½, so a biased exponent written there counts half.
  const splitting = [1, Math.SQRT1_2, 2 ** 51, 2 ** 51 + 1023 / 2];
  const rounding = [1.5 * 2 ** 52 + 1023, -1023, 1024];
  const logarithm = Array.from({ length: 6 }, (_, k) => -Math.LOG2E / (2 * k + 1));
  // 2^f on [−½, ½], fitted at Chebyshev points.
  const exponential = [
    0.9999999999595622, 0.6931471805568341, 0.24022651213495422, 0.055504109063177154, 0.009618025613598036,
    0.0013333478480888061, 0.00015469729140704658, 1.5303699001378845e-5,
  ];
  const table = Float64Array.of(...splitting, ...rounding, ...logarithm, ...exponential);
  // Adding this to a double's bits carries into its exponent where the mantissa passes √2.
  const bits = new BigInt64Array(table.buffer);
  bits[1] = bits[0] - bits[1];
  return table;
}

/** `batch` is twice the most terms in `sumTouching`. */
export function powerLawKernel<Name extends string>(
  lengths: Readonly<Record<Name, number>>,
  batch = 0,
): PowerLawKernel<Name> {
  const table = constants();
  const { exports, arrays } = instantiate<PowerLawRoutines, Name | "c">(binary, {
    c: 32 + 6 * Math.max(RUN, batch),
    ...lengths,
  });
  arrays.c.set(table);
  const pointers = Object.entries<Float64Array>(arrays).map(([name, array]) => [name, array.byteOffset]);
  return { routines: exports, arrays, at: Object.fromEntries(pointers) };
}
