import { meshPoints, type Mesh } from "../../problem/mesh.ts";
import type { Scenario } from "../../problem/scenario.ts";
import { meshWeights } from "../integrals.ts";
import type { Curve } from "../resample.ts";

export interface Moments {
  /** ∫ρ. */
  readonly mass: number;
  /** The mean of x under |ρ|; NaN where ρ is 0 throughout. */
  readonly centre: number;
  /** The mean square distance from the centre under |ρ|, summed over the axes. */
  readonly spread: number;
}

/** Measures densities ρ on a mesh. */
export function momentMeter(mesh: Mesh, domain: Scenario["domain"]): (density: Float64Array) => Moments {
  const weights = meshWeights(mesh, domain);
  const axes = Object.values(meshPoints(mesh).coordinates);
  return (density) => {
    let [mass, size] = [0, 0];
    for (let i = 0; i < weights.length; i++) {
      mass += weights[i] * density[i];
      size += weights[i] * Math.abs(density[i]);
    }
    // Two passes, since ⟨x²⟩ − ⟨x⟩² cancels on a domain far from 0.
    const along = axes.map((x) => {
      let [first, second] = [0, 0];
      for (let i = 0; i < x.length; i++) first += weights[i] * Math.abs(density[i]) * x[i];
      const mean = first / size;
      for (let i = 0; i < x.length; i++) second += weights[i] * Math.abs(density[i]) * (x[i] - mean) ** 2;
      return { mean, variance: second / size };
    });
    return { mass, centre: along[0].mean, spread: along.reduce((sum, { variance }) => sum + variance, 0) };
  };
}

/**
 * The spread gained, against the elapsed time: the width of the start would hide a power law. It is NaN where
 * nothing but rounding is gained, since log axes have no place for that.
 */
export function growthOf(times: readonly number[], spreads: readonly number[]): Curve {
  const initial = Number.isNaN(spreads[0]) ? 0 : spreads[0];
  return {
    x: Float64Array.from(times.slice(1), (t) => t - times[0]),
    y: Float64Array.from(spreads.slice(1), (spread) =>
      spread - initial > 1e-11 * spread ? spread - initial : Number.NaN,
    ),
  };
}

/** d log y / d log x: 1 for normal diffusion, less for subdiffusion, more for superdiffusion. */
export function localSlope({ x, y }: Curve): Curve {
  const slopes = y.map((value, i) => {
    const [low, high] = [y[i - 1] > 0 ? i - 1 : i, y[i + 1] > 0 ? i + 1 : i];
    return value > 0 ? Math.log(y[high] / y[low]) / Math.log(x[high] / x[low]) : Number.NaN;
  });
  return { x, y: slopes };
}
