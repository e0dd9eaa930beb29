import { fit, isAbort } from "./fit.ts";
import { Observations } from "./observations.ts";
import { Rivals, type Rival, type RivalId } from "./rivals.ts";
import type { FitData, FitResult, FitState, Runner } from "./types.ts";

/** The models of a comparison, in the order in which they are fitted. */
export const RIVAL_LABELS: Readonly<Record<RivalId, string>> = {
  "advection-dispersion": "Advection and dispersion",
  "dead-zone": "Dead zones",
  "constant-order": "Mobile–immobile, constant order",
  "varying-order": "Mobile–immobile, varying order",
};

export interface RankedModel {
  readonly id: RivalId;
  readonly result: FitResult;
  /** Its AIC less the best. Under 2 is a tie, and over 10 is decisive. */
  readonly deltaAic: number;
  /** Akaike's weight: its share of the evidence among these models. */
  readonly weight: number;
}

export type CompareEvent =
  | { readonly type: "iterate"; readonly id: RivalId; readonly state: FitState }
  | { readonly type: "failed"; readonly id: RivalId; readonly message: string }
  /** After each fit: all that are finished, best first. */
  | { readonly type: "ranking"; readonly ranking: readonly RankedModel[] };

function ranked(results: ReadonlyMap<RivalId, FitResult>): RankedModel[] {
  const sorted = [...results].sort(([, first], [, second]) => first.aic - second.aic);
  const deltas = sorted.map(([, { aic }]) => aic - sorted[0][1].aic);
  const total = deltas.reduce((sum, delta) => sum + Math.exp(-delta / 2), 0);
  return sorted.map(([id, result], k) => ({
    id,
    result,
    deltaAic: deltas[k],
    weight: Math.exp(-deltas[k] / 2) / total,
  }));
}

/** The varying order starts from the best constant one, its last free number, so it can only fit better. */
function continued({ scenario, free }: Rival, constant: FitResult | undefined): Rival {
  if (!constant) return { scenario, free };
  const values = Object.values(constant.parameters);
  const starts = free.map(({ name }, k) => [name, values[Math.min(k, values.length - 1)]]);
  return { scenario: { ...scenario, define: { ...scenario.define, ...Object.fromEntries(starts) } }, free };
}

/**
 * Fits four accounts of a tracer's tail to the same data, on the reach and inlet of the scenario, and ranks
 * them by AIC. Like `fit`, it ends when the caller leaves. A model that fails does not stop the others.
 */
export async function* compareModels(data: FitData, run: Runner): AsyncGenerator<CompareEvent, void> {
  const rivals = new Rivals(data.scenario, new Observations(data).stations);
  const results = new Map<RivalId, FitResult>();
  const setUps: Record<RivalId, () => Rival> = {
    "advection-dispersion": () => rivals.advectionDispersion(),
    "dead-zone": () => rivals.deadZone(),
    "constant-order": () => rivals.mobileImmobile(false),
    "varying-order": () => continued(rivals.mobileImmobile(true), results.get("constant-order")),
  };
  for (const id of Object.keys(RIVAL_LABELS) as RivalId[]) {
    try {
      for await (const event of fit({ ...data, ...setUps[id]() }, run)) {
        if (event.type === "iterate") yield { ...event, id };
        else yield { type: "ranking", ranking: ranked(results.set(id, event.result)) };
      }
    } catch (error) {
      if (isAbort(error)) throw error;
      yield { type: "failed", id, message: error instanceof Error ? error.message : String(error) };
    }
  }
}
