// Each saved set-up is a scenario document under a key of its own, so that two tabs never overwrite each other's.
import { parseJson, readScenario, type Scenario } from "../../solver-core/index.ts";

const PREFIX = "longtail.saved.";

/** Storage that is full or blocked, in words for the user. */
class StorageError extends Error {}

function stored<Value>(action: (storage: Storage) => Value): Value {
  try {
    return action(localStorage);
  } catch (error) {
    const cause = (error as Error).name === "QuotaExceededError" ? "is full" : "is blocked";
    throw new StorageError(`This browser's storage ${cause}. Save the set-up as a file, or keep its link.`);
  }
}

export function savedNames(): string[] {
  return stored((storage) => Array.from({ length: storage.length }, (_, i) => storage.key(i)!))
    .flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []))
    .sort((first, second) => first.localeCompare(second));
}

export function save(name: string, scenario: Scenario): void {
  stored((storage) => storage.setItem(PREFIX + name, JSON.stringify(scenario)));
}

export function load(name: string): Scenario {
  return readScenario(parseJson(stored((storage) => storage.getItem(PREFIX + name)) ?? "", name));
}

/** Returns the function that brings it back. */
export function remove(name: string): () => void {
  const text = stored((storage) => storage.getItem(PREFIX + name)) ?? "";
  stored((storage) => storage.removeItem(PREFIX + name));
  return () => stored((storage) => storage.setItem(PREFIX + name, text));
}
