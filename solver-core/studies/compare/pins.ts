// A pin is a run kept as its differences from the scenario that holds it, in `view.compare.pins`.
import type { Scenario } from "../../problem/scenario.ts";
import { override, valueAtPath } from "../../scenario/edit.ts";
import { isObject, own } from "../../scenario/json.ts";

/** Values by dotted path; null removes a key. */
export type Pin = Readonly<Record<string, unknown>>;

export const PINS_PATH = "view.compare.pins";
export const MOST_PINS = 7;

const GROUPS = ["define", "inputs", "boundary", "options", "grid", "domain"] as const;
const PINNED_PATH = new RegExp(`^(scheme|exact|(${GROUPS.join("|")})\\.[^.]+)$`);

/** Only what makes the problem may be pinned, whatever a link says. */
export function pinsOf(scenario: Scenario): Pin[] {
  const pins = valueAtPath(scenario, PINS_PATH);
  return (Array.isArray(pins) ? pins : [])
    .filter(isObject)
    .slice(0, MOST_PINS)
    .map((pin) => Object.fromEntries(Object.entries(pin).filter(([path]) => PINNED_PATH.test(path))));
}

/** The edit that turns the scenario into the pinned run. */
export function changesOf(pin: Pin): Pin {
  return Object.fromEntries(Object.entries(pin).map(([path, value]) => [path, value ?? undefined]));
}

function pinOf(run: Scenario, base: Scenario): Pin {
  const pin: Record<string, unknown> = {};
  const note = (path: string, ours: unknown, theirs: unknown) => {
    if (ours !== theirs && JSON.stringify(ours) !== JSON.stringify(theirs)) pin[path] = ours ?? null;
  };
  note("scheme", run.scheme, base.scheme);
  for (const group of GROUPS) {
    for (const key of Object.keys({ ...run[group], ...base[group] }))
      note(`${group}.${key}`, own<unknown>(run[group], key), own<unknown>(base[group], key));
  }
  note("exact", run.exact, base.exact);
  return pin;
}

/** An edited scenario, with its pins rewritten so that they stay the runs that they were. */
export function carryPins(before: Scenario, after: Scenario): Scenario {
  const pins = pinsOf(before);
  if (pins.length === 0 || JSON.stringify(pins) !== JSON.stringify(pinsOf(after))) return after;
  const carried = pins.map((pin) => pinOf(override(before, changesOf(pin)), after));
  return override(after, { [PINS_PATH]: before.model === after.model ? carried : undefined });
}
