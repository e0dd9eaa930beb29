import { fit, isAbort } from "./fit.ts";
import { Observations } from "./observations.ts";
import { Rivals, type Rival, type RivalId } from "./rivals.ts";
import type { FitData, FitResult, FitState, FreeNumber, Runner } from "./types.ts";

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
  /** The numbers of its scenario that were fitted, with their bounds. */
  readonly free: readonly FreeNumber[];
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

type Fitted = Pick<RankedModel, "result" | "free">;

function ranked(results: ReadonlyMap<RivalId, Fitted>): RankedModel[] {
  const sorted = [...results].sort(([, first], [, second]) => first.result.aic - second.result.aic);
  const deltas = sorted.map(([, { result }]) => result.aic - sorted[0][1].result.aic);
  const total = deltas.reduce((sum, delta) => sum + Math.exp(-delta / 2), 0);
  return sorted.map(([id, fitted], k) => ({
    id,
    ...fitted,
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
 * Of `free`, those numbers count that shape the release.
 */
export async function* compareModels(
  data: FitData & { readonly free?: readonly FreeNumber[] },
  run: Runner,
): AsyncGenerator<CompareEvent, void> {
  const rivals = new Rivals(data.scenario, new Observations(data).stations, data.free ?? []);
  const results = new Map<RivalId, Fitted>();
  const setUps: Record<RivalId, () => Rival> = {
    "advection-dispersion": () => rivals.advectionDispersion(),
    "dead-zone": () => rivals.deadZone(),
    "constant-order": () => rivals.mobileImmobile(false),
    "varying-order": () => continued(rivals.mobileImmobile(true), results.get("constant-order")?.result),
  };
  for (const id of Object.keys(RIVAL_LABELS) as RivalId[]) {
    try {
      const { scenario, free } = setUps[id]();
      for await (const event of fit({ ...data, scenario, free }, run)) {
        if (event.type === "iterate") yield { ...event, id };
        else yield { type: "ranking", ranking: ranked(results.set(id, { result: event.result, free })) };
      }
    } catch (error) {
      if (isAbort(error)) throw error;
      yield { type: "failed", id, message: error instanceof Error ? error.message : String(error) };
    }
  }
}
