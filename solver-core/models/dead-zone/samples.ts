import type { Points } from "../../formula/types.ts";
import type { Field } from "../../problem/field.ts";
import type { DeadZone } from "./inputs.ts";

type Name = Exclude<keyof DeadZone["inputs"], "initial" | "initialStorage" | "inflowSeries">;

/** The coefficients and sources at the nodes. */
export type Samples = Readonly<Record<Name, Field>>;

export function sampleInputs({ inputs }: DeadZone, points: Points): Samples {
  const decay = inputs.decay.on(points);
  return {
    velocity: inputs.velocity.on(points),
    diffusion: inputs.diffusion.on(points),
    exchange: inputs.exchange.on(points),
    capacity: inputs.capacity.on(points),
    decay,
    storageDecay: inputs.storageDecay?.on(points) ?? decay,
    lateralInflow: inputs.lateralInflow.on(points),
    lateralConcentration: inputs.lateralConcentration.on(points),
    area: inputs.area.on(points),
    source: inputs.source.on(points),
    storageSource: inputs.storageSource.on(points),
  };
}

export function allSteady(...fields: readonly Field[]): boolean {
  return fields.every((field) => field.steady);
}
