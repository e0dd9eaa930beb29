import { useMemo, type ReactNode } from "react";
import { Mark } from "../plots/Marks.tsx";
import type { Picture } from "../plots/picture.ts";
import { Plot } from "../plots/Plot.tsx";
import { extentOf, roomyRange } from "../plots/ranges.ts";
import { useSolid } from "../plots/webgl.ts";
import type { Film } from "../state/film.ts";
import { useViewFlag, useViewWord } from "../state/use-view.ts";
import { Card } from "../ui/Card.tsx";
import { numeral } from "../ui/format.ts";
import { Toggle } from "../ui/Segmented.tsx";
import { useStill } from "./use-viewpoint.ts";

function useAxis(names: readonly string[], k: number): readonly [string, (name: string) => void] {
  return useViewWord(`portrait.${"xyz"[k]}`, [names[k % names.length], ...names]);
}

function Now({ film, x, y }: { film: Film; x: string; y: string }): ReactNode {
  const { fields } = useStill(film);
  return <Mark x={fields[x][0]} y={fields[y][0]} />;
}

/** The unknowns of a system against each other. */
export function PortraitCard({ film }: { film: Film }): ReactNode {
  const { fields } = film.records.at(-1)!;
  const names = Object.keys(fields);
  const choices = [useAxis(names, 0), useAxis(names, 1), useAxis(names, 2)];
  const [[x], [y], [z]] = choices;
  const [wanted, setSolid] = useViewFlag("solid");
  const solid = useSolid(wanted && names.length > 2);
  const picture = useMemo((): Picture => {
    const [across, up, deep] = [x, y, z].map((title) => ({
      title,
      range: roomyRange(extentOf(fields[title])),
    }));
    if (solid) return { kind: "path", x: across, y: up, z: deep, path: [fields[x], fields[y], fields[z]] };
    return {
      kind: "lines",
      x: across,
      y: up,
      lines: [{ name: "orbit", x: fields[x], y: fields[y], thin: true }],
    };
  }, [fields, x, y, z, solid]);
  const point = (i: number) => `(${numeral(fields[x].at(i)!)}, ${numeral(fields[y].at(i)!)})`;

  const tools = names.length > 2 && (
    <>
      {choices.slice(0, solid ? 3 : 2).map(([name, choose], k) => (
        <select
          key={k}
          aria-label={`Axis ${k + 1} of the portrait`}
          value={name}
          onChange={({ target }) => choose(target.value)}
        >
          {names.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      ))}
      <Toggle label={wanted && !solid ? "3D needs WebGL" : "3D"} on={wanted} onChange={setSolid} />
    </>
  );
  return (
    <Card title="Phase portrait" className="portrait" tools={tools} retryOn={film}>
      <Plot picture={picture} summary={`The orbit of ${x} and ${y}, from ${point(0)} to ${point(-1)}.`}>
        <Now {...{ film, x, y }} />
      </Plot>
    </Card>
  );
}
