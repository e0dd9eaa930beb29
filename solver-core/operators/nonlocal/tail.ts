import { POINT, powerLawKernel } from "../../kernels/power-law.ts";
import { type Progress, stage } from "../../numerics/linear/progress.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import { segmentRule, VERTEX } from "../elements/rules.ts";
import type { Simplices } from "../elements/simplices.ts";
import { addDensity, kernelPoints, type Medium, type SampledRule } from "./medium.ts";

/** Kernel values between two yields. */
const SLICE = 2e6;

/**
 * Adds 2·∫ ρ·φ_i·φ_j, where ρ(x) = ∫ γ(x, y) dy over all of space past the mesh. Along a ray s and m stay as
 * they are at the rim, so the ray's integral has a closed form and a sum over the rim remains.
 */
export function* addTail(medium: Medium, middle: SampledRule, unit: number, matrix: SparseMatrix): Progress {
  const { dimension } = medium.mesh;
  const rim = rimPoints(medium.mesh);
  const sampled = yield* stage(kernelPoints(medium, rim, unit), 0, 0);
  const [count, rimCount] = [middle.innerPoints, rim.x.length];
  const { routines, arrays, at } = powerLawKernel({ points: POINT * count, rim: 5 * rimCount, sums: count });
  arrays.points.set(middle.points.subarray(0, POINT * count));
  rim.normals.forEach(([alongX, alongY], b) => {
    const [x, y, exponent, weight] = sampled.subarray(POINT * b, POINT * (b + 1));
    arrays.rim.set([x, y, exponent, unit * weight * alongX, unit * weight * alongY], 5 * b);
  });

  const slice = Math.ceil(SLICE / rimCount);
  for (let from = 0; from < count; from += slice) {
    const length = Math.min(slice, count - from);
    routines.sumRim(
      at.c,
      at.points + 8 * POINT * from,
      length,
      at.rim,
      rimCount,
      dimension,
      at.sums + 8 * from,
    );
    yield from / count;
  }
  for (let z = 0; z < count; z++) arrays.sums[z] *= middle.points[POINT * z + 3];
  addDensity(middle, arrays.sums, matrix);
}

interface Rim {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly weights: Float64Array;
  /** As long as the point's edge; 1 in 1D. */
  readonly normals: [number, number][];
}

/** Quadrature points on the faces that belong to one element only. */
function rimPoints(mesh: Simplices): Rim {
  const { starts, columns } = mesh.elementsAround;
  const rule = mesh.dimension === 1 ? VERTEX : segmentRule(4);
  const [x, y, weights]: number[][] = [[], [], []];
  const normals: Rim["normals"] = [];
  for (let e = 0; e < mesh.count; e++) {
    for (let i = 0; i <= mesh.dimension; i++) {
      const from = mesh.corner(e, i);
      const to = mesh.dimension === 1 ? from : mesh.corner(e, (i + 1) % 3);
      let owners = 0;
      for (let p = starts[from]; p < starts[from + 1]; p++) if (mesh.hasCorner(columns[p], to)) owners++;
      if (owners > 1) continue;
      const [dx, dy] = [mesh.x[to] - mesh.x[from], mesh.y[to] - mesh.y[from]];
      for (const { barycentric, weight } of rule) {
        x.push(mesh.x[to] - barycentric[0] * dx);
        y.push(mesh.y[to] - barycentric[0] * dy);
        weights.push(weight);
        normals.push(mesh.dimension === 1 ? [1, 0] : [dy, -dx]);
      }
    }
  }
  return { x: Float64Array.from(x), y: Float64Array.from(y), weights: Float64Array.from(weights), normals };
}
