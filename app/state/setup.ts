import { createStore, type StoreApi } from "zustand";
import {
  carryPins,
  checkScenario,
  LongtailError,
  override,
  type CheckedScenario,
  type Fault,
  type Scenario,
} from "../../solver-core/index.ts";

export type Changes = Readonly<Record<string, unknown>>;

/** The scenario being edited. Its shape is sound, but it may be refused: a half-typed formula is kept too. */
export interface Setup {
  readonly scenario: Scenario;
  /** Changes only when something that the solver reads does. */
  readonly problemKey: string;
  /** The last scenario of this model that passed its check. */
  readonly checked: CheckedScenario | undefined;
  readonly refusal: Fault | undefined;
  /** How the scenario came about. A step is one undo; an amendment belongs to the step before it. */
  readonly cause: "open" | "step" | "amendment";
  /** Counts the scenarios opened, as against edited. */
  readonly opened: number;
  readonly dragging: boolean;
  readonly past: readonly Scenario[];
  readonly future: readonly Scenario[];
  /** Sets values by dotted path. Quick edits of the same keys, and all those of one drag, undo together. */
  edit(changes: Changes): void;
  /** The same set-up, changed in any way. */
  replace(scenario: Scenario): void;
  /** Another set-up altogether. */
  open(scenario: Scenario): void;
  /** Sets keys of `view` without an undo step. */
  setView(changes: Changes): void;
  setDragging(dragging: boolean): void;
  undo(): void;
  redo(): void;
}

const UNDO_STEPS = 200;
const GESTURE_MILLISECONDS = 1200;

type Examined = Pick<Setup, "scenario" | "problemKey" | "checked" | "refusal">;

function examine(scenario: Scenario, before?: Examined): Examined {
  const problemKey = JSON.stringify({ ...scenario, title: undefined, notes: undefined, view: undefined });
  if (problemKey === before?.problemKey) {
    return { scenario, problemKey, checked: before.checked, refusal: before.refusal };
  }
  try {
    return { scenario, problemKey, checked: checkScenario(scenario), refusal: undefined };
  } catch (error) {
    const checked = before?.checked?.model.id === scenario.model ? before.checked : undefined;
    return { scenario, problemKey, checked, refusal: faultOf(error) };
  }
}

export function faultOf(error: unknown): Fault {
  return error instanceof LongtailError ? error.fault : { key: "internal error", reason: String(error) };
}

export function createSetup(first: Scenario): StoreApi<Setup> {
  let gesture = { keys: "", at: 0 };

  return createStore<Setup>((set, get) => {
    const show = (scenario: Scenario, rest: Partial<Setup>) => set({ ...examine(scenario, get()), ...rest });
    const step = (scenario: Scenario, rest: Partial<Setup> = {}) => {
      gesture = { keys: "", at: 0 };
      const past = [...get().past, get().scenario].slice(-UNDO_STEPS);
      show(scenario, { past, future: [], cause: "step", ...rest });
    };
    const travel = (scenario: Scenario | undefined, past: Setup["past"], future: Setup["future"]) => {
      gesture = { keys: "", at: 0 };
      if (scenario) show(scenario, { past, future, cause: "amendment" });
    };

    return {
      ...examine(first),
      cause: "open",
      opened: 0,
      dragging: false,
      past: [],
      future: [],
      edit(changes) {
        const [keys, at] = [Object.keys(changes).join(), performance.now()];
        const scenario = carryPins(get().scenario, override(get().scenario, changes));
        const continues = keys === gesture.keys && (get().dragging || at - gesture.at < GESTURE_MILLISECONDS);
        if (continues) show(scenario, { cause: "amendment" });
        else step(scenario);
        gesture = { keys, at };
      },
      replace: (scenario) => step(carryPins(get().scenario, scenario)),
      open: (scenario) => step(scenario, { cause: "open", opened: get().opened + 1 }),
      setView(changes) {
        const paths = Object.entries(changes).map(([path, value]) => [`view.${path}`, value]);
        set({ scenario: override(get().scenario, Object.fromEntries(paths)), cause: "amendment" });
      },
      setDragging(dragging) {
        if (dragging === get().dragging) return;
        if (performance.now() - gesture.at > GESTURE_MILLISECONDS) gesture.keys = "";
        set({ dragging });
      },
      undo() {
        const { past, scenario, future } = get();
        travel(past.at(-1), past.slice(0, -1), [scenario, ...future]);
      },
      redo() {
        const { past, scenario, future } = get();
        travel(future[0], [...past, scenario], future.slice(1));
      },
    };
  });
}
