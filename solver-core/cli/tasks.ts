import { solve } from "../run/solve.ts";
import { outcomeOf, type Outcome } from "../studies/outcome.ts";
import { observe } from "../studies/sweep/observe.ts";

/** What a thread can be asked to do. Each takes plain data and gives plain data. */
const TASKS = { solve, observe };

export type TaskName = keyof typeof TASKS;
export type InputOf<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type OutputOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export function perform<Name extends TaskName>(
  name: Name,
  input: InputOf<Name>,
): Promise<Outcome<OutputOf<Name>>> {
  const task = TASKS[name] as (input: InputOf<Name>) => Promise<OutputOf<Name>>;
  return outcomeOf(() => task(input));
}
