import type { CheckedScenario, Mesh, ProbeRecord, Result, Warning } from "../../solver-core/index.ts";
import { solveInWorker } from "../workers/pool.ts";
import type { Progress, Still } from "../workers/protocol.ts";

/** A run's frames so far. A longer film is a new object that shares its stills with the shorter one. */
export interface Film {
  readonly checked: CheckedScenario;
  readonly mesh: Mesh;
  /** At least one. */
  readonly stills: readonly Still[];
  /** The probes, and last an ordinary equation's own solution. */
  readonly records: readonly ProbeRecord[];
  /** There once the run has ended well. */
  readonly result?: Result;
}

export interface Shooting {
  readonly film: Film | undefined;
  readonly progress: Progress;
  readonly warnings: readonly Warning[];
}

/** All frames together hold about this many numbers at most. */
const FILM_VALUES = 16e6;

function framesFor({ problem }: CheckedScenario): number {
  const values = problem.axes.reduce((count, axis) => count * (axis.intervals + 1), problem.fields.length);
  const fitting = Math.floor(FILM_VALUES / (problem.exact.size > 0 ? 4 * values : values));
  return Math.max(4, Math.min(problem.axes.length > 1 ? 100 : 150, fitting));
}

/** Solves on a worker and gathers the frames. */
export async function shoot(
  checked: CheckedScenario,
  options: { signal: AbortSignal; urgent?: boolean; onProgress?: (shooting: Shooting) => void },
): Promise<Film> {
  let film: Film | undefined;
  let warnings: readonly Warning[] = [];
  const result = await solveInWorker(checked.scenario, {
    ...options,
    frames: framesFor(checked),
    onBatch(batch) {
      const mesh = film?.mesh ?? batch.mesh;
      if (mesh && batch.records) {
        film = { checked, mesh, stills: [...(film?.stills ?? []), ...batch.stills], records: batch.records };
      }
      if (batch.warnings.length > 0) warnings = [...warnings, ...batch.warnings];
      const progress = batch.progress ?? { phase: "Stepping", fraction: film ? reachOf(film) : 0 };
      options.onProgress?.({ film, progress, warnings });
    },
  });
  return { ...film!, result };
}

/** The share of the time axis that a film covers. */
export function reachOf({ checked, stills }: Film): number {
  const { time } = checked.problem;
  return time ? (stills.at(-1)!.t - time.start) / time.length : 1;
}

/** The time at a position from 0 to 1. */
export function timeAt({ checked }: Film, position: number): number {
  const { time } = checked.problem;
  return time ? time.start + position * time.length : 0;
}

/** The still nearest to a time. */
export function stillAt({ stills }: Film, t: number): Still {
  const after = stills.findIndex((still) => still.t >= t);
  if (after <= 0) return stills.at(after)!;
  return t - stills[after - 1].t < stills[after].t - t ? stills[after - 1] : stills[after];
}
