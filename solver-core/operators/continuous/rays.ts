// Jumps in every direction: ∫ (u(x) − u(y))·m(y)·|x − y|^(−d−σ) dy, along rays from x. Opposite rays cancel
// the part that diverges.
import type { Formula } from "../../formula/types.ts";
import { gaussLegendre } from "../../numerics/quadrature/gauss.ts";
import { gamma } from "../../numerics/special/gamma.ts";
import type { Interval } from "../../problem/axis.ts";
import type { Input } from "../../problem/input.ts";
import { tensorPoints } from "../../problem/mesh.ts";
import type { Quantity } from "../../problem/quantity.ts";
import { mapped, times } from "./algebra.ts";
import { byFactors, pointwise } from "./factors.ts";
import { scalarOf, type Domain, type Place, type Scalar } from "./places.ts";
import { refined } from "./refined.ts";

/** The distance from a place inside a region to its edge, along a direction. */
export type Outline = (at: Place, dx: number, dy: number) => number;

export function boxOutline([x, y]: readonly Pick<Interval, "start" | "end">[]): Outline {
  const reach = (side: typeof x, from: number, step: number) =>
    Math.abs(((step > 0 ? side.end : side.start) - from) / step);
  return (at, dx, dy) => Math.min(reach(x, at[0], dx), y ? reach(y, at[1], dy) : Infinity);
}

export function discOutline(x: number, y: number, radius: number): Outline {
  return (at, dx, dy) => {
    const along = (at[0] - x) * dx + (at[1] - y) * dy;
    return Math.sqrt(along ** 2 + radius ** 2 - (at[0] - x) ** 2 - (at[1] - y) ** 2) - along;
  };
}

export interface Medium {
  /** Nested regions, innermost first. u is smooth between their edges. */
  readonly outlines: readonly Outline[];
  /** Whether jumps land past the last edge, where u is 0. */
  readonly unbounded: boolean;
  /** σ is the sum of these, the first read at x and the second at y. */
  readonly exponents: readonly [Scalar, Scalar?];
  /** m; 1 if left out. */
  readonly weight?: Scalar;
}

/** The integral times ν = 2 − σ(x, x), which stays finite as σ tends to 2. */
export function raySum({ axes }: Domain, u: Formula, medium: Medium, level: number): Scalar {
  const { outlines, unbounded, exponents, weight } = medium;
  const [own, other] = exponents;
  const value = scalarOf(u);
  const fineness = axes.length === 1 ? 2 ** (level + 1) : 1.5 ** level;
  const count = axes.length === 1 ? 2 : 4 * Math.round(12 * fineness);
  const angles = Array.from({ length: count }, (_, k) => (2 * Math.PI * (k + (axes.length - 1) / 2)) / count);
  const directions = angles.map((angle) => [Math.cos(angle), Math.sin(angle)]);
  const [near, far] = [16, 20].map((size) => gaussLegendre(Math.round(size * fineness)));
  // These nodes crowd at both ends, where u may behave as a power of the distance.
  const crowded = {
    nodes: far.nodes.map((s) => s * s * (3 - 2 * s)),
    weights: far.weights.map((w, j) => 6 * w * far.nodes[j] * far.complements[j]),
  };
  const size = Math.min(...axes.map((axis) => axis.length));
  const to = new Float64Array(4);

  return (at) => {
    to.set(at);
    const [here, exponent] = [value(at), own(at)];
    const nu = 2 - exponent - (other?.(at) ?? 0);
    const nearest = Math.min(...directions.map(([dx, dy]) => outlines[0](at, dx, dy)));
    const r0 = Math.min(nearest / 4, Math.max(2e-6 * size, Math.min(1e-4 * size, 2e-3 * nearest)));
    let [total, first, second] = [0, 0, 0];
    for (const [dx, dy] of directions) {
      const kernel = (logR: number) => {
        const r = Math.exp(logR);
        to[0] = at[0] + r * dx;
        to[1] = at[1] + r * dy;
        return Math.exp(-(exponent + (other ? other(to) : 0)) * logR) * (weight ? weight(to) : 1);
      };
      const g = (logR: number) => kernel(logR) * (here - value(to));
      let from = Math.log(r0);
      first += g(from);
      if (other) second += g(from + Math.LN2);
      for (let piece = 0; piece <= outlines.length; piece++) {
        const { nodes, weights } = piece === 0 ? near : crowded;
        const width = Math.log(piece === 0 ? nearest / 2 : outlines[piece - 1](at, dx, dy)) - from;
        for (let j = 0; j < nodes.length; j++) total += width * weights[j] * g(from + width * nodes[j]);
        from += width;
      }
      if (unbounded) total += (kernel(from) * here) / (exponent + (other?.(to) ?? 0));
    }
    // Within r0 the sum over the rays is r^ν·(A + B·ln r), where B comes from the change of σ with y.
    const logarithmic = other ? (2 ** -nu * second - first) / (nu * Math.LN2) : 0;
    return (nu * total + first - logarithmic) * (axes.length === 1 ? 1 : (2 * Math.PI) / count);
  };
}

export function rayRefinement({ axes }: Domain): { tolerance: number; mostLevel: number } {
  return axes.length === 1 ? { tolerance: 1e-7, mostLevel: 4 } : { tolerance: 1e-4, mostLevel: 3 };
}

/** (−Δ)^(order/2) of u in a box of one or two dimensions, with 0 outside. */
export function fractionalLaplacian(domain: Domain, u: Formula, order: Input): Quantity {
  const d = domain.axes.length;
  const medium: Medium = {
    outlines: [boxOutline(domain.axes)],
    unbounded: true,
    exponents: [scalarOf(order.formula)],
  };
  const constant = (a: number) =>
    (2 ** (a - 2) * a * gamma((d + a) / 2)) / (Math.PI ** (d / 2) * gamma(2 - a / 2));
  const integral = byFactors(domain, u, ["x", "y"], (own) => {
    const atLevel = (level: number) => {
      const value = raySum(domain, own, medium, level);
      return own.dependsOn("t") ? pointwise(() => true, value) : readyAtNodes(domain, value);
    };
    return refined(domain, own, atLevel, rayRefinement(domain));
  });
  return times(mapped(constant, order), integral);
}

/** A steady function whose values at the inner nodes are found during set-up, where a run can be stopped. */
function readyAtNodes({ axes }: Domain, value: Scalar): Quantity {
  const known = new Map<string, number>();
  const remembered: Scalar = (at) => {
    const key = `${at[0]} ${at[1]}`;
    if (!known.has(key)) known.set(key, value(at));
    return known.get(key)!;
  };
  return {
    ...pointwise((name) => name !== "t", remembered),
    *prepare() {
      const inner = tensorPoints(
        axes.map((axis) => ({ name: axis.name, coordinates: axis.nodes().slice(1, -1) })),
      );
      const { x, y } = inner.coordinates;
      for (let i = 0; i < inner.size; i++) {
        remembered(Float64Array.of(x[i], y?.[i] ?? 0, 0, 0));
        if (i % 16 === 0) yield i / inner.size;
      }
    },
  };
}
