import { LongtailError, type Fault } from "../../errors.ts";
import type { Scenario } from "../../problem/scenario.ts";
import { short } from "../../problem/words.ts";
import type { CheckedScenario } from "../../scenario/check.ts";
import { override, refusalOf, withScheme } from "../../scenario/edit.ts";
import { clipped } from "../../scenario/json.ts";
import { meanOrders, varyingOrders } from "./mean-order.ts";
import { changesOf, type Pin } from "./pins.ts";

/** A run to lay over the present one. */
export interface Rival {
  readonly name: string;
  readonly scenario: Scenario;
}

/** The present problem with one thing changed. Unlike a pin, it follows each edit. */
export interface Twin {
  /** As `view.compare.twins` lists it: `scheme:ID`, `memory:KIND` or `mean`. */
  readonly id: string;
  readonly kind: "scheme" | "memory" | "mean";
  readonly label: string;
  /** Throws a LongtailError if the problem has no such twin. */
  rival(): Rival;
}

function firstAccepted(candidates: readonly Scenario[]): Scenario {
  return candidates.find((candidate) => !refusalOf(candidate)) ?? candidates[0];
}

/** `exact` solves the old equation only, unless the source is derived from it. */
function otherEquation({ scenario, model }: CheckedScenario, changes: Pin, name: string): Rival {
  const derived = scenario.inputs?.source === "auto";
  const changed = override(scenario, { ...changes, ...(!derived && { exact: undefined }) });
  const fresh = override(changed, { "options.history": undefined });
  const taken = firstAccepted([changed, fresh, ...model.schemes.map(({ id }) => withScheme(fresh, id))]);
  return { name: taken.scheme === scenario.scheme ? name : `${name}, by ${taken.scheme}`, scenario: taken };
}

function schemeTwins({ scenario, model, scheme }: CheckedScenario): Twin[] {
  return model.schemes
    .filter(({ id }) => id !== scheme.id)
    .map(({ id, name }) => ({
      id: `scheme:${id}`,
      kind: "scheme",
      label: name,
      rival() {
        const shared = withScheme(scenario, id);
        return { name, scenario: firstAccepted([shared, override(shared, { options: undefined })]) };
      },
    }));
}

function memoryTwins(checked: CheckedScenario): Twin[] {
  const { memory } = checked.model.inputs;
  return Object.keys(memory?.kind === "choice" ? memory.choices : {})
    .filter((kind) => kind !== checked.problem.inputs.memory)
    .map((kind) => ({
      id: `memory:${kind}`,
      kind: "memory",
      label: `${kind} memory`,
      rival: () => otherEquation(checked, { "inputs.memory": kind }, `${kind} memory`),
    }));
}

function meanTwins(checked: CheckedScenario): Twin[] {
  function rival(): Rival {
    const means = meanOrders(checked);
    const values = Object.entries(means).map(([path, mean]) => `${path.split(".")[1]} ${short(mean, 3)}`);
    return otherEquation(checked, means, `constant ${values.join(", ")}`);
  }
  return varyingOrders(checked).length > 0
    ? [{ id: "mean", kind: "mean", label: "constant order", rival }]
    : [];
}

export function twinsOf(checked: CheckedScenario): Twin[] {
  return [...meanTwins(checked), ...memoryTwins(checked), ...schemeTwins(checked)];
}

/** The twin's run, or why the problem has none. */
export function planTwin(
  twin: Twin,
): { rival: Rival; fault?: undefined } | { rival?: undefined; fault: Fault } {
  try {
    const rival = twin.rival();
    const refusal = refusalOf(rival.scenario);
    return refusal ? { fault: refusal.fault } : { rival };
  } catch (error) {
    if (error instanceof LongtailError) return { fault: error.fault };
    throw error;
  }
}

const NAMED_CHANGES = 3;

function nameOf(pin: Pin): string {
  const changes = Object.entries(pin).map(([path, value]) => {
    const key = clipped(path.replace(/^(define|inputs|options)\./, ""));
    if (value === null) return `no ${key}`;
    if (typeof value === "object") return `another ${key}`;
    return `${key} = ${typeof value === "number" ? short(value) : clipped(String(value))}`;
  });
  if (changes.length === 0) return "as now";
  const more = changes.length - NAMED_CHANGES;
  return changes.slice(0, NAMED_CHANGES).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** A pinned run, with the scenario's probes if its own domain holds them. */
export function pinnedRival(scenario: Scenario, pin: Pin): Rival {
  const run = override(scenario, changesOf(pin));
  return { name: nameOf(pin), scenario: firstAccepted([run, override(run, { probes: undefined })]) };
}
