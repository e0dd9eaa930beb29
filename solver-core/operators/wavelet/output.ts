import type { Axis } from "../../problem/axis.ts";
import { gridMesh, type GridMesh } from "../../problem/mesh.ts";
import type { WaveletBasis } from "./basis.ts";
import { WaveletSamples } from "./samples.ts";

/** Where a solution in space is reported: on the grid, or at the collocation points. */
export function waveletOutput(
  basis: WaveletBasis,
  axis: Axis,
  sampling: "grid" | "nodes",
): { mesh: GridMesh; samples: WaveletSamples } {
  if (sampling === "grid") {
    const distances = axis.nodes().map((_, i) => axis.length * (i / axis.intervals));
    return { mesh: gridMesh([axis]), samples: new WaveletSamples(basis, distances) };
  }
  const mesh = gridMesh([axis], () => basis.points.map((z) => axis.start + z));
  return {
    mesh: { ...mesh, cellVolume: axis.length / basis.points.length },
    samples: new WaveletSamples(basis, basis.points),
  };
}
