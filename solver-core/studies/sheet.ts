import type { Mesh } from "../problem/mesh.ts";
import type { Fields } from "../problem/steps.ts";
import type { Result } from "../run/result.ts";
import type { CheckedScenario } from "../scenario/check.ts";
import { resample } from "./polynomial-resample.ts";

/** Values to set against another run's: a final state, or a record in time. */
export interface Sheet {
  readonly mesh: Mesh;
  readonly fields: Fields;
}

export function recordSheet(t: Float64Array, fields: Fields): Sheet {
  const cellVolume = (t.at(-1)! - t[0]) / Math.max(1, t.length - 1);
  return { mesh: { kind: "grid", axes: [{ name: "x", coordinates: t }], cellVolume }, fields };
}

/** What `errors.max` covers: the final state, or all of an ordinary equation's solution. */
export function sheetOf({ points, fields, mesh }: Result): Sheet {
  return points.t ? recordSheet(points.t, fields) : { mesh, fields };
}

/** The fields whose error counts, by quantity: the two parts of a complex field are one. */
export function quantitiesOf({ model, problem }: CheckedScenario): string[][] {
  if ("re" in model.fields && "im" in model.fields) return [["re", "im"]];
  return (model.measured ?? problem.fields).map((field) => [field]);
}

/** first − second at the points of `mesh`, for each part of a quantity. */
export function difference(
  first: Sheet,
  second: Sheet,
  parts: readonly string[],
  mesh: Mesh,
): Float64Array[] {
  return parts.map((part) => {
    const subtracted = resample(second.fields[part], second.mesh, mesh);
    return resample(first.fields[part], first.mesh, mesh).map((value, i) => value - subtracted[i]);
  });
}

function weightOf(mesh: Mesh): number {
  if (mesh.kind === "grid") return mesh.cellVolume;
  const { x, y, triangles } = mesh;
  let area = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [triangles[k], triangles[k + 1], triangles[k + 2]];
    area += ((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a])) / 2;
  }
  return area / x.length;
}

export interface Norms {
  readonly max: number;
  readonly l2: number;
}

/** Of the modulus of the parts, over the points of the region. */
export function normsOf(parts: readonly Float64Array[], mesh: Mesh): Norms {
  let [largest, sum] = [0, 0];
  for (let i = 0; i < parts[0].length; i++) {
    let square = 0;
    for (const part of parts) square += part[i] ** 2;
    if (square > largest) largest = square;
    if (square > 0) sum += square;
  }
  return { max: Math.sqrt(largest), l2: Math.sqrt(sum * weightOf(mesh)) };
}

/** At the coarser run's points, over the fields whose error counts. */
export function gapBetween(checked: CheckedScenario, coarse: Sheet, fine: Sheet): Norms {
  const gaps = quantitiesOf(checked).map((parts) =>
    normsOf(difference(coarse, fine, parts, coarse.mesh), coarse.mesh),
  );
  return { max: Math.max(...gaps.map(({ max }) => max)), l2: Math.hypot(...gaps.map(({ l2 }) => l2)) };
}
