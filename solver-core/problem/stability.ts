import type { Evolution } from "./problem.ts";
import { short } from "./words.ts";

/** Warns if the step of an explicit scheme is not below its limit, and names a number of steps that is. */
export function warnPastStepLimit({ time, report }: Pick<Evolution, "time" | "report">, limit: number): void {
  const steps = Math.floor(time.length / limit) + 1;
  if (time.count >= steps) return;
  report.warn("step limit", {
    key: "grid.t",
    reason: `the step ${short(time.tau(1))} is past the stability limit ${short(limit)}. Take at least ${steps} steps`,
    remedy: { label: `Take ${steps} steps`, set: { "grid.t": steps } },
    unstable: true,
  });
}
