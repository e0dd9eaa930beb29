import { meshPoints, type GridMesh, type Mesh, type MeshAxis, type TriangleMesh } from "../problem/mesh.ts";
import type { Point, Scenario } from "../problem/scenario.ts";
import { interpolate, lineStencil, stencilAt } from "../run/interpolation.ts";

type Domain = Scenario["domain"];

/** Carries a field to other points. It gives NaN where they lie outside the field's region. */
export type Resampler = (values: ArrayLike<number>) => Float64Array;

export interface Curve {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

const isSame = (first: ArrayLike<number>, second: ArrayLike<number>): boolean =>
  first.length === second.length && Array.from(first).every((value, i) => value === second[i]);

/** The step along one axis, in an array whose earlier axes hold `inner` points. */
function alongAxis(
  from: Omit<MeshAxis, "name">,
  [start, end]: readonly [number, number],
  places: Float64Array,
  inner: number,
): (values: Float64Array) => Float64Array {
  if (isSame(from.coordinates, places)) return (values) => values;
  const slack = 1e-9 * (end - start);
  const stencils = Array.from(places, (x) =>
    x < start - slack || x > end + slack
      ? [{ index: 0, weight: Number.NaN }]
      : // A neighbour that has no weight may be NaN.
        lineStencil(from, x).filter(({ weight }) => Math.abs(weight) > 1e-12),
  );
  const count = from.coordinates.length;
  return (values) => {
    const outer = values.length / (inner * count);
    const moved = new Float64Array(inner * places.length * outer);
    for (let k = 0; k < outer; k++) {
      stencils.forEach((stencil, j) => {
        for (const { index, weight } of stencil) {
          const [source, target] = [(k * count + index) * inner, (k * places.length + j) * inner];
          for (let i = 0; i < inner; i++) moved[target + i] += weight * values[source + i];
        }
      });
    }
    return moved;
  };
}

function betweenGrids({ axes, mask }: GridMesh, domain: Domain, to: GridMesh): Resampler {
  let inner = 1;
  const passes = axes.map((axis, k) => {
    const pass = alongAxis(axis, domain[axis.name]!, to.axes[k].coordinates, inner);
    inner *= to.axes[k].coordinates.length;
    return pass;
  });
  return (values) => {
    const field = Float64Array.from(values);
    if (mask) for (let i = 0; i < field.length; i++) if (!mask[i]) field[i] = Number.NaN;
    return passes.reduce((moved: Float64Array, pass) => pass(moved), field);
  };
}

/** For each x, the triangles of a narrow strip around it, so that finding a point need not try them all. */
function stripsOf(mesh: TriangleMesh, [start, end]: readonly [number, number]): (x: number) => Mesh {
  const count = Math.ceil(Math.sqrt(mesh.x.length));
  const stripAt = (x: number) =>
    Math.min(count - 1, Math.max(0, Math.floor((count * (x - start)) / (end - start))));
  const slack = 1e-9 * (end - start);
  const strips = Array.from({ length: count }, (): number[] => []);
  for (let k = 0; k < mesh.triangles.length; k += 3) {
    const nodes = Array.from(mesh.triangles.subarray(k, k + 3));
    const xs = nodes.map((node) => mesh.x[node]);
    const last = stripAt(Math.max(...xs) + slack);
    for (let s = stripAt(Math.min(...xs) - slack); s <= last; s++) strips[s].push(...nodes);
  }
  const meshes = strips.map((nodes) => ({ ...mesh, triangles: Int32Array.from(nodes) }));
  return (x) => meshes[stripAt(x)];
}

/** Linear interpolation from a mesh over `domain` to another of the same dimension. */
export function resampler(from: Mesh, domain: Domain, to: Mesh): Resampler {
  if (from.kind === "grid" && to.kind === "grid") return betweenGrids(from, domain, to);
  const near = from.kind === "grid" ? () => from : stripsOf(from, domain.x!);
  const { x, y } = meshPoints(to).coordinates;
  const stencils = Array.from(x, (_, i) => stencilAt(near(x[i]), { x: x[i], y: y[i] }));
  return (values) =>
    Float64Array.from(stencils, (stencil) => (stencil ? interpolate(stencil, values) : Number.NaN));
}

/** A curve's values at other places; NaN beyond its ends. */
export function curveAt({ x, y }: Curve, places: Float64Array): Float64Array {
  return alongAxis({ coordinates: x }, [x[0], x.at(-1)!], places, 1)(y);
}

const TRIANGLE_SAMPLES = 257;

/** Cuts a field along the line in x through a point. */
export function profiler(mesh: Mesh, domain: Domain, through: Point): (values: ArrayLike<number>) => Curve {
  const [start, end] = domain.x!;
  const x =
    mesh.kind === "grid"
      ? mesh.axes[0].coordinates
      : Float64Array.from(
          { length: TRIANGLE_SAMPLES },
          (_, i) => start + ((end - start) * i) / (TRIANGLE_SAMPLES - 1),
        );
  const across = (["y", "z"] as const)
    .filter((name) => domain[name])
    .map((name) => ({ name, coordinates: Float64Array.of(through[name] ?? 0) }));
  const line: GridMesh = { kind: "grid", axes: [{ name: "x", coordinates: x }, ...across], cellVolume: 1 };
  const cut = resampler(mesh, domain, line);
  return (values) => ({ x, y: cut(values) });
}
