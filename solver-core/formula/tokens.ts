import { canonicalName, isKeyword, NAME, quote } from "./names.ts";
import type { Source } from "./source.ts";
import type { Span } from "./tree.ts";

export interface Token {
  readonly kind: "number" | "name" | "symbol" | "superscript" | "end";
  /** The plain spelling of what was typed. */
  readonly text: string;
  readonly span: Span;
}

const SPELLINGS = new Map(
  Object.entries({
    "^": "** .^",
    "*": ".* × · ⋅ ∙ • ∗",
    "/": "./ ÷ ∕ ⁄",
    "-": "− – — ‐ ‑",
    "<=": "≤ ⩽",
    ">=": "≥ ⩾",
    "!=": "≠ ~= !== <>",
    "==": "===",
    and: "&& & ∧",
    or: "|| ∨",
    "!": "~ ¬",
    "(": "（",
    ")": "）",
    ",": "，",
  }).flatMap(([plain, others]) => others.split(" ").map((other) => [other, plain] as const)),
);
const SYMBOLS = new Set("+ - * / ^ ( ) [ ] { } , < <= > >= == != ! √ =".split(" "));

const SPACE = /[\s\u200b\u2060-\u2062]+/y;
const NUMBER = /(?:\d+(?:\.(?![*/^])\d*)?|\.\d+)(?:[eE][-+−]?\d+)?/y;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const LIBRARY = /(?:np|numpy|math|Math|scipy\.special|special|sp)\.(?=[A-Za-z])/y;
const WORD = new RegExp(NAME, "uy");

const HINTS = new Map([
  ["|", "write abs(v) for an absolute value, and or between conditions"],
  ["\\", "write formulas plainly, as in sin(pi*x)/2, not in LaTeX"],
  ["%", "write a - b*floor(a/b) for a remainder"],
  ["?", "write if(c, a, b) for a choice"],
  [";", "put commas between arguments, and nothing at the end"],
  ["°", "angles are in radians"],
]);

export function tokenize(source: Source): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  };

  function read(): [Token["kind"], string] {
    const number = take(NUMBER);
    if (number) return ["number", number.replace("−", "-")];
    const raised = take(SUPERSCRIPT);
    if (raised) return ["superscript", raised.normalize("NFKC").replace("−", "-")];
    take(LIBRARY);
    const word = take(WORD);
    if (word) {
      const name = canonicalName(word);
      return isKeyword(name) ? ["symbol", name.toLowerCase()] : ["name", name];
    }
    for (const length of [3, 2, 1]) {
      const typed = text.slice(at, at + length);
      const symbol = SYMBOLS.has(typed) ? typed : SPELLINGS.get(typed);
      if (symbol) {
        at += typed.length;
        return ["symbol", symbol];
      }
    }
    const [character] = text.slice(at, at + 2);
    const hint = HINTS.get(character) ?? "remove it";
    throw source.error(`${quote(character)} has no meaning here: ${hint}`, [at, at + character.length]);
  }

  for (take(SPACE); at < text.length; take(SPACE)) {
    const from = at;
    const [kind, plain] = read();
    tokens.push({ kind, text: plain, span: [from, at] });
  }
  tokens.push({ kind: "end", text: "", span: [at, at] });
  return tokens;
}
