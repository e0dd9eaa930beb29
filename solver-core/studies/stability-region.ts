import type { Amplification } from "../problem/description.ts";
import type { Table } from "./table.ts";

/** The values of x = τλ for which |G(x, z)| ≤ 1, at one z = τA. */
export interface StabilityRegion {
  readonly z: number;
  /** Its edge, as short lines with NaN between them. */
  readonly re: readonly number[];
  readonly im: readonly number[];
  /** The stretch of the real axis around 0 that it holds. */
  readonly interval: readonly [number, number];
}

const STIFFNESSES = [0, 1, 5, 10, 20];
const CELLS = 160;
const RAYS = 64;

/** |G| − 1. */
type Excess = (re: number, im: number) => number;

function firstCrossing(excess: Excess, step: number): number {
  let inside = 0;
  while (excess(inside + step, 0) <= 0) inside += step;
  for (let width = step / 2; Math.abs(width) > 1e-9; width /= 2)
    if (excess(inside + width, 0) <= 1e-14) inside += width;
  return inside;
}

/** G is a polynomial in x, so it passes 1 all round a wide enough circle. */
function reachOf(excess: Excess, least: number): number {
  const angles = Array.from({ length: RAYS }, (_, k) => (2 * Math.PI * k) / RAYS);
  let radius = 1.1 * least;
  while (angles.some((angle) => excess(radius * Math.cos(angle), radius * Math.sin(angle)) <= 0))
    radius *= 1.2;
  return 1.1 * radius;
}

/** Marching squares. */
function edgeOf(excess: Excess, reach: number): Pick<StabilityRegion, "re" | "im"> {
  const along = Array.from({ length: CELLS + 1 }, (_, i) => reach * ((2 * i) / CELLS - 1));
  const nodes = along.map((im) => along.map((re) => ({ re, im, value: excess(re, im) })));
  const edge = { re: [] as number[], im: [] as number[] };
  for (let j = 0; j < CELLS; j++) {
    for (let i = 0; i < CELLS; i++) {
      const corners = [nodes[j][i], nodes[j][i + 1], nodes[j + 1][i + 1], nodes[j + 1][i]];
      let crossings = 0;
      for (const [k, from] of corners.entries()) {
        const to = corners[(k + 1) % 4];
        if (from.value > 0 === to.value > 0) continue;
        const share = from.value / (from.value - to.value);
        const gap = ++crossings % 2 === 0 ? [NaN] : [];
        edge.re.push(from.re + share * (to.re - from.re), ...gap);
        edge.im.push(from.im + share * (to.im - from.im), ...gap);
      }
    }
  }
  return edge;
}

export function stabilityRegions(amplification: Amplification): StabilityRegion[] {
  return STIFFNESSES.map((z) => {
    const excess: Excess = (re, im) => {
      const factor = amplification({ re, im }, z);
      return Math.hypot(factor.re, factor.im) - 1;
    };
    const interval = [firstCrossing(excess, -0.01), firstCrossing(excess, 0.01)] as const;
    return { z, interval, ...edgeOf(excess, reachOf(excess, Math.max(-interval[0], interval[1]))) };
  });
}

export function regionTable(regions: readonly StabilityRegion[]): Table {
  return {
    columns: [
      { name: "z" },
      { name: "stable real x from", format: "fixed" },
      { name: "to", format: "fixed" },
    ],
    rows: regions.map(({ z, interval }) => [z, ...interval]),
  };
}
