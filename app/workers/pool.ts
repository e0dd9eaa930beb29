import { LongtailError, type Result, type Scenario } from "../../solver-core/index.ts";
import { Bridge } from "./bridge.ts";
import type { Batch, Wanted } from "./protocol.ts";

export const POOL_SIZE = Math.min(8, Math.max(2, navigator.hardwareConcurrency || 2));

export interface JobOptions extends Wanted {
  readonly signal: AbortSignal;
  readonly onBatch?: (batch: Batch) => void;
  /** The picture under the user's hand: it skips the queue, and may take one worker more than the pool's size. */
  readonly urgent?: boolean;
}

interface Job extends JobOptions {
  readonly scenario: Scenario;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/** The last to rest is the first to work, since its code is the warmest. */
let idle: Bridge[] = [];
let queue: Job[] = [];
let busy = 0;

/** Starts a worker ahead of the first job, so that it loads beside the page. */
export function warmUp(): void {
  if (idle.length + busy === 0) idle.push(new Bridge());
}

function dispatch(): void {
  while (queue.length > 0 && busy < POOL_SIZE + Number(queue[0].urgent ?? false)) {
    idle = idle.filter((bridge) => bridge.alive);
    void work(idle.pop() ?? new Bridge(), queue.shift()!);
  }
}

async function work(bridge: Bridge, job: Job): Promise<void> {
  const { scenario, frames, watch, onBatch = () => {}, signal } = job;
  busy++;
  try {
    const { batch, result, fault } = await bridge.run(scenario, { frames, watch }, onBatch, signal);
    if (!signal.aborted) onBatch(batch);
    if (result) job.resolve(result);
    if (fault) job.reject(new LongtailError(fault.key, fault.reason, fault));
  } catch (error) {
    job.reject(error);
  } finally {
    busy--;
    if (bridge.alive) idle.push(bridge);
    if (idle.length + busy > POOL_SIZE) idle.shift()?.end("was not needed");
    dispatch();
  }
}

/** Solves on a worker. It rejects with a LongtailError, or at once with the signal's reason. */
export function solveInWorker(scenario: Scenario, options: JobOptions): Promise<Result> {
  const { signal, urgent } = options;
  let abort: () => void;
  return new Promise<Result>((resolve, reject) => {
    signal.throwIfAborted();
    const job: Job = { ...options, scenario, resolve, reject };
    abort = () => {
      queue = queue.filter((each) => each !== job);
      reject(signal.reason);
    };
    signal.addEventListener("abort", abort);
    if (urgent) queue.unshift(job);
    else queue.push(job);
    dispatch();
  }).finally(() => signal.removeEventListener("abort", abort));
}
