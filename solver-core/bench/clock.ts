import type { Scenario } from "../problem/scenario.ts";
import { solve } from "../run/solve.ts";

/**
 * Milliseconds of work since the call. The wall's time also counts other programs, and the process's CPU time
 * also counts the compiler's threads, so the lesser of the two is the nearer.
 */
export function stopwatch(): () => number {
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(cpu);
    return Math.min(performance.now() - wall, (user + system) / 1000);
  };
}

const ROUNDS = 7;
const ROUND_MILLISECONDS = 30;

/** Milliseconds for one call, in the best of several rounds. */
export function timeCall(work: () => void): number {
  let [best, calls] = [Infinity, 1];
  for (let round = 0; round < ROUNDS;) {
    const elapsed = stopwatch();
    for (let call = 0; call < calls; call++) work();
    const time = elapsed();
    if (time < ROUND_MILLISECONDS) calls *= 2;
    else [best, round] = [Math.min(best, time / calls), round + 1];
  }
  return best;
}

/** The best milliseconds for each scenario. They take turns, so that none alone pays for warming up. */
export async function timeSolves(scenarios: readonly Scenario[], rounds = 2): Promise<number[]> {
  const best = scenarios.map(() => Infinity);
  for (let round = 0; round < rounds; round++)
    for (const [i, scenario] of scenarios.entries()) {
      const elapsed = stopwatch();
      await solve(scenario);
      best[i] = Math.min(best[i], elapsed());
    }
  return best;
}
