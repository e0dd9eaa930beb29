import { useId, useRef, type ReactNode } from "react";
import { numeral } from "../ui/format.ts";
import type { Extent } from "../workers/protocol.ts";
import type { Geometry } from "./geometry.ts";
import { GeometryContext, Mark } from "./Marks.tsx";
import type { Line } from "./picture.ts";
import { ticksIn } from "./ranges.ts";
import { useShown } from "./shown.ts";
import { useSize } from "./use-size.ts";
import "./plots.css";

export type SketchLine = Pick<Line, "x" | "y">;

interface Props {
  summary: string;
  lines: readonly SketchLine[];
  x: Extent;
  y: Extent;
  xTitle: string;
  log?: boolean;
  filled?: boolean;
  /** A place along x to mark. */
  cursor?: number;
  /** Things laid over it, which find their place through GeometryContext. */
  children?: ReactNode;
}

const MARGIN = { left: 40, right: 14, top: 8, bottom: 40 };
/** About the width of a label's character, in pixels. */
const LETTER = 7;

function labelOf(level: number, log: boolean): string {
  return (log && (level < 0.01 || level > 1000)) || numeral(level).length > 5
    ? Number(level.toPrecision(3)).toExponential().replaceAll("-", "−").replace("+", "")
    : numeral(level);
}

/** A small plot in the order's colour. It is plain SVG, cheap enough to change in every frame beside Plotly. */
export function Sketch({
  summary,
  lines,
  x,
  y,
  xTitle,
  log = false,
  filled,
  cursor,
  children,
}: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const clip = useId();
  useShown(frame, {
    kind: "lines",
    x: { title: xTitle, range: x },
    y: { title: "", range: y, log },
    lines: lines.map((line) => ({ ...line, name: "", colour: "ink", unlisted: true })),
  });
  const [right, top, bottom] = [width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const range: Extent = log ? [Math.log10(y[0]), Math.log10(y[1])] : y;
  const ticks = ticksIn(range, Math.max(2, (bottom - top) / 34));
  const levels = log ? ticks.filter(Number.isInteger).map((power) => 10 ** power) : ticks;
  const left = Math.max(MARGIN.left, ...levels.map((level) => LETTER * (labelOf(level, log).length + 1)));
  const geometry: Geometry = {
    x: { pixels: [left, right], range: x, log: false },
    y: { pixels: [bottom, top], range, log },
  };
  const across = (value: number) => left + ((right - left) * (value - x[0])) / (x[1] - x[0]);
  const down = (value: number) => {
    const share = ((log ? Math.log10(Math.max(0, value)) : value) - range[0]) / (range[1] - range[0]);
    return bottom + (top - bottom) * Math.max(-1, Math.min(2, share));
  };

  /** Each unbroken stretch of a line, as SVG points. */
  const stretches = lines.flatMap((line, index) =>
    Array.from(line.x, (at, i) =>
      Number.isNaN(line.y[i]) ? "|" : `${across(at).toFixed(1)},${down(line.y[i]).toFixed(1)}`,
    )
      .join(" ")
      .split("|")
      .filter((points) => points.trim() !== "")
      .map((points) => ({ index, points: points.trim().split(" ") })),
  );
  const grounded = (point: string) => `${point.split(",")[0]},${down(0)}`;

  return (
    <div ref={frame} className="plot sketch">
      <svg width={width} height={height} role="img" aria-label={summary}>
        {right > left && bottom > top && x[1] > x[0] && (
          <>
            <clipPath id={clip}>
              <rect x={left - 2} y={top - 2} width={right - left + 4} height={bottom - top + 4} />
            </clipPath>
            {levels.map((level) => (
              <g key={level} transform={`translate(0 ${down(level)})`}>
                <line x1={left} x2={right} />
                <text x={left - 6} dy="0.32em" textAnchor="end">
                  {labelOf(level, log)}
                </text>
              </g>
            ))}
            {ticksIn(x, (right - left) / 48).map((tick) => (
              <g key={tick} transform={`translate(${across(tick)} 0)`}>
                <line y1={top} y2={bottom} />
                <text y={bottom + 16} textAnchor="middle">
                  {numeral(tick, 6)}
                </text>
              </g>
            ))}
            <path className="axes-line" d={`M${left} ${top}V${bottom}H${right}`} />
            <text x={(left + right) / 2} y={height - 8} textAnchor="middle" className="axis-title">
              {xTitle}
            </text>
            {stretches.map(({ index, points }, i) => (
              <g key={i} clipPath={`url(#${clip})`}>
                {filled && (
                  <polygon points={[grounded(points[0]), ...points, grounded(points.at(-1)!)].join(" ")} />
                )}
                <polyline
                  points={points.join(" ")}
                  strokeDasharray={index > 0 ? `${8 / index} 4` : undefined}
                />
              </g>
            ))}
          </>
        )}
      </svg>
      <GeometryContext value={geometry}>
        {cursor !== undefined && <Mark x={cursor} />}
        {children}
      </GeometryContext>
    </div>
  );
}
