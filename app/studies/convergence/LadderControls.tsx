import { useMemo, type ReactNode } from "react";
import {
  affordableLevels,
  MOST_LEVELS,
  type Ladder,
  type LadderSettings,
  type Refine,
} from "../../../solver-core/index.ts";
import { useViewNumber, useViewWord } from "../../state/use-view.ts";
import { Segmented } from "../../ui/Segmented.tsx";
import { Control } from "../StudyLayout.tsx";

const LABELS: Readonly<Record<Refine, string>> = {
  both: "Both",
  space: "Space",
  time: "Time",
  parabolic: "τ ∝ h²",
  degree: "Degree",
};

const QUICK_SECONDS = 1;
const USUAL_LEVELS = 4;
const LEVELS = Array.from({ length: MOST_LEVELS - 1 }, (_, k) => k + 2);
const BEYOND = [0, 1, 2, 3, 4, 5, 6];

function Picker(props: {
  label: string;
  values: readonly number[];
  value: number;
  nameOf(value: number): string;
  onChange(value: number): void;
}): ReactNode {
  const { label, values, value, nameOf, onChange } = props;
  return (
    <Control label={label}>
      <select aria-label={label} value={value} onChange={({ target }) => onChange(Number(target.value))}>
        {values.map((each) => (
          <option key={each} value={each}>
            {nameOf(each)}
          </option>
        ))}
      </select>
    </Control>
  );
}

function useViewCount(
  path: string,
  values: readonly number[],
  usual: number,
): readonly [number, (count: number) => void] {
  // The link holds any choice, the usual one too, since that differs from study to study.
  const [count, choose] = useViewNumber(path, NaN);
  return [values.includes(count) ? count : usual, choose];
}

interface LadderChoice<Each extends Ladder> {
  /** The first is the default. */
  readonly offered: readonly Refine[];
  /** Where `view` holds the choice, if not where the studies share it. */
  readonly refinePath?: string;
  /** The most levels past the scenario's grid that it goes unasked, where they are quick. */
  readonly reach: number;
  /** Keep it the same function while the problem is the same. */
  plan(settings: LadderSettings): readonly Each[];
}

/** The ladders that the link asks for, with their controls. Convergence and Cost share the settings. */
export function useLadders<Each extends Ladder>({
  offered,
  refinePath = "ladder.refine",
  reach,
  plan,
}: LadderChoice<Each>): { ladders: readonly Each[]; controls: ReactNode } {
  const [refine, setRefine] = useViewWord(refinePath, offered);
  const [levels, setLevels] = useViewCount("ladder.levels", LEVELS, USUAL_LEVELS);
  const usual = useMemo(
    () => affordableLevels(plan, refine, { most: reach, seconds: QUICK_SECONDS }),
    [plan, refine, reach],
  );
  const [beyond, setBeyond] = useViewCount("ladder.beyond", BEYOND, usual);
  const ladders = useMemo(
    () => plan({ refine, levels, coarser: levels - 1 - beyond }),
    [plan, refine, levels, beyond],
  );
  const controls = (
    <>
      {offered.length > 1 && (
        <Control label="Refine">
          <Segmented
            label="Refine"
            choices={offered.map((each) => [each, LABELS[each]])}
            value={refine}
            onChange={setRefine}
          />
        </Control>
      )}
      <Picker label="Levels" values={LEVELS} value={levels} nameOf={String} onChange={setLevels} />
      <Picker
        label="Up to"
        values={BEYOND}
        value={beyond}
        nameOf={(count) => (count === 0 ? "your grid" : `${count} finer`)}
        onChange={setBeyond}
      />
    </>
  );
  return { ladders, controls };
}
