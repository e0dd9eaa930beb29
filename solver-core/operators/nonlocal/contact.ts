import { collapsedRule, quadraticRule, segmentRule, type SimplexRule, VERTEX } from "../elements/rules.ts";

/** The two faces of a piece, by their places among the listed nodes, and the piece's Jacobian. */
type Piece = readonly [first: string, second: string, factor: number];

/** By dimension and number of shared vertices. The nodes are listed as shared, the first's own, the second's own. */
const PIECES: Readonly<Record<string, readonly Piece[]>> = {
  "1,1": [
    ["01", "2", 1],
    ["1", "02", 1],
  ],
  "1,2": [["0", "1", 2]],
  "2,1": [
    ["012", "34", 2],
    ["12", "034", 2],
  ],
  "2,2": [
    ["012", "3", 2],
    ["2", "013", 2],
    ["02", "13", 4],
    ["12", "03", 4],
  ],
  "2,3": [
    ["0", "12", 4],
    ["1", "02", 4],
    ["2", "01", 4],
  ],
};

/**
 * The rule for two elements that share some vertices. With P on the shared simplex, x = (1 − r)P + r·a and
 * y = (1 − r)P + r·b, where a and b run over faces that never meet: all of the singularity is in r.
 */
export class Contact {
  readonly dimension: number;
  readonly shared: number;
  /** The number of listed nodes. */
  readonly width: number;
  /** The rule for P. */
  readonly centres: SimplexRule;
  /** The sites are each a, then each b. */
  readonly siteCount: number;
  readonly firstSites: number;
  /** Site by site, the coordinates on the listed nodes. */
  readonly barycentric: Float64Array;
  /** A site a, a site b, and their weight. */
  readonly terms: { a: number; b: number; weight: number }[] = [];

  constructor(dimension: number, shared: number, points: number) {
    this.dimension = dimension;
    this.shared = shared;
    this.width = 2 * (dimension + 1) - shared;
    this.centres = shared === 1 ? VERTEX : quadraticRule(shared - 1);
    const size = dimension === 2 && shared === 1 ? points - 2 : points;
    const rules = [VERTEX, segmentRule(size), collapsedRule(size)];
    const sites: number[][] = [];
    const sitesOn = (face: string) =>
      rules[face.length - 1].map(({ barycentric, weight }) => {
        const site = Array.from({ length: this.width }, (_, i) => barycentric[face.indexOf(`${i}`)] ?? 0);
        return { index: sites.push(site) - 1, weight };
      });
    const pieces = PIECES[`${dimension},${shared}`];
    const firsts = pieces.map(([face]) => sitesOn(face));
    this.firstSites = sites.length;
    pieces.forEach(([, face, factor], k) => {
      for (const b of sitesOn(face))
        for (const a of firsts[k])
          this.terms.push({ a: a.index, b: b.index, weight: factor * a.weight * b.weight });
    });
    this.siteCount = sites.length;
    this.barycentric = Float64Array.from(sites.flat());
  }

  /** weight·D_i·D_j for each term, where D = φ(a) − φ(b): one row for each i ≤ j. */
  products(): number[] {
    const { width, barycentric, terms } = this;
    const products: number[] = [];
    const change = (a: number, b: number, i: number) =>
      barycentric[a * width + i] - barycentric[b * width + i];
    for (let i = 0; i < width; i++)
      for (let j = i; j < width; j++)
        for (const { a, b, weight } of terms) products.push(weight * change(a, b, i) * change(a, b, j));
    return products;
  }

  /**
   * Writes the two nodes, then the two weights, of the Gauss rule for r^(α−1)·(1 − r)^(k−1), where k vertices are
   * shared and α = d + 3 − k − σ. The weights grow like 1/α, so an order near 1 costs no accuracy.
   */
  radialRule(sigma: number, out: Float64Array): void {
    const k = this.shared;
    const alpha = this.dimension + 3 - k - sigma;
    const beta = alpha + k;
    const shift = (k - alpha) / (beta * (beta + 2));
    const variance = (alpha * k) / (beta * beta * (beta + 1));
    const half = Math.sqrt(shift * shift + variance);
    let mass = 1 / alpha;
    for (let i = 1; i < k; i++) mass *= i / (alpha + i);
    // The product of the nodes gives the smaller one without cancellation.
    out[1] = alpha / beta + shift + half;
    out[0] = (alpha * (alpha + 1)) / ((beta + 1) * (beta + 2) * out[1]);
    out[2] = (mass * (half + shift)) / (2 * half);
    out[3] = (mass * (half - shift)) / (2 * half);
  }
}
