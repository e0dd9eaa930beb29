import { useSetup } from "./session.ts";
import { viewFlag, viewNumber, viewWord } from "./view.ts";

type Pair<Value> = readonly [Value, (value: Value) => void];

/** A choice that the link holds. The first word is the default, which the link leaves out. */
export function useViewWord<Word extends string>(path: string, words: readonly Word[]): Pair<Word> {
  const setView = useSetup((setup) => setup.setView);
  const word = useSetup(({ scenario }) => viewWord(scenario, path, words));
  return [word, (next) => setView({ [path]: next === words[0] ? undefined : next })];
}

export function useViewFlag(path: string, fallback = false): Pair<boolean> {
  const setView = useSetup((setup) => setup.setView);
  const flag = useSetup(({ scenario }) => viewFlag(scenario, path, fallback));
  return [flag, (next) => setView({ [path]: next === fallback ? undefined : next })];
}

export function useViewNumber(path: string, fallback: number): Pair<number> {
  const setView = useSetup((setup) => setup.setView);
  const number = useSetup(({ scenario }) => viewNumber(scenario, path) ?? fallback);
  return [number, (next) => setView({ [path]: next === fallback ? undefined : next })];
}
