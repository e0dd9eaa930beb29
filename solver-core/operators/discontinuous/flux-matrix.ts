import { BandedLu, ringPosition } from "../../numerics/linear/banded.ts";
import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import type { Boundaries, Boundary } from "../../problem/problem.ts";
import type { LegendreCells } from "./legendre-cells.ts";

export interface FluxTransport {
  readonly diffusion: Input;
  readonly velocity: Input;
  /** δ in û = δ·u⁻ + (1−δ)·u⁺, q̂ = (1−δ)·q⁻ + δ·q⁺ and ũ = δ·upstream + (1−δ)·downstream. */
  readonly fluxWeight: number;
}

interface End {
  readonly boundary: Boundary;
  readonly normal: number;
  readonly cell: number;
  readonly diffusion: Field;
  readonly value: Field;
  /** What a unit of the boundary value adds to the right-hand side. */
  readonly gain: Float64Array;
}

/** P_i at the left (−1) or right (1) end of its cell. */
function trace(side: number, i: number): number {
  return side < 0 && i & 1 ? -1 : 1;
}

/**
 * The local discontinuous Galerkin form of velocity·u_x − (diffusion·u_x)_x, as a band matrix. The slope is
 * B⁻¹G·u, with B the mass matrix, so diffusion adds Gᵀ·B⁻¹·B_d·B⁻¹·G, where B_d is B weighted by the diffusion.
 */
export class FluxMatrix {
  readonly band: BandedLu;
  /** It is the same at every time. */
  readonly steady: boolean;
  readonly diffusion: Field;
  readonly velocity: Field;
  private readonly cells: LegendreCells;
  private readonly fluxWeight: number;
  /** How many cells away the equations reach. */
  private readonly reach: number;
  private readonly faceVelocity: Field;
  private readonly ends: readonly End[];
  private readonly block: Float64Array;
  /** The blocks of B⁻¹G in one cell's row, for the cell before, itself and the cell after. */
  private readonly gradient: readonly Float64Array[];
  private readonly flux: Float64Array;
  private readonly product: Float64Array;

  constructor(
    cells: LegendreCells,
    { diffusion, velocity, fluxWeight }: FluxTransport,
    boundary: Boundaries,
  ) {
    const { axis, terms, size } = cells;
    const ring = boundary.left.type === "periodic";
    const at = (x: Float64Array) => ({ size: x.length, coordinates: { x } });
    this.cells = cells;
    this.fluxWeight = fluxWeight;
    this.diffusion = diffusion.on(cells.points);
    this.velocity = velocity.on(cells.points);
    this.faceVelocity = velocity.on(at(axis.nodes()));
    this.steady = this.diffusion.steady && this.velocity.steady;
    this.ends = (ring ? [] : [boundary.left, boundary.right]).map((condition, end) => {
      const point = at(Float64Array.of(end ? axis.end : axis.start));
      return {
        boundary: condition,
        normal: 2 * end - 1,
        cell: end * (axis.intervals - 1),
        diffusion: diffusion.on(point),
        value: condition.value.on(point),
        gain: new Float64Array(size),
      };
    });
    this.reach = fluxWeight === 0 || fluxWeight === 1 ? 1 : 2;
    const width = Math.min(size, (this.reach * (ring ? 2 : 1) + 1) * terms) - 1;
    const place = (_: unknown, i: number) =>
      ringPosition(Math.floor(i / terms), axis.intervals) * terms + (i % terms);
    this.band = new BandedLu(
      size,
      width,
      width,
      ring ? { ordering: Int32Array.from({ length: size }, place) } : {},
    );
    const square = () => new Float64Array(terms * terms);
    [this.block, this.flux, this.product] = [square(), square(), square()];
    this.gradient = [square(), square(), square()];
  }

  /** Fills `band` with the coefficients of time t. */
  assemble(t: number): void {
    const { cells, block } = this;
    this.band.clear();
    for (const { gain } of this.ends) gain.fill(0);
    for (let cell = 0; cell < cells.axis.intervals; cell++) {
      if (!this.diffusion.zero) this.addDiffusion(cell, this.diffusion.at(t));
      if (this.velocity.zero) continue;
      cells.weigh(cell, this.velocity.at(t), block, "slope");
      this.addBlock(cell, cell, block);
      if (!this.endOf(cell, 1)) this.addFace(cell, this.faceVelocity.at(t)[cell + 1]);
    }
    for (const end of this.ends) this.addEnd(end, t);
  }

  /** On a ring, the cells that a cell's equations read. */
  linkedTo(cell: number): Set<number> {
    return new Set(Array.from({ length: 2 * this.reach + 1 }, (_, k) => this.beside(cell, k - this.reach)));
  }

  addBoundaryData(t: number, rhs: Float64Array): void {
    for (const { value, gain, cell } of this.ends) {
      const given = value.valueAt(t);
      const { terms } = this.cells;
      const last = Math.min(rhs.length, (cell + 2) * terms);
      for (let i = Math.max(0, (cell - 1) * terms); i < last; i++) rhs[i] += given * gain[i];
    }
  }

  addBlock(row: number, column: number, block: Float64Array): void {
    const { terms } = this.cells;
    const { entries } = this.band;
    for (let i = 0; i < terms; i++) {
      const at = this.band.index(row * terms + i, column * terms);
      for (let j = 0; j < terms; j++) entries[at + j] += block[i * terms + j];
    }
  }

  private endOf(cell: number, side: number): End | undefined {
    const end = this.ends[side < 0 ? 0 : 1];
    return end?.cell === cell ? end : undefined;
  }

  private beside(cell: number, step: number): number {
    const { intervals } = this.cells.axis;
    return (cell + step + intervals) % intervals;
  }

  /** The share in û, at one side of a cell, of the neighbour there. */
  private share(cell: number, side: number): number {
    if (this.endOf(cell, side)) return 0;
    return side < 0 ? this.fluxWeight : 1 - this.fluxWeight;
  }

  /** ∫ p·φ = −∫ u·φ′ + [û·φ], with û = 0 at a Dirichlet end. */
  private findGradient(cell: number): void {
    const { cells, gradient } = this;
    const { terms } = cells;
    const [fromLeft, fromRight] = [this.share(cell, -1), this.share(cell, 1)];
    const ownLeft = this.endOf(cell, -1)?.boundary.b === 0 ? 0 : 1 - fromLeft;
    const ownRight = this.endOf(cell, 1)?.boundary.b === 0 ? 0 : 1 - fromRight;
    for (let i = 0, at = 0; i < terms; i++) {
      const scale = 1 / cells.mass(i);
      for (let j = 0; j < terms; j++, at++) {
        const inside = i > j && (i - j) & 1 ? 2 : 0;
        gradient[0][at] = -scale * fromLeft * trace(-1, i);
        gradient[1][at] = scale * (ownRight - ownLeft * trace(-1, i + j) - inside);
        gradient[2][at] = scale * fromRight * trace(-1, j);
      }
    }
  }

  private addDiffusion(cell: number, diffusion: Float64Array): void {
    const { cells, gradient, block, flux, product } = this;
    const { terms } = cells;
    this.findGradient(cell);
    cells.weigh(cell, diffusion, block, "value");
    for (let row = -1; row <= 1; row++) {
      if (row !== 0 && this.share(cell, row) === 0) continue;
      // B_d is symmetric, so this is the transpose of the row's factor.
      multiplyTransposed(block, gradient[row + 1], flux, terms);
      for (let column = -1; column <= 1; column++) {
        if (column !== 0 && this.share(cell, column) === 0) continue;
        multiplyTransposed(flux, gradient[column + 1], product, terms);
        this.addBlock(this.beside(cell, row), this.beside(cell, column), product);
      }
      for (const end of this.ends) {
        if (end.cell !== cell || end.boundary.b !== 0) continue;
        // û = value at a Dirichlet end enters the slope, and through it the flux.
        for (let m = 0; m < terms; m++) {
          const slope = (end.normal * trace(end.normal, m)) / cells.mass(m);
          for (let i = 0; i < terms; i++) end.gain[(cell + row) * terms + i] -= slope * flux[m * terms + i];
        }
      }
    }
  }

  /** [v·(ũ − u)·φ] on both sides of the face after a cell. */
  private addFace(before: number, velocity: number): void {
    const after = this.beside(before, 1);
    const fromBefore = velocity * (velocity > 0 ? this.fluxWeight : 1 - this.fluxWeight);
    const fromAfter = velocity - fromBefore;
    this.addTraces(before, 1, before, 1, -fromAfter);
    this.addTraces(before, 1, after, -1, fromAfter);
    this.addTraces(after, -1, before, 1, -fromBefore);
    this.addTraces(after, -1, after, -1, fromBefore);
  }

  /** An end adds weight·(a·u − value)·φ: a penalty and the inflow where u is given, the flux otherwise. */
  private addEnd({ boundary, normal, cell, diffusion, gain }: End, t: number): void {
    const { terms, axis } = this.cells;
    const inflow = Math.max(0, -normal * this.faceVelocity.at(t)[normal < 0 ? 0 : axis.intervals]);
    const d = diffusion.valueAt(t);
    const weight = boundary.b === 0 ? (terms * terms * d) / axis.spacing + inflow : d / boundary.b;
    this.addTraces(cell, normal, cell, normal, weight * boundary.a);
    for (let i = 0; i < terms; i++) gain[cell * terms + i] += weight * trace(normal, i);
  }

  private addTraces(row: number, rowSide: number, column: number, columnSide: number, weight: number): void {
    const { product } = this;
    const { terms } = this.cells;
    for (let i = 0; i < terms; i++)
      for (let j = 0; j < terms; j++)
        product[i * terms + j] = weight * trace(rowSide, i) * trace(columnSide, j);
    this.addBlock(row, column, product);
  }
}

/** out = aᵀ·b, for square blocks. */
function multiplyTransposed(a: Float64Array, b: Float64Array, out: Float64Array, size: number): void {
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) {
      let sum = 0;
      for (let m = 0; m < size; m++) sum += a[m * size + i] * b[m * size + j];
      out[i * size + j] = sum;
    }
}
