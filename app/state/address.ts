import { create, type StoreApi } from "zustand";
import {
  decodeLink,
  encodeLink,
  linkText,
  override,
  type Fault,
  type Scenario,
} from "../../solver-core/index.ts";
import { faultOf, type Setup } from "./setup.ts";
import { viewValue } from "./view.ts";

/** A link or file that could not be opened, with its text if that much could be read. */
export const useUnopened = create<{ fault?: Fault; text?: string }>(() => ({}));

/** Safari refuses more than a hundred changes of address in 30 seconds. */
const WRITE_MILLISECONDS = 350;
/** A longer address takes too long to write during a drag, and waits for its end. */
const QUICK_LENGTH = 8000;
/** Browsers refuse an address of a megabyte or two. */
const MOST_DATA = 600_000;

const dataLengths = new WeakMap<object, number>();

/** Whether the address bar can carry the scenario's measured data, if it has any. */
export function fitsAddress(scenario: Scenario): boolean {
  const data = viewValue(scenario, "data");
  if (typeof data !== "object" || data === null) return true;
  if (!dataLengths.has(data)) dataLengths.set(data, JSON.stringify(data).length);
  return dataLengths.get(data)! <= MOST_DATA;
}

function hashOf(scenario: Scenario): string {
  return encodeLink(fitsAddress(scenario) ? scenario : override(scenario, { "view.data": undefined }));
}

/** The scenario in the address bar, if it has a sound one. */
export function readAddress(): Scenario | undefined {
  let text: string | undefined;
  try {
    text = linkText(location.hash);
    const scenario = text === undefined ? undefined : decodeLink(location.hash);
    useUnopened.setState({}, true);
    return scenario;
  } catch (error) {
    useUnopened.setState({ fault: faultOf(error), text }, true);
    return undefined;
  }
}

/** The whole link to a scenario in the playground. */
export function linkTo(scenario: Scenario, query = ""): string {
  return `${location.origin}${location.pathname}${query}${encodeLink(scenario)}`;
}

/** Keeps the address bar and the set-up in step. Each undo step is an entry in the browser's history. */
export function followAddress(setup: StoreApi<Setup>): void {
  let timer: number | undefined;
  let unwritten: Scenario | undefined;
  let reading = false;

  function write(scenario: Scenario, method: "pushState" | "replaceState"): void {
    unwritten = undefined;
    const hash = hashOf(scenario);
    try {
      if (hash !== location.hash) history[method](null, "", hash);
    } catch {
      unwritten = scenario;
    }
  }

  function flush(): void {
    if (unwritten) write(unwritten, "replaceState");
  }

  function amend(scenario: Scenario): void {
    const slow = setup.getState().dragging && location.hash.length > QUICK_LENGTH;
    if (timer !== undefined || slow) return void (unwritten = scenario);
    write(scenario, "replaceState");
    timer = window.setTimeout(() => {
      timer = undefined;
      if (unwritten) amend(unwritten);
    }, WRITE_MILLISECONDS);
  }

  setup.subscribe((now, before) => {
    if (before.dragging && !now.dragging) flush();
    if (reading || now.scenario === before.scenario) return;
    // A broken link stays in the bar, to be looked at or mended, until the user takes a step away from it.
    if (now.cause === "amendment" && now.past === before.past && useUnopened.getState().fault) return;
    useUnopened.setState({}, true);
    if (now.cause === "amendment") return amend(now.scenario);
    flush();
    write(now.scenario, "pushState");
  });

  addEventListener("popstate", () => {
    unwritten = undefined;
    const scenario = readAddress();
    if (!scenario || encodeLink(scenario) === hashOf(setup.getState().scenario)) return;
    reading = true;
    setup.getState().open(scenario);
    reading = false;
  });
  for (const leaving of ["beforeunload", "blur"]) addEventListener(leaving, flush);

  if (!location.hash) write(setup.getState().scenario, "replaceState");
}
