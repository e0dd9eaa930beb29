import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Outcome } from "../studies/outcome.ts";
import type { Flag, Flags } from "./command.ts";
import { showProgress } from "./progress.ts";
import { countFromFlag } from "./study-flags.ts";
import { perform, type InputOf, type OutputOf, type TaskName } from "./tasks.ts";

const MOST_JOBS = 64;

export const JOBS_FLAG: Readonly<Record<string, Flag>> = {
  jobs: { value: "N", meaning: `Runs at a time, each on a thread: 1 (the default) to ${MOST_JOBS}` },
};

export function jobsFromFlags({ jobs = "1" }: Flags): number {
  return countFromFlag("--jobs", jobs, 1, MOST_JOBS);
}

/** One worker thread. If it dies, its run fails and the next run gets a new one. */
class Thread {
  private worker: Worker | undefined;

  async perform<Name extends TaskName>(name: Name, input: InputOf<Name>): Promise<Outcome<OutputOf<Name>>> {
    try {
      this.worker ??= new Worker(new URL("./worker.js", import.meta.url));
      this.worker.postMessage([name, input], []);
      const [outcome] = await once(this.worker, "message");
      return outcome;
    } catch (error) {
      this.close();
      return { fault: { key: "solver", reason: `its thread failed (${(error as Error).message})` } };
    }
  }

  close(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}

/** Does a task for each input, `jobs` at a time, and gives the outcomes in order. One job needs no thread. */
export async function runJobs<Name extends TaskName>(
  name: Name,
  inputs: readonly InputOf<Name>[],
  jobs: number,
): Promise<Outcome<OutputOf<Name>>[]> {
  const outcomes: Outcome<OutputOf<Name>>[] = Array.from({ length: inputs.length });
  const progress = showProgress(inputs.length);
  const lanes = Math.min(jobs, inputs.length);
  const waiting = inputs.entries();

  async function lane(): Promise<void> {
    const thread = lanes > 1 ? new Thread() : undefined;
    for (const [i, input] of waiting) {
      outcomes[i] = await (thread ? thread.perform(name, input) : perform(name, input));
      progress.advance(outcomes[i].fault !== undefined);
    }
    thread?.close();
  }

  await Promise.all(Array.from({ length: lanes }, lane));
  progress.close();
  return outcomes;
}
