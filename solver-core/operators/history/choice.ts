import { LongtailError } from "../../errors.ts";
import { DirectSum, directCost } from "./direct-sum.ts";
import { ModeSum } from "./mode-sum.ts";
import type { Term } from "./term.ts";
import type { FarSum, Form, HistorySettings } from "./types.ts";

const FAST_FROM_STEPS = 100;
/** The modes cost a few milliseconds to set up, so a direct sum of about that cost is left alone. */
const CHEAP_NANOSECONDS = 5e6;
/** With fewer steps there would be more modes than increments. */
const FEWEST_FAST_STEPS = 12;
const MOST_BYTES = 1.5e9;

export function chooseFarSum(settings: HistorySettings, form: Form, allTerms: readonly Term[]): FarSum {
  const { size, time } = settings;
  const terms = allTerms.filter((term) => !term.forgetful);
  const { bytes, nanoseconds } = directCost(settings, form, terms);
  const costly = bytes > MOST_BYTES || (time.count >= FEWEST_FAST_STEPS && nanoseconds > CHEAP_NANOSECONDS);
  const method = settings.method ?? (costly || time.count >= FAST_FROM_STEPS ? "fast" : "direct");

  if (method !== "direct" && method !== "fast")
    throw new LongtailError(
      "options.history",
      `"${method}" serves only the scheme "l1-central"; use "fast" or "direct"`,
    );
  if (terms.length === 0 || time.count < form.near + 2)
    return emptySum(size, method === "fast" ? "fast history, 0 modes" : "direct history");
  if (method === "fast") return new ModeSum(settings, form, terms);
  requireRoom(bytes, "the direct sum", `${time.count} steps on ${size} points`);
  return new DirectSum(settings, form, terms);
}

export function emptySum(size: number, summary: string): FarSum {
  return { summary, incoming: new Float64Array(size), past: new Float64Array(size), add() {} };
}

export function requireRoom(bytes: number, sum: string, load: string): void {
  if (bytes <= MOST_BYTES) return;
  const need = `${sum} would store ${(bytes / 1e9).toFixed(1)} GB for ${load}`;
  throw new LongtailError("options.history", `${need}; use "fast", or a coarser grid`);
}

/** For a form whose weights hold on equal steps only. */
export function requireEqualSteps({ time }: HistorySettings): void {
  if (!time.uniform)
    throw new LongtailError("options.grading", "this scheme needs equal time steps; set it to 1");
}

/** For a form that has no hidden variant. */
export function requireCurrentMemory({ memory }: HistorySettings): void {
  if (memory === "hidden")
    throw new LongtailError("inputs.memory", 'this scheme has no hidden memory; use "current"');
}
