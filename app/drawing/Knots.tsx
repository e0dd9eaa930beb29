import { useContext, type ReactNode } from "react";
import { GeometryContext } from "../plots/Marks.tsx";
import { useSetup } from "../state/session.ts";
import { Handle, snappedValue } from "./Handle.tsx";
import { knotFormula, MOST_KNOTS, snap, withKnotAdded, withKnotMoved, type Knot } from "./knots.ts";
import type { Extent } from "../workers/protocol.ts";

interface Props {
  path: string;
  variable: string;
  knots: readonly Knot[];
  bounds: Extent;
}

/** The handles of a drawn curve. A click beside them adds one; so does Enter, in the widest gap. */
export function Knots({ path, variable, knots, bounds }: Props): ReactNode {
  const geometry = useContext(GeometryContext)!;
  const edit = useSetup((setup) => setup.edit);
  const write = (next: readonly Knot[]) => edit({ [path]: knotFormula(variable, next) });
  const held = (at: number, value: number): Knot => [at, Math.min(bounds[1], Math.max(bounds[0], value))];

  function middle(): Knot {
    const gaps = knots.slice(1).map(([at], i) => at - knots[i][0]);
    const i = gaps.indexOf(Math.max(...gaps));
    const mean = (k: 0 | 1) => (knots[i][k] + knots[i + 1][k]) / 2;
    return held(snap(mean(0), geometry.x.range), snap(mean(1), geometry.y.range));
  }

  return (
    <>
      <button
        type="button"
        className="drawing-ground"
        aria-label="Add a point"
        disabled={knots.length >= MOST_KNOTS}
        onClick={({ currentTarget, clientX, clientY, detail }) => {
          const { left, top } = currentTarget.getBoundingClientRect();
          const clicked = held(
            snappedValue(geometry.x, clientX - left),
            snappedValue(geometry.y, clientY - top),
          );
          write(withKnotAdded(knots, detail === 0 ? middle() : clicked));
        }}
      />
      {knots.map(([at, value], i) => (
        <Handle
          key={i}
          label={`Point ${i + 1}`}
          x={at}
          y={value}
          onMove={(x, y) => write(withKnotMoved(knots, i, held(x, y)))}
          onRemove={knots.length > 2 ? () => write(knots.toSpliced(i, 1)) : undefined}
        />
      ))}
    </>
  );
}
