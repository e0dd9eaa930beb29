import type { Points } from "../../formula/types.ts";
import type { HistorySettings } from "../../operators/history/index.ts";
import type { MobileImmobile } from "./inputs.ts";

/** The model's memory terms at some points. `weighed` are the points for the capacities, where those differ. */
export function memoryOn(
  { inputs, time }: MobileImmobile,
  points: Points,
  options: { readonly history?: HistorySettings["method"]; readonly historyTolerance: number },
  weighed = points,
): HistorySettings {
  return {
    size: points.size,
    time,
    terms: inputs.order.map((order, m) => ({
      order: order.on(points),
      capacity: inputs.capacity[m].on(weighed),
    })),
    memory: inputs.memory,
    method: options.history,
    tolerance: options.historyTolerance,
  };
}
