import { gaussLegendre, gaussRadau } from "../../numerics/quadrature/gauss.ts";
import { reciprocalGamma } from "../../numerics/special/gamma.ts";
import { axpy } from "../../numerics/vector.ts";
import type { Boundary } from "../../problem/problem.ts";
import { LegendreIntegrals } from "../spectral/legendre-integrals.ts";
import { PowerIntegrals, type CellIntegrals } from "./cell-integrals.ts";

export interface WaveletLayout {
  readonly length: number;
  readonly cells: number;
  readonly terms: number;
  readonly grading: number;
  readonly nodes: "uniform" | "gauss" | "radau";
}

export interface WaveletSettings extends WaveletLayout {
  readonly power: number;
  readonly tempering: number;
  /** n: the tempered derivative that is expanded, and the highest order that can be taken. */
  readonly depth: 1 | 2;
}

/** The edges of the cells, as distances from the start. */
function cellEdges({ length, cells, grading }: WaveletLayout): Float64Array {
  return Float64Array.from({ length: cells + 1 }, (_, j) => length * (j / cells) ** grading);
}

/** The collocation points, `terms` in each cell, as distances from the start. */
export function collocationPoints(layout: WaveletLayout): Float64Array {
  const { cells, terms, nodes } = layout;
  const edges = cellEdges(layout);
  const shares =
    nodes === "uniform"
      ? Float64Array.from({ length: terms }, (_, i) => (i + 0.5) / terms)
      : (nodes === "gauss" ? gaussLegendre : gaussRadau)(terms).nodes;
  return Float64Array.from({ length: cells * terms }, (_, i) => {
    const [j, s] = [Math.floor(i / terms), shares[i % terms]];
    return s === 1 ? edges[j + 1] : edges[j] + s * (edges[j + 1] - edges[j]);
  });
}

/**
 * Tempered wavelets (Saeed, Ismail and Jang 2025). The n-th tempered derivative of u is Σ b_jm·φ_jm, where
 * φ_jm = e^(−λ(z − e_j))·P_m(2s^power − 1) on cell j. The unknowns are the n start values w_k and then the b_jm,
 * each scaled by a power of the length to have the unit of u. A row holds the weights of the unknowns in one value.
 */
export class WaveletBasis {
  readonly settings: WaveletSettings;
  /** The number of unknowns. */
  readonly size: number;
  readonly edges: Float64Array;
  readonly points: Float64Array;
  private readonly integrals: CellIntegrals;
  /** The first and second integrals over a whole unit cell. */
  private readonly moments: readonly Float64Array[];
  private readonly work: Float64Array;

  constructor(settings: WaveletSettings) {
    const { cells, terms, power, depth } = settings;
    this.settings = settings;
    this.size = depth + cells * terms;
    this.edges = cellEdges(settings);
    this.points = collocationPoints(settings);
    this.integrals = power === 1 ? new LegendreIntegrals() : new PowerIntegrals(terms, power);
    this.work = new Float64Array(terms);
    this.moments = [1, 2].map((order) => {
      this.integrals.at(order, 1, this.work);
      return this.work.slice();
    });
  }

  /** The place of a cell's first coefficient among the unknowns. */
  firstOf(cell: number): number {
    return this.settings.depth + cell * this.settings.terms;
  }

  /** Each cell includes its right edge. */
  cellOf(z: number): number {
    let [low, high] = [0, this.settings.cells];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.edges[middle] < z) low = middle;
      else high = middle;
    }
    return low;
  }

  /** row += weight·D^(order, λ) at z, for an order from 0 to n. Order 0 is u − e^(−λz)·u(0). */
  addDerivative(weight: number, order: number, z: number, row: Float64Array): void {
    const { length, depth, tempering } = this.settings;
    const unit = weight * length ** -order;
    if (depth === 2 && order <= 1) {
      row[1] += unit * Math.exp(-tempering * z) * (z / length) ** (1 - order) * reciprocalGamma(2 - order);
    }
    const own = this.cellOf(z);
    for (let cell = order === depth ? own : 0; cell <= own; cell++) {
      this.addIntegrals(unit, depth - order, cell, z, row, this.firstOf(cell));
    }
  }

  /** row += weight·u at z. */
  addValue(weight: number, z: number, row: Float64Array): void {
    row[0] += weight * Math.exp(-this.settings.tempering * z);
    this.addDerivative(weight, 0, z, row);
  }

  /** The row of a·u + b·∂u/∂n at one end, where the plain slope is D^(1, λ)u − λu. */
  boundaryRow({ a, b }: Pick<Boundary, "a" | "b">, side: "left" | "right"): Float64Array {
    const [z, slope] = side === "left" ? [0, -b] : [this.settings.length, b];
    const row = new Float64Array(this.size);
    this.addValue(a - slope * this.settings.tempering, z, row);
    this.addDerivative(slope, 1, z, row);
    return row;
  }

  /** out[first + m] += weight·I^(order, λ) φ_(cell, m) at z, which lies in that cell or after it. */
  addIntegrals(
    weight: number,
    order: number,
    cell: number,
    z: number,
    out: Float64Array,
    first: number,
  ): void {
    const { edges, work, moments } = this;
    const { length, tempering } = this.settings;
    const width = edges[cell + 1] - edges[cell];
    const gap = (z - edges[cell + 1]) / width;
    if (gap <= 0) this.integrals.at(order, (z - edges[cell]) / width, work);
    else if (order === 1 || order === 2) {
      // Past the cell, a whole integral goes on as a constant or a straight line.
      work.set(moments[order - 1]);
      if (order === 2) axpy(gap, moments[0], work);
    } else this.integrals.beyond(order, gap, work);
    const unit = weight * Math.exp(-tempering * (z - edges[cell])) * (width / length) ** order;
    for (let m = 0; m < work.length; m++) out[first + m] += unit * work[m];
  }
}
