import type { Warning } from "../problem/report.ts";
import type { Scenario } from "../problem/scenario.ts";
import { checkScenario } from "../scenario/check.ts";
import type { Result } from "./result.ts";
import { Run, type Frame, type RunProgress } from "./run.ts";

export type RunEvent =
  | Frame
  | RunProgress
  | { readonly type: "warning"; readonly warning: Warning }
  | { readonly type: "result"; readonly result: Result };

export interface EvolveOptions {
  /** The most frames after the first, however many steps there are; 0 for none. */
  readonly frames?: number;
  /** Spreads the frames evenly in log t, over this many decades before the end. */
  readonly decades?: number;
  /** An event comes about this often, so that the caller can stop or let other work in. */
  readonly sliceMilliseconds?: number;
}

/** A run as a stream of events, the last of which holds the result. Leaving the loop ends the run. */
export async function* evolve(
  scenario: Scenario,
  { frames = 100, decades, sliceMilliseconds = 50 }: EvolveOptions = {},
): AsyncGenerator<RunEvent, void> {
  const started = performance.now();
  const checked = checkScenario(scenario);
  const checking = (performance.now() - started) / 1000;
  const plain = await checked.scheme.load();
  const scheme = checked.auto
    ? await (await import("./auto-source.ts")).withAutoSource(checked, plain)
    : plain;
  const run = new Run(checked, scheme(checked.problem), frames, decades);

  let told = 0;
  while (!run.finished) {
    let event: RunEvent | undefined;
    try {
      event = run.advance(sliceMilliseconds);
    } finally {
      // A warning often explains a failure, so it comes first.
      while (told < run.warnings.length) yield { type: "warning", warning: run.warnings[told++] };
    }
    if (event) yield event;
  }
  const result = run.result();
  yield { type: "result", result: { ...result, seconds: result.seconds + checking } };
}

/** The final state. It rejects with a LongtailError if the scenario is refused or the run fails. */
export async function solve(scenario: Scenario): Promise<Result> {
  for await (const event of evolve(scenario, { frames: 0, sliceMilliseconds: Infinity })) {
    if (event.type === "result") return event.result;
  }
  throw new Error("The run ended without a result.");
}
