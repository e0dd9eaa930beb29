/** Engines word their JSON errors differently and some give no place, so the text is scanned again. */

type Expecting = "value" | "value or ]" | "key" | "key or }" | ":" | "separator";

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

export interface Slip {
  readonly offset: number;
  readonly reason: string;
}

function matchEnd(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function stringEnd(text: string, start: number): number | Slip {
  for (let at = start + 1; at < text.length && text[at] >= " ";) {
    if (text[at] === '"') return at + 1;
    const next = text[at] === "\\" ? matchEnd(ESCAPE, text, at) : at + 1;
    if (next === undefined) return { offset: at, reason: "write a backslash in text as \\\\" };
    at = next;
  }
  return { offset: start, reason: "this text has no closing quote on its line" };
}

function explain(letter: string | undefined, expecting: Expecting, closer: string | undefined): string {
  if (letter === undefined) return "the text ends too soon";
  if ("'“”‘’„".includes(letter)) return 'use straight double quotes (")';
  if ("/#".includes(letter)) return "JSON has no comments";
  if (expecting === "separator")
    return closer ? `a comma or ${closer} is missing` : "there is text after the end";
  if (letter === closer && (expecting === "key" || closer === "]"))
    return `remove the comma before ${letter}`;
  if (expecting === ":") return "a colon is missing";
  if (expecting.startsWith("key")) return "a key in double quotes is expected";
  return "a value is expected (write 0.5, not .5, and put a formula in double quotes)";
}

/** The first place where the text stops being JSON. */
export function findSlip(text: string): Slip {
  const closers: string[] = [];
  let expecting: Expecting = "value";
  for (let at = 0; ;) {
    at = matchEnd(SPACE, text, at)!;
    const [letter, closer] = [text.at(at), closers.at(-1)];
    const wantsValue: boolean = expecting.startsWith("value");
    let end: number | Slip | undefined = at + 1;
    let next: Expecting = "separator";

    if (closer && letter === closer && (expecting === "separator" || expecting.endsWith(closer)))
      closers.pop();
    else if (letter === "," && closer && expecting === "separator") next = closer === "}" ? "key" : "value";
    else if (letter === ":" && expecting === ":") next = "value";
    else if (letter === '"' && expecting.startsWith("key")) [end, next] = [stringEnd(text, at), ":"];
    else if (wantsValue && (letter === "{" || letter === "[")) {
      closers.push(letter === "{" ? "}" : "]");
      next = letter === "{" ? "key or }" : "value or ]";
    } else if (wantsValue) end = letter === '"' ? stringEnd(text, at) : matchEnd(LITERAL, text, at);
    else end = undefined;

    if (typeof end !== "number") return end ?? { offset: at, reason: explain(letter, expecting, closer) };
    [at, expecting] = [end, next];
  }
}
