import type { Points } from "../../formula/types.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import type { Input } from "../../problem/input.ts";
import type { SimplexRule } from "./rules.ts";
import type { Simplices } from "./simplices.ts";

/** One rule on each of the first `count` elements of a mesh, and the integrals of hat functions φ by it. */
export class ElementQuadrature {
  readonly mesh: Simplices;
  readonly count: number;
  readonly perElement: number;
  /** Element by element. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly weights: Float64Array;
  readonly points: Points;
  /** φ of corner i at the rule's point a is entry a·(dimension + 1) + i. */
  readonly hats: Float64Array;

  constructor(mesh: Simplices, rule: SimplexRule, count = mesh.count) {
    this.mesh = mesh;
    this.count = count;
    this.perElement = rule.length;
    this.hats = Float64Array.from(rule.flatMap((point) => point.barycentric));
    this.weights = new Float64Array(count * rule.length);
    const shares = Float64Array.from(rule, (point) => point.weight);
    for (let e = 0, z = 0; e < count; e++)
      for (let a = 0; a < shares.length; a++) this.weights[z++] = shares[a] * mesh.sizes[e];
    this.x = this.interpolate(mesh.x);
    this.y = this.interpolate(mesh.y);
    this.points = mesh.points(this.x, this.y);
  }

  /** The values at the points of the piecewise linear function with these values at the nodes. */
  interpolate(nodal: Float64Array, out = new Float64Array(this.weights.length)): Float64Array {
    const { count, perElement, hats } = this;
    const { corners, dimension } = this.mesh;
    const width = dimension + 1;
    for (let e = 0, z = 0; e < count; e++) {
      // As differences from the first corner, of which a segment has one.
      const base = nodal[corners[e * width]];
      const second = nodal[corners[e * width + 1]] - base;
      const third = dimension === 2 ? nodal[corners[e * width + 2]] - base : 0;
      for (let a = 0; a < perElement; a++)
        out[z++] = base + hats[a * width + 1] * second + hats[a * width + dimension] * third;
    }
    return out;
  }

  /** out_i += factor·∫ f φ_i, for f given at the points. */
  addLoad(factor: number, f: Float64Array, out: Float64Array): void {
    const { count, perElement, hats, weights } = this;
    const { corners } = this.mesh;
    const width = this.mesh.dimension + 1;
    for (let e = 0, z = 0; e < count; e++) {
      for (let a = 0; a < perElement; a++, z++) {
        const share = factor * weights[z] * f[z];
        for (let i = 0; i < width; i++) out[corners[e * width + i]] += share * hats[a * width + i];
      }
    }
  }

  /** matrix_ij += factor·∫ f φ_i φ_j, over as many elements as f has values for. */
  addMass(factor: number, f: Float64Array, matrix: SparseMatrix): void {
    const { mesh, perElement, hats, weights } = this;
    const count = f.length / perElement;
    const width = mesh.dimension + 1;
    for (let e = 0; e < count; e++) {
      for (let i = 0; i < width; i++) {
        for (let j = 0; j < width; j++) {
          let sum = 0;
          for (let a = 0, z = e * perElement; a < perElement; a++, z++)
            sum += weights[z] * f[z] * hats[a * width + i] * hats[a * width + j];
          matrix.add(mesh.corner(e, i), mesh.corner(e, j), factor * sum);
        }
      }
    }
  }

  /** ∫ (u − exact)² as a function of time, for the values that `nodal` holds when it is called. */
  squaredError(nodal: Float64Array, exact: Input): (t: number) => number {
    const { weights } = this;
    const [field, values] = [exact.on(this.points), new Float64Array(weights.length)];
    return (t) => {
      const wanted = field.at(t);
      this.interpolate(nodal, values);
      let sum = 0;
      for (let z = 0; z < weights.length; z++) sum += weights[z] * (values[z] - wanted[z]) ** 2;
      return sum;
    };
  }
}
