import type { PlotlyHTMLElement } from "plotly.js";
import { useEffect, useRef, useState, type MouseEvent, type ReactNode } from "react";
import { useTheme } from "../state/theme.ts";
import { cancelDrawing, loadPlotly, markBehind, requestDrawing, type Plotly, type Rank } from "./drawing.ts";
import { figureOf } from "./figure.ts";
import { geometryOf, onContextLoss, valueOf, type Geometry } from "./geometry.ts";
import { Legend } from "./Legend.tsx";
import { GeometryContext } from "./Marks.tsx";
import { isSolid, type Picture } from "./picture.ts";
import { useShown } from "./shown.ts";
import { useSize } from "./use-size.ts";
import { loseWebGl } from "./webgl.ts";
import "./plots.css";

const CONFIG = { displayModeBar: false, doubleClick: false, showTips: false, scrollZoom: false } as const;

const USUAL_FONT_PIXELS = 14;

interface Props {
  /** Keep it the same object while it has not changed. */
  picture: Picture;
  /** What it shows, for those who cannot see it. */
  summary: string;
  /** It is drawn before the others. */
  main?: boolean;
  /** More pictures are on their way, so this one need not hurry. */
  streaming?: boolean;
  /** A click inside the axes. */
  onPick?(x: number, y: number): void;
  /** Marks. */
  children?: ReactNode;
}

/** Zoom and camera last as long as the axes mean the same. */
const viewKey = (picture: Picture): string =>
  JSON.stringify([picture.kind, picture.x, picture.y.title, picture.y.log]);

export function Plot({ picture, summary, main, streaming, onPick, children }: Props): ReactNode {
  const [frame, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const drawn = useRef<{ plotly?: Plotly; catchUp?(): void }>({});
  const { width, height } = useSize(frame);
  const theme = useTheme();
  const [geometry, setGeometry] = useState<Geometry>();
  const [failure, setFailure] = useState<unknown>();
  const [resets, setResets] = useState(0);
  const [zoomedIn, setZoomedIn] = useState<string>();
  const uirevision = `${viewKey(picture)} ${resets}`;
  const rank: Rank = !main ? "small" : streaming ? "main" : "urgent";
  useShown(frame, picture);
  if (failure) throw failure;

  useEffect(() => {
    const [element, state] = [canvas.current as unknown as PlotlyHTMLElement, drawn.current];
    const measure = () =>
      setGeometry((old) =>
        JSON.stringify(old) === JSON.stringify(geometryOf(element)) ? old : geometryOf(element),
      );
    let current = true;

    async function draw(plotly: Plotly): Promise<void> {
      const { catchUp, plotly: before } = state;
      state.catchUp = undefined;
      try {
        if (width === 0 || height === 0) return;
        const { data, layout } = figureOf(
          picture,
          theme,
          Number.parseFloat(getComputedStyle(element).fontSize) / USUAL_FONT_PIXELS,
        );
        // A finger on a flat plot should scroll the page.
        const fixed = !isSolid(picture) && matchMedia("(pointer: coarse)").matches;
        state.plotly = plotly;
        const placed = { ...layout, width, height, uirevision, ...(fixed && { dragmode: false as const }) };
        await plotly.redraw(element, { data, layout: placed }, CONFIG);
        measure();
        onContextLoss(element, loseWebGl);
        if (before || !element.isConnected) return;
        element.on("plotly_relayout", () => {
          setZoomedIn(String(element.layout.uirevision));
          measure();
        });
      } finally {
        catchUp?.();
      }
    }

    state.catchUp ??= markBehind();
    loadPlotly(picture).then(
      (plotly) => current && requestDrawing(element, rank, () => void draw(plotly).catch(setFailure)),
      setFailure,
    );
    return () => void (current = false);
  }, [canvas, picture, theme, width, height, uirevision, rank]);

  useEffect(() => {
    const [element, state] = [canvas.current!, drawn.current];

    return () => {
      cancelDrawing(element);
      state.catchUp?.();
      state.plotly?.purge(element);
      state.plotly = state.catchUp = undefined;
    };
  }, [canvas]);

  function pick({ clientX, clientY }: MouseEvent): void {
    if (!geometry || isSolid(picture)) return;
    const { left, top } = frame.current!.getBoundingClientRect();
    const [x, y] = [valueOf(geometry.x, clientX - left), valueOf(geometry.y, clientY - top)];
    if (x !== undefined && y !== undefined) onPick?.(x, y);
  }

  return (
    <>
      <Legend picture={picture} />
      <div ref={frame} className="plot">
        <div ref={canvas} className="plot-canvas" role="img" aria-label={summary} onClick={pick} />
        <GeometryContext value={isSolid(picture) ? undefined : geometry}>{children}</GeometryContext>
        {zoomedIn === uirevision && (
          <button type="button" className="reset-view" onClick={() => setResets(resets + 1)}>
            Reset view
          </button>
        )}
      </div>
    </>
  );
}
