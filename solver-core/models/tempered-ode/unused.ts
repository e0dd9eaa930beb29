import type { Input } from "../../problem/input.ts";
import type { Report } from "../../problem/report.ts";

export const RATE_UNUSED = "no order is above 1";

export function warnIfGiven(input: Input, why: string, report: Report): void {
  if (!input.zero) report.warn(input.key, { key: input.key, reason: `is not used, since ${why}` });
}
