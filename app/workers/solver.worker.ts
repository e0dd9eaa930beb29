import { expose, releaseProxy, transfer, type Remote } from "comlink";
import { evolve, evolveObserved, LongtailError, type Fault, type Scenario } from "../../solver-core/index.ts";
import { Batcher } from "./batches.ts";
import type { Batch, Outcome, Wanted } from "./protocol.ts";

const SLICE_MILLISECONDS = 8;
const BATCH_MILLISECONDS = 100;

const channel = new MessageChannel();

/** Lets waiting messages in. A timer would add 4 ms to every slice. */
function breathe(): Promise<void> {
  return new Promise((resolve) => {
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(undefined);
  });
}

let cancelled = false;

async function work(
  scenario: Scenario,
  { frames = 0, watch }: Wanted,
  listen: (batch: Batch) => unknown,
): Promise<Outcome> {
  const batcher = new Batcher();
  let [breathed, sent] = [performance.now(), performance.now()];
  let delivery: unknown;
  let ending: Omit<Outcome, "batch"> = {};
  const events = watch
    ? evolveObserved(scenario, watch, SLICE_MILLISECONDS)
    : evolve(scenario, { frames, sliceMilliseconds: SLICE_MILLISECONDS });
  try {
    for await (const event of events) {
      if (event.type === "result") ending = { result: event.result };
      else batcher.add(event);
      const now = performance.now();
      if (ending.result || now - breathed < SLICE_MILLISECONDS) continue;
      if (now - sent >= BATCH_MILLISECONDS) [delivery, sent] = [listen(transfer(...batcher.take())), now];
      await breathe();
      if (cancelled) break;
      breathed = performance.now();
    }
  } catch (error) {
    if (!(error instanceof LongtailError)) throw error;
    ending = { fault: error.fault satisfies Fault };
  }
  // Batches and the outcome travel by different ports, so only this keeps them in order.
  await delivery;
  const [batch, buffers] = batcher.take();
  return transfer({ batch, ...ending }, buffers);
}

const solver = {
  async run(scenario: Scenario, wanted: Wanted, listen: (batch: Batch) => void): Promise<Outcome> {
    cancelled = false;
    try {
      return await work(scenario, wanted, listen);
    } finally {
      (listen as unknown as Remote<typeof listen>)[releaseProxy]();
    }
  },
  cancel(): void {
    cancelled = true;
  },
};

export type Solver = typeof solver;

expose(solver);
