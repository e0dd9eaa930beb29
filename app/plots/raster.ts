import {
  lineStencil,
  type GridMesh,
  type Mesh,
  type MeshAxis,
  type TriangleMesh,
} from "../../solver-core/index.ts";
import type { Values } from "../workers/protocol.ts";
import type { Raster } from "./picture.ts";
import { extentOf } from "./ranges.ts";
import { evenly } from "./sampled.ts";

/** Turns a field on a mesh into an even grid of values. The weights are worked out once. */
export type Rasteriser = (values: Values) => Raster;

interface Sampling {
  readonly places: Float64Array;
  readonly low: Int32Array;
  readonly high: Int32Array;
  readonly share: Float64Array;
}

function samplingAt(axis: Omit<MeshAxis, "name">, places: Float64Array, stride = 1): Sampling {
  const stencils = Array.from(places, (place) => lineStencil(axis, place));
  return {
    places,
    low: Int32Array.from(stencils, (stencil) => stride * stencil[0].index),
    high: Int32Array.from(stencils, (stencil) => stride * stencil.at(-1)!.index),
    share: Float64Array.from(stencils, (stencil) => stencil[1]?.weight ?? 0),
  };
}

/** An even grid that is no finer than `most` is kept as it is. */
function evenSampling(axis: Omit<MeshAxis, "name">, most: number, stride = 1): Sampling {
  const { coordinates } = axis;
  return samplingAt(
    axis,
    evenly(coordinates[0], coordinates.at(-1)!, Math.min(most, coordinates.length)),
    stride,
  );
}

/** row += weight × the line of `values` that starts at `offset`. */
function addLine(
  row: Float64Array,
  weight: number,
  values: Values,
  offset: number,
  { low, high, share }: Sampling,
): void {
  if (Math.abs(weight) < 1e-9) return;
  for (let i = 0; i < row.length; i++) {
    row[i] += weight * ((1 - share[i]) * values[offset + low[i]] + share[i] * values[offset + high[i]]);
  }
}

const nearest = ({ low, high, share }: Sampling, i: number): number => (share[i] < 0.5 ? low[i] : high[i]);

/** A plane grid, or the slice of a volume across the axis `normal`. */
export function gridRasteriser({ axes, mask }: GridMesh, most: number, normal = 2, at = 0): Rasteriser {
  const strides = axes.map((_, k) =>
    axes.slice(0, k).reduce((count, axis) => count * axis.coordinates.length, 1),
  );
  const [across, down] = [0, 1, 2]
    .filter((k) => k !== normal)
    .map((k) => evenSampling(axes[k], most, strides[k]));
  const depth = samplingAt(
    axes[normal] ?? { coordinates: Float64Array.of(0) },
    Float64Array.of(at),
    strides[normal],
  );
  return (values) => {
    const rows = Array.from(down.places, (_, j) => {
      const row = new Float64Array(across.places.length);
      for (const [layer, weight] of [
        [depth.low[0], 1 - depth.share[0]],
        [depth.high[0], depth.share[0]],
      ]) {
        addLine(row, weight * (1 - down.share[j]), values, layer + down.low[j], across);
        addLine(row, weight * down.share[j], values, layer + down.high[j], across);
      }
      const start = nearest(depth, 0) + nearest(down, j);
      if (mask)
        for (let i = 0; i < row.length; i++) if (!mask[start + nearest(across, i)]) row[i] = Number.NaN;
      return row;
    });
    return { x: across.places, y: down.places, rows };
  };
}

function triangleRasteriser({ x, y, triangles }: TriangleMesh, count: number): Rasteriser {
  const [across, down] = [evenly(...extentOf(x), count), evenly(...extentOf(y), count)];
  // For each pixel: where its triangle starts, and the weights of that one's second and third corners.
  const owner = new Int32Array(count * count).fill(-1);
  const weights = new Float64Array(2 * count * count);
  const pixelAt = (places: Float64Array, place: number) =>
    Math.round(((place - places[0]) * (count - 1)) / (places[count - 1] - places[0]));
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [triangles[k], triangles[k + 1], triangles[k + 2]];
    const area = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
    const i0 = pixelAt(across, Math.min(x[a], x[b], x[c]));
    const i1 = pixelAt(across, Math.max(x[a], x[b], x[c]));
    const j1 = pixelAt(down, Math.max(y[a], y[b], y[c]));
    for (let j = pixelAt(down, Math.min(y[a], y[b], y[c])); j <= j1; j++) {
      for (let i = i0; i <= i1; i++) {
        const wb = ((across[i] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (down[j] - y[a])) / area;
        const wc = ((x[b] - x[a]) * (down[j] - y[a]) - (across[i] - x[a]) * (y[b] - y[a])) / area;
        if (Math.min(wb, wc, 1 - wb - wc) < -1e-9) continue;
        const pixel = j * count + i;
        owner[pixel] = k;
        weights[2 * pixel] = Math.max(0, wb);
        weights[2 * pixel + 1] = Math.max(0, wc);
      }
    }
  }
  return (values) => {
    const pixelValue = (pixel: number): number => {
      const k = owner[pixel];
      if (k < 0) return Number.NaN;
      const wb = weights[2 * pixel];
      const wc = weights[2 * pixel + 1];
      return (
        Math.max(0, 1 - wb - wc) * values[triangles[k]] +
        wb * values[triangles[k + 1]] +
        wc * values[triangles[k + 2]]
      );
    };
    return {
      x: across,
      y: down,
      rows: Array.from(down, (_, j) => across.map((_x, i) => pixelValue(j * count + i))),
    };
  };
}

const rasterisers = new WeakMap<Mesh, Map<number, Rasteriser>>();

/** For a mesh in the plane, with at most `most` samples along each axis. */
export function planeRasteriser(mesh: Mesh, most: number): Rasteriser {
  const known = rasterisers.get(mesh) ?? new Map<number, Rasteriser>();
  rasterisers.set(mesh, known);
  if (!known.has(most))
    known.set(most, mesh.kind === "grid" ? gridRasteriser(mesh, most) : triangleRasteriser(mesh, most));
  return known.get(most)!;
}

/** Profiles along an axis, stacked at their times, which need not be even. */
export function stackedRaster(
  axis: MeshAxis,
  times: Float64Array,
  profiles: readonly Values[],
  most: number,
): Raster {
  const [across, down] = [evenSampling(axis, most), evenSampling({ coordinates: times }, most)];
  const rows = Array.from(down.places, (_, j) => {
    const row = new Float64Array(across.places.length);
    addLine(row, 1 - down.share[j], profiles[down.low[j]], 0, across);
    addLine(row, down.share[j], profiles[down.high[j]], 0, across);
    return row;
  });
  return { x: across.places, y: down.places, rows };
}
