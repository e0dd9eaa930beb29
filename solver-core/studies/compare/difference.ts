import type { Mesh } from "../../problem/mesh.ts";
import type { Scenario } from "../../problem/scenario.ts";
import { lineWeights, meshWeights } from "../integrals.ts";
import { curveAt, resampler, type Curve } from "../resample.ts";

/** Where a run's values stand. */
export interface Stage {
  readonly mesh: Mesh;
  readonly domain: Scenario["domain"];
}

/** Over the places that two runs share; NaN if there are none. */
export interface Gap {
  readonly max: number;
  /** The integral norm. */
  readonly l2: number;
}

/** Gives theirs − ours at our points, with NaN outside either region. */
export function differencer(
  ours: Stage,
  theirs: Stage,
): (own: ArrayLike<number>, other: ArrayLike<number>) => Float64Array {
  const carry = resampler(theirs.mesh, theirs.domain, ours.mesh);
  const mask = ours.mesh.kind === "grid" ? ours.mesh.mask : undefined;
  return (own, other) => carry(other).map((value, i) => (mask?.[i] === 0 ? Number.NaN : value - own[i]));
}

/** theirs − ours, at our times. */
export function curveDifference(ours: Curve, theirs: Curve): Curve {
  return { x: ours.x, y: curveAt(theirs, ours.x).map((value, i) => value - ours.y[i]) };
}

function gapOf(difference: Float64Array, weights: Float64Array): Gap {
  let [max, sum] = [-1, 0];
  difference.forEach((value, i) => {
    if (Number.isNaN(value) || weights[i] === 0) return;
    max = Math.max(max, Math.abs(value));
    sum += weights[i] * value ** 2;
  });
  return max < 0 ? { max: Number.NaN, l2: Number.NaN } : { max, l2: Math.sqrt(sum) };
}

export function fieldGap(difference: Float64Array, { mesh, domain }: Stage): Gap {
  return gapOf(difference, meshWeights(mesh, domain));
}

export function curveGap({ x, y }: Curve): Gap {
  return gapOf(y, lineWeights({ coordinates: x }, [x[0], x.at(-1)!]));
}
