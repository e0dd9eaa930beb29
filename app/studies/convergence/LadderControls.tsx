import type { ReactNode } from "react";
import { MOST_LEVELS, type LadderSettings, type Refine } from "../../../solver-core/index.ts";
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
  const [count, choose] = useViewNumber(path, usual);
  return [values.includes(count) ? count : usual, choose];
}

/**
 * The grids that the link asks for, with their controls. Convergence and Cost share them, but for `refinePath`.
 * The first of `offered` is the default.
 */
export function useLadder(
  offered: readonly Refine[],
  refinePath = "ladder.refine",
): LadderSettings & { controls: ReactNode } {
  const [refine, setRefine] = useViewWord(refinePath, offered);
  const [levels, setLevels] = useViewCount("ladder.levels", LEVELS, USUAL_LEVELS);
  const possible = BEYOND.filter((count) => count < levels);
  const [beyond, setBeyond] = useViewCount("ladder.beyond", possible, 0);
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
        values={possible}
        value={beyond}
        nameOf={(count) => (count === 0 ? "your grid" : `${count} finer`)}
        onChange={setBeyond}
      />
    </>
  );
  return { refine, levels, coarser: levels - 1 - beyond, controls };
}
