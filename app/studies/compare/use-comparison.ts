import { useMemo } from "react";
import {
  LongtailError,
  listed,
  override,
  pinnedRival,
  pinsOf,
  planTwin,
  twinsOf,
  type CheckedScenario,
  type Fault,
  type Pin,
  type Rival,
  type Twin,
} from "../../../solver-core/index.ts";
import { shoot, type Film } from "../../state/film.ts";
import { useSetup } from "../../state/session.ts";
import { viewTexts } from "../../state/view.ts";
import { useStudy, type Plan, type Study } from "../use-study.ts";

export const TWINS_PATH = "compare.twins";

/** A run that has ended well. */
export interface Take {
  readonly film: Film;
  readonly unstable: boolean;
}

/** A pin or a twin that is laid over the present run. */
export interface Entry extends Rival {
  readonly pin?: Pin;
  readonly twin?: Twin;
}

export interface Offer {
  readonly twin: Twin;
  readonly chosen: boolean;
  readonly rival?: Rival;
  /** Why this problem has no such run. */
  readonly fault?: Fault;
}

export interface Comparison {
  readonly offers: readonly Offer[];
  readonly entries: readonly Entry[];
  readonly study: Study<Take>;
}

/** The scenario may have changed its axes or unknowns since a run was pinned. */
export function shapeOf({ problem, scenario }: CheckedScenario): string {
  return `${listed(problem.fields.toSorted(), "and")} over ${listed(Object.keys(scenario.domain).toSorted(), "and")}`;
}

function runsOf(entries: readonly Entry[], shape: string): Plan<Take> {
  return {
    scenarios: entries.map(({ scenario }) => scenario),
    context: shape,
    async run(checked, signal) {
      if (shapeOf(checked) !== shape)
        throw new LongtailError(
          "view.compare",
          `this run has ${shapeOf(checked)}, but the present one has ${shape}`,
        );
      let unstable = false;
      const film = await shoot(checked, {
        signal,
        onProgress: ({ warnings }) => (unstable = warnings.some((warning) => warning.unstable)),
      });
      return { film, unstable };
    },
  };
}

/** Plans and runs what `view.compare` lists: first the pins, then the twins. */
export function useComparison(subject: CheckedScenario): Comparison {
  const ids = useSetup(({ scenario }) => viewTexts(scenario, TWINS_PATH).join(" "));
  // Pins are differences from the scenario as it is typed, even while that is refused or a slider is held.
  const pinned = useSetup(
    ({ scenario, problemKey }) => `[${problemKey},${JSON.stringify(pinsOf(scenario))}]`,
  );

  const offers = useMemo(
    () =>
      twinsOf(subject).map((twin): Offer => {
        const chosen = ids.split(" ").includes(twin.id);
        // A mean takes thousands of samples, so it waits until it is wanted.
        return { twin, chosen, ...((chosen || twin.kind !== "mean") && planTwin(twin)) };
      }),
    [subject, ids],
  );
  const entries = useMemo((): Entry[] => {
    const [typed, pins] = JSON.parse(pinned);
    const base = override(typed, { probes: subject.scenario.probes });
    return [
      ...pins.map((pin: Pin) => ({ ...pinnedRival(base, pin), pin })),
      ...offers.flatMap(({ twin, chosen, rival }) => (chosen && rival ? { ...rival, twin } : [])),
    ];
  }, [pinned, offers, subject]);
  const study = useStudy(useMemo(() => runsOf(entries, shapeOf(subject)), [entries, subject]));
  return { offers, entries, study };
}
