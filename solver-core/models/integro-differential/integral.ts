import { LongtailError } from "../../errors.ts";
import { gaussJacobi } from "../../numerics/quadrature/gauss.ts";
import { gamma } from "../../numerics/special/gamma.ts";
import { axpy, scale } from "../../numerics/vector.ts";
import type { Family } from "../../operators/spectral/integrated-legendre.ts";
import { short } from "../../problem/words.ts";
import type { IntegroDifferential } from "./inputs.ts";

/** ∫ (t − s)^(−ϑ)·g(s) ds from the start to h(t), where g is a derivative of each function, at t = start + z. */
export function timeIntegral(
  problem: IntegroDifferential,
  inTime: Family,
  dt: number,
  z: number,
): Float64Array {
  const power = problem.inputs.kernelPowerT.valueAt({});
  const delay = delayAt(problem, z, power > 0);
  const row = new Float64Array(inTime.size);
  if (power === 0) {
    inTime.at(1, dt, Math.max(0, z - delay), row);
    return row;
  }
  // The integral up to t, less the part from h to t, for which this rule is exact.
  inTime.at(1 - power, dt, z, row);
  scale(gamma(1 - power), row);
  const { nodes, weights } = gaussJacobi(Math.ceil(inTime.size / 2), -power, 0);
  const values = new Float64Array(inTime.size);
  for (let r = 0; delay > 0 && r < nodes.length; r++) {
    inTime.at(0, dt, Math.max(0, z - delay * nodes[r]), values);
    axpy(-(delay ** (1 - power)) * weights[r], values, row);
  }
  return row;
}

/** t − h(t). */
function delayAt({ inputs, time, report }: IntegroDifferential, z: number, singular: boolean): number {
  const { key } = inputs.upperLimit;
  const t = Math.min(time.end, time.start + z);
  const limit = inputs.upperLimit.within({ min: time.start }).valueAt({ t });
  // A power of the delay would blow its rounding up.
  const rounding = 1e-12 * time.length + 4 * Number.EPSILON * Math.abs(t);
  if (Math.abs(t - limit) <= rounding) return 0;
  if (limit > t) {
    const fact = `is ${short(limit)} at t = ${short(t)}`;
    if (singular) throw new LongtailError(key, `may not pass t while kernelPowerT is above 0, but ${fact}`);
    report.warn("future", { key, reason: `${fact}, so the present depends on the future` });
    if (limit > time.end + rounding) {
      const reason = `${fact}, past the end of domain.t. The polynomial is extrapolated there, which is unsafe at a high degree`;
      report.warn("extrapolation", { key, reason });
    }
  }
  return t - limit;
}
