import { availableParallelism } from "node:os";
import { runJobs } from "../cli/jobs.ts";
import { LongtailError } from "../errors.ts";
import { atLeast, milliseconds, type Section } from "./figure.ts";
import { problemOf } from "./problems.ts";

const RUNS = 64;
/** The two take turns, since a shared machine's speed drifts. */
const ROUNDS = 3;

/** By the wall's clock, with the start of the threads. */
async function timeSweep(jobs: number): Promise<number> {
  const scenarios = Array.from({ length: RUNS }, (_, run) =>
    problemOf("mobile-immobile", { x: 1000, t: 2000 }, { inputs: { order: `${0.2 + run / 100} + 0.1*x*t` } }),
  );
  const started = performance.now();
  const outcomes = await runJobs("solve", scenarios, jobs);
  for (const { fault } of outcomes) if (fault) throw new LongtailError(fault.key, fault.reason);
  return performance.now() - started;
}

export const sweep: Section = {
  title: "Threads",
  async *measure() {
    const name = `A sweep of ${RUNS} runs, two threads over one`;
    if (availableParallelism() < 2) return yield { name, detail: "skipped: one core" };
    let [one, two] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      one = Math.min(one, await timeSweep(1));
      two = Math.min(two, await timeSweep(2));
    }
    yield {
      name,
      value: one / two,
      target: atLeast(1.7),
      detail: `${milliseconds(two)} against ${milliseconds(one)}`,
    };
  },
};
