import { checkScenario, LongtailError, refined, type CheckedScenario } from "../../solver-core/index.ts";

/** A drag shows the full grid if it solves this quickly, and otherwise the finest coarser one that does. */
const PREVIEW_SECONDS = 0.04;
const COARSENINGS = [1.4, 2, 2.8, 4, 5.6, 8];

/** For each scheme, how long its last run took here, over its estimate. */
const slowness = new Map<unknown, number>();

export function learnPace({ scheme, cost }: CheckedScenario, seconds: number): void {
  slowness.set(scheme, seconds / cost.seconds);
}

export function expectedSeconds({ scheme, cost }: CheckedScenario): number {
  return cost.seconds * (slowness.get(scheme) ?? 1);
}

/** The problem to solve while a slider moves. */
export function previewOf(full: CheckedScenario): CheckedScenario {
  let preview = full;
  for (const times of COARSENINGS) {
    if (expectedSeconds(preview) <= PREVIEW_SECONDS) break;
    try {
      preview = checkScenario(refined(full, { space: 1 / times, time: 1 / times }));
    } catch (error) {
      if (!(error instanceof LongtailError)) throw error;
    }
  }
  return preview;
}
