import { isSolid, type Picture } from "./picture.ts";

export type Plotly = typeof import("./plotly.ts").default;

/** Plotly with the traces that a picture needs. The 3D ones are a download of their own. */
export async function loadPlotly(picture?: Picture): Promise<Plotly> {
  return (await (picture && isSolid(picture) ? import("./plotly-solid.ts") : import("./plotly.ts"))).default;
}

interface Job {
  draw(): void;
  readonly main: boolean;
  readonly since: number;
}

/** A small picture waits this long at most while the main one keeps changing. */
const LONGEST_WAIT_MILLISECONDS = 400;

const jobs = new Map<object, Job>();
let requested = false;
let drewFirst: () => void;

export const firstDrawing = new Promise<void>((resolve) => (drewFirst = resolve));

function drawOne(now: number): void {
  const waiting = [...jobs];
  const overdue = waiting.find(([, job]) => now - job.since > LONGEST_WAIT_MILLISECONDS);
  const [plot, job] = overdue ?? waiting.find(([, { main }]) => main) ?? waiting[0] ?? [];
  jobs.delete(plot);
  requested = jobs.size > 0;
  if (requested) requestAnimationFrame(drawOne);
  job?.draw();
  drewFirst();
}

/** One plot is drawn in each animation frame. A plot that changes again before its turn drops the older picture. */
export function requestDrawing(plot: object, main: boolean, draw: () => void): void {
  jobs.set(plot, { draw, main, since: jobs.get(plot)?.since ?? performance.now() });
  if (!requested) requestAnimationFrame(drawOne);
  requested = true;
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
