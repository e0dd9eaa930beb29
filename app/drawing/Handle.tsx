import { useContext, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { pixelOf, valueOf, type Ruler } from "../plots/geometry.ts";
import { GeometryContext } from "../plots/Marks.tsx";
import { useSetup } from "../state/session.ts";
import { numeral } from "../ui/format.ts";
import { snap } from "./knots.ts";
import "./drawing.css";

interface Props {
  label: string;
  x: number;
  y: number;
  selected?: boolean;
  onMove(x: number, y: number): void;
  onSelect?(): void;
  onRemove?(): void;
}

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

/** The value under a pixel, or at the nearer end of the axis. */
export function snappedValue(ruler: Ruler, pixel: number): number {
  const held = Math.min(Math.max(...ruler.pixels), Math.max(Math.min(...ruler.pixels), pixel));
  return snap(valueOf(ruler, held)!, ruler.range);
}

/** A point over a plot that moves by pointer, finger or arrow keys. */
export function Handle({ label, x, y, selected, onMove, onSelect, onRemove }: Props): ReactNode {
  const geometry = useContext(GeometryContext);
  const setDragging = useSetup((setup) => setup.setDragging);
  const [left, top] = geometry ? [pixelOf(geometry.x, x), pixelOf(geometry.y, y)] : [];
  if (!geometry || left === undefined || top === undefined) return null;

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const box = currentTarget.closest(".plot")!.getBoundingClientRect();
    onMove(snappedValue(geometry!.x, clientX - box.left), snappedValue(geometry!.y, clientY - box.top));
  }

  function press(event: KeyboardEvent): void {
    if (event.key === "Delete" || event.key === "Backspace") onRemove?.();
    if (!Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    const nudged = (value: number, { range }: Ruler, by: number) =>
      by ? snap(value + (by * (range[1] - range[0])) / 50, range) : value;
    const [across, up] = ARROWS[event.key];
    onMove(nudged(x, geometry!.x, across), nudged(y, geometry!.y, up));
  }

  return (
    <button
      type="button"
      className={selected ? "handle selected" : "handle"}
      style={{ left, top }}
      aria-label={`${label}, at ${numeral(x)} and ${numeral(y)}. Arrow keys move it${onRemove ? ", and Delete removes it" : ""}`}
      onPointerDown={({ currentTarget, pointerId }) => {
        currentTarget.setPointerCapture(pointerId);
        setDragging(true);
        onSelect?.();
      }}
      onPointerMove={drag}
      onLostPointerCapture={() => setDragging(false)}
      onKeyDown={press}
      onFocus={onSelect}
      onDoubleClick={onRemove}
    />
  );
}
