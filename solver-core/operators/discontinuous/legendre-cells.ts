import type { Points } from "../../formula/types.ts";
import { gaussLegendre } from "../../numerics/quadrature/gauss.ts";
import { legendreDerivatives, legendreValues } from "../../numerics/quadrature/legendre.ts";
import type { Axis } from "../../problem/axis.ts";
import type { GridMesh } from "../../problem/mesh.ts";
import type { Solution } from "../../problem/steps.ts";

/** Legendre polynomials P_0..P_k in each cell of an axis, with a Gauss rule of k + 3 points. */
export class LegendreCells {
  readonly axis: Axis;
  /** k + 1 */
  readonly terms: number;
  /** The number of coefficients, cell after cell. */
  readonly size: number;
  /** The Gauss points, cell after cell. */
  readonly points: Points;
  /** 2k + 3 equally spaced points in each cell, so that a face stands twice and a jump shows. */
  private readonly mesh: GridMesh;
  /** The rule's weights on one cell. */
  private readonly weights: Float64Array;
  /** A row for each point of a cell: P_i, weight·P_i and dP_i/dx at the Gauss points, and P_i on the mesh. */
  private readonly values: Float64Array;
  private readonly tests: Float64Array;
  private readonly slopes: Float64Array;
  private readonly shown: Float64Array;

  constructor(axis: Axis, degree: number) {
    const terms = (this.terms = degree + 1);
    const rule = gaussLegendre(degree + 3);
    const even = Float64Array.from({ length: 2 * degree + 3 }, (_, j) => j / (2 * degree + 2));
    const inEachCell = (places: Float64Array) =>
      Float64Array.from({ length: axis.intervals * places.length }, (_, i) =>
        axis.at(Math.floor(i / places.length) + places[i % places.length]),
      );
    const row = (table: Float64Array, q: number) => table.subarray(q * terms, (q + 1) * terms);
    const tabulate = (places: Float64Array) => {
      const table = new Float64Array(places.length * terms);
      places.forEach((place, q) => legendreValues(2 * place - 1, row(table, q)));
      return table;
    };
    const x = inEachCell(rule.nodes);
    this.axis = axis;
    this.size = axis.intervals * terms;
    this.points = { size: x.length, coordinates: { x } };
    this.mesh = {
      kind: "grid",
      axes: [{ name: "x", coordinates: inEachCell(even) }],
      cellVolume: axis.spacing / even.length,
    };
    this.weights = rule.weights.map((weight) => axis.spacing * weight);
    this.values = tabulate(rule.nodes);
    this.tests = this.values.map((value, at) => this.weights[Math.floor(at / terms)] * value);
    this.shown = tabulate(even);
    const derivatives = new Float64Array(this.values.length);
    rule.nodes.forEach((_, q) => legendreDerivatives(row(this.values, q), row(derivatives, q)));
    this.slopes = derivatives.map((derivative) => (2 * derivative) / axis.spacing);
  }

  /** ∫ P_i² over a cell. */
  mass(i: number): number {
    return this.axis.spacing / (2 * i + 1);
  }

  /** ∫ f·P_i on each cell, from f at the Gauss points. */
  moments(f: Float64Array, out: Float64Array): void {
    const { terms, tests } = this;
    const count = this.weights.length;
    for (let first = 0, at = 0; at < out.length; first += count)
      for (let i = 0; i < terms; i++) {
        let sum = 0;
        for (let q = 0; q < count; q++) sum += tests[q * terms + i] * f[first + q];
        out[at++] = sum;
      }
  }

  /** The coefficients of the L2 projection. */
  project(f: Float64Array, out: Float64Array): void {
    this.moments(f, out);
    for (let at = 0; at < out.length; at++) out[at] /= this.mass(at % this.terms);
  }

  atPoints(coefficients: Float64Array, out: Float64Array): void {
    this.evaluate(this.values, coefficients, out);
  }

  /** The solution with these coefficients, which `update` brings up to date before they are read. */
  solution(coefficients: Float64Array, update?: () => void): Solution {
    const { mesh, points, weights } = this;
    const u = new Float64Array(mesh.axes[0].coordinates.length);
    return {
      mesh,
      fields: { u },
      refresh: () => {
        update?.();
        this.evaluate(this.shown, coefficients, u);
      },
      squaredError: (_field, exact) => {
        const field = exact.on(points);
        const values = new Float64Array(points.size);
        return (t) => {
          const wanted = field.at(t);
          this.atPoints(coefficients, values);
          let sum = 0;
          for (let at = 0; at < values.length; at++)
            sum += weights[at % weights.length] * (values[at] - wanted[at]) ** 2;
          return sum;
        };
      },
    };
  }

  /** block_ij = ∫ f·P_i·P_j over one cell, or with the slope of P_j. */
  weigh(cell: number, f: Float64Array, block: Float64Array, trial: "value" | "slope"): void {
    const { terms, tests } = this;
    const count = this.weights.length;
    const trials = trial === "value" ? this.values : this.slopes;
    block.fill(0);
    for (let q = 0; q < count; q++)
      for (let i = 0; i < terms; i++) {
        const test = f[cell * count + q] * tests[q * terms + i];
        for (let j = 0; j < terms; j++) block[i * terms + j] += test * trials[q * terms + j];
      }
  }

  private evaluate(table: Float64Array, coefficients: Float64Array, out: Float64Array): void {
    const { terms } = this;
    for (let first = 0, at = 0; at < out.length; first += terms)
      for (let row = 0; row < table.length; row += terms) {
        let sum = 0;
        for (let i = 0; i < terms; i++) sum += table[row + i] * coefficients[first + i];
        out[at++] = sum;
      }
  }
}
