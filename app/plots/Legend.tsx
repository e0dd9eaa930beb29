import type { ReactNode } from "react";
import { useTheme } from "../state/theme.ts";
import { colourOf } from "./palette.ts";
import type { Picture } from "./picture.ts";

const DASHES = { solid: undefined, dashed: "6 4", dotted: "2 3", none: "0 100" };

/** The page's own legend: Plotly's is measured anew at every redraw, and wraps badly on a phone. */
export function Legend({ picture }: { picture: Picture }): ReactNode {
  const theme = useTheme();
  const lines =
    picture.kind === "lines" ? picture.lines.map((line, i) => ({ ...line, colour: line.colour ?? i })) : [];
  const listed = lines.filter((line) => !line.unlisted);
  if (listed.length < 2) return null;
  return (
    <ul className="legend" aria-label="Legend">
      {listed.map(({ name, colour, stroke = "solid", points }, i) => (
        <li key={i}>
          <svg width={20} height={10} aria-hidden="true" color={colourOf(colour, theme)}>
            <path d="M0 5h20" stroke="currentColor" strokeWidth={2} strokeDasharray={DASHES[stroke]} />
            {points && <circle cx={10} cy={5} r={3} fill="currentColor" />}
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}
