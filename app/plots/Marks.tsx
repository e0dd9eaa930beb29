import { createContext, useContext, type ReactNode } from "react";
import { pixelOf, type Geometry } from "./geometry.ts";

export const GeometryContext = createContext<Geometry | undefined>(undefined);

/** A line at x or at y, or a dot at both. It lies over the plot, so moving it redraws nothing. */
export function Mark({ x, y, light }: { x?: number; y?: number; light?: boolean }): ReactNode {
  const geometry = useContext(GeometryContext);
  if (!geometry) return null;
  const [[left, right], [bottom, top]] = [geometry.x.pixels, geometry.y.pixels];
  const across = x === undefined ? left : pixelOf(geometry.x, x);
  const down = y === undefined ? top : pixelOf(geometry.y, y);
  if (across === undefined || down === undefined) return null;
  const [kind, size] =
    x === undefined
      ? ["level", { width: right - left }]
      : y === undefined
        ? ["upright", { height: bottom - top }]
        : ["dot", {}];
  const style = { transform: `translate(${across}px, ${down}px)`, ...size };
  return <div className={`mark ${kind}${light ? " light" : ""}`} style={style} />;
}
