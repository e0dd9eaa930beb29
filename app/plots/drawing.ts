import { isSolid, type Picture } from "./picture.ts";

export type Plotly = typeof import("./plotly.ts").default;

const loaded: { flat?: Plotly; solid?: Plotly } = {};

/** Plotly with the traces that a picture needs. The 3D ones are a download of their own. */
export async function loadPlotly(picture?: Picture): Promise<Plotly> {
  if (picture && isSolid(picture)) return (loaded.solid ??= (await import("./plotly-solid.ts")).default);
  return (loaded.flat ??= (await import("./plotly.ts")).default);
}

/** A main picture is drawn before the small ones. It is urgent unless it is one of a stream. */
export type Rank = "urgent" | "main" | "small";

interface Job {
  draw(): void;
  readonly rank: Rank;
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
    waiting.find(([, { rank }]) => rank !== "small") ??
    (now - mainDrawnAt > REST_MILLISECONDS ? waiting[0] : undefined);
  if (next) {
    const [plot, { draw, rank }] = next;
    const main = rank !== "small";
    jobs.delete(plot);
    draw();
    if (main && mainDrawnAt < 0) requestAnimationFrame(() => setTimeout(drewFirst));
    if (main) mainDrawnAt = performance.now();
  }
  requested = next !== undefined || jobs.size > 0;
  if (requested) requestAnimationFrame(onFrame);
}

/** Drawing and painting in one task would hold the page too long, which only an urgent picture is worth. */
function onFrame(): void {
  if ([...jobs.values()].some(({ rank }) => rank === "urgent")) drawNext();
  else setTimeout(drawNext);
}

/** At most one plot is drawn in an animation frame. A plot that changes again before its turn drops the older picture. */
export function requestDrawing(plot: object, rank: Rank, draw: () => void): void {
  jobs.set(plot, { draw, rank, since: jobs.get(plot)?.since ?? performance.now() });
  if (requested) return;
  requested = true;
  // Nothing has been drawn in this frame, so an urgent picture need not wait for the next.
  if (rank === "urgent") drawNext();
  else requestAnimationFrame(onFrame);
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
