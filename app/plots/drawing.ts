import { isSolid, type Picture } from "./picture.ts";

export type Plotly = typeof import("./plotly.ts").default;

const loaded: { flat?: Plotly; solid?: Plotly } = {};

/** Plotly with the traces that a picture needs. The 3D ones are a download of their own. */
export async function loadPlotly(picture?: Picture): Promise<Plotly> {
  if (picture && isSolid(picture)) return (loaded.solid ??= (await import("./plotly-solid.ts")).default);
  return (loaded.flat ??= (await import("./plotly.ts")).default);
}

interface Job {
  draw(): void;
  readonly main: boolean;
  readonly since: number;
}

/** Small pictures wait until the main one has rested this long, so as not to stand in the way of its next change. */
const REST_MILLISECONDS = 80;
/** But no longer than this. */
const LONGEST_WAIT_MILLISECONDS = 500;

const jobs = new Map<object, Job>();
let requested = false;
let mainDrawnAt = -Infinity;
let drewFirst: () => void;

/** Settles once a main picture has been painted. */
export const firstDrawing = new Promise<void>((resolve) => (drewFirst = resolve));

function drawNext(): void {
  const [now, waiting] = [performance.now(), [...jobs]];
  const next =
    waiting.find(([, { since }]) => now - since > LONGEST_WAIT_MILLISECONDS) ??
    waiting.find(([, { main }]) => main) ??
    (now - mainDrawnAt > REST_MILLISECONDS ? waiting[0] : undefined);
  if (next) {
    const [plot, { draw, main }] = next;
    jobs.delete(plot);
    draw();
    if (main && mainDrawnAt < 0) requestAnimationFrame(() => setTimeout(drewFirst));
    if (main) mainDrawnAt = performance.now();
  }
  requested = next !== undefined || jobs.size > 0;
  if (requested) requestAnimationFrame(drawNext);
}

/** At most one plot is drawn in an animation frame. A plot that changes again before its turn drops the older picture. */
export function requestDrawing(plot: object, main: boolean, draw: () => void): void {
  jobs.set(plot, { draw, main, since: jobs.get(plot)?.since ?? performance.now() });
  if (requested) return;
  requested = true;
  // Nothing has been drawn in this frame, so the main picture need not wait for the next.
  if (main) drawNext();
  else requestAnimationFrame(drawNext);
}

export function cancelDrawing(plot: object): void {
  jobs.delete(plot);
}

const behind = new Set<Promise<void>>();

/** Notes that a plot is behind its picture, until the function returned is called. */
export function markBehind(): () => void {
  let catchUp!: () => void;
  const promise = new Promise<void>((resolve) => (catchUp = resolve));
  behind.add(promise);
  return () => {
    behind.delete(promise);
    catchUp();
  };
}

/** Settles when each plot that is behind now has been drawn. */
export async function plotsDrawn(): Promise<void> {
  await Promise.resolve();
  await Promise.all(behind);
}
