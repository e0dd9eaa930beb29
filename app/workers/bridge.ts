import { proxy, wrap, type Remote } from "comlink";
import { LongtailError, type Scenario } from "../../solver-core/index.ts";
import type { Batch, Outcome, Wanted } from "./protocol.ts";
import type { Solver } from "./solver.worker.ts";

/** A cancelled run gets this long to let go of its worker, whose compiled code is worth keeping. */
const GRACE_MILLISECONDS = 400;
/** A run reports ten times a second. Ticks are counted, not timed, since a laptop may sleep. */
const SILENT_SECONDS = 30;

/** One worker, with one run at a time. */
export class Bridge {
  alive = true;
  private readonly worker = new Worker(new URL("./solver.worker.ts", import.meta.url), { type: "module" });
  private readonly solver: Remote<Solver> = wrap(this.worker);
  /** Comlink never settles a call to a dead worker, so this does. */
  private abandon: ((cause: string) => void) | undefined;

  constructor() {
    this.worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.end(event.message ? `crashed (${event.message})` : "could not be loaded: check the connection");
    });
  }

  end(cause: string): void {
    this.alive = false;
    this.worker.terminate();
    this.abandon?.(cause);
  }

  /** Settles when the worker is free or dead, which after an abort takes a slice or the grace period. */
  run(
    scenario: Scenario,
    wanted: Wanted,
    listen: (batch: Batch) => void,
    signal: AbortSignal,
  ): Promise<Outcome> {
    let silence = 0;
    let grace: number | undefined;
    const watch = window.setInterval(() => {
      if (++silence >= SILENT_SECONDS) this.end(`did not answer for ${SILENT_SECONDS} seconds`);
    }, 1000);
    const cancel = (): void => {
      void this.solver.cancel();
      grace = window.setTimeout(() => this.end("did not stop"), GRACE_MILLISECONDS);
    };
    signal.addEventListener("abort", cancel);

    return new Promise<Outcome>((resolve, reject) => {
      this.abandon = (cause) =>
        reject(new LongtailError("solver", `${cause}. It has been replaced, and your set-up is unchanged`));
      const hear = proxy((batch: Batch) => {
        silence = 0;
        if (!signal.aborted) listen(batch);
      });
      // A worker remembers a failed import, so after any unforeseen error only a new one can try again.
      this.solver
        .run(scenario, wanted, hear)
        .then(resolve, (error: Error) => this.end(`failed (${error.message})`));
    }).finally(() => {
      this.abandon = undefined;
      clearInterval(watch);
      clearTimeout(grace);
      signal.removeEventListener("abort", cancel);
    });
  }
}
