import { FUNCTIONS, type FunctionDescription } from "../../solver-core/index.ts";

export interface Completion {
  readonly label: string;
  /** The whole formula with the name completed, and where the caret then stands. */
  readonly text: string;
  readonly caret: number;
}

const MOST = 6;
const LAST_WORD = /[\p{L}_][\p{L}\d_]*$/u;

/** The names and functions that start like the word before the caret. */
export function completionsAt(text: string, caret: number, names: readonly string[]): Completion[] {
  const [before, after] = [text.slice(0, caret), text.slice(caret)];
  const word = LAST_WORD.exec(before.slice(-60))?.[0];
  if (!word || names.includes(word) || /^[\p{L}\d_(]/u.test(after)) return [];
  const start = before.slice(0, -word.length);
  const fits = (name: string) => name.toLowerCase().startsWith(word.toLowerCase());
  return [
    ...names.filter(fits).map((name) => ({ label: name, head: name, tail: "" })),
    ...FUNCTIONS.filter(({ name }) => fits(name)).map(({ name, signature }) => ({
      label: signature,
      head: `${name}(`,
      tail: ")",
    })),
  ]
    .slice(0, MOST)
    .map(({ label, head, tail }) => ({
      label,
      text: start + head + tail + after,
      caret: start.length + head.length,
    }));
}

/** The function whose name the caret touches, or else the innermost whose brackets it is in. */
export function functionAt(text: string, caret: number): FunctionDescription | undefined {
  const named = (end: number) => {
    const word = LAST_WORD.exec(text.slice(Math.max(0, end - 60), end))?.[0].toLowerCase();
    return FUNCTIONS.find(({ name }) => name === word);
  };
  let found = named(caret + /^\w*/.exec(text.slice(caret))![0].length);
  for (let i = caret - 1, depth = 0; i >= 0 && !found; i--) {
    if (text[i] === ")") depth++;
    if (text[i] === "(" && depth === 0) found = named(i);
    else if (text[i] === "(") depth--;
  }
  return found;
}
