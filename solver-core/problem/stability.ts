import type { Evolution } from "./problem.ts";
import type { Remedy, Report } from "./report.ts";
import { short } from "./words.ts";

export function stepsRemedy(steps: number): Remedy {
  return { label: `Take ${steps} steps`, set: { "grid.t": steps } };
}

export function intervalsRemedy(key: string, intervals: number): Remedy {
  return { label: `Use ${intervals} intervals`, set: { [key]: intervals } };
}

/** Warns if the step of an explicit scheme is not below its limit, and names a number of steps that is. */
export function warnPastStepLimit({ time, report }: Pick<Evolution, "time" | "report">, limit: number): void {
  const steps = Math.floor(time.length / limit) + 1;
  if (time.count >= steps) return;
  report.warn("step limit", {
    key: "grid.t",
    reason: `the step ${short(time.tau(1))} is past the stability limit ${short(limit)}. Take at least ${steps} steps`,
    remedy: stepsRemedy(steps),
    unstable: true,
  });
}

/** `change` says what outruns the step, as in "u grows". */
export function warnOfLongStep(report: Report, change: string, t: number): void {
  report.warn("long step", {
    key: "grid.t",
    reason: `at t = ${short(t)}, ${change} faster than a step can follow, so the result may be wrong. Take more steps`,
  });
}
