// Errors for what people commonly type and the grammar refuses, each with its possible readings.
import type { LongtailError } from "../errors.ts";
import { nearest } from "../nearest.ts";
import { FUNCTIONS, functionNamed } from "./functions.ts";
import { quote } from "./names.ts";
import type { Source } from "./source.ts";
import type { Token } from "./tokens.ts";
import type { Name, Span, Tree } from "./tree.ts";

/** For a comma between digits, as in 0,5. */
export function decimalComma(source: Source, comma: Token): LongtailError | undefined {
  const [from, to] = comma.span;
  let start = from;
  while (start > 0 && /\d/.test(source.text[start - 1])) start--;
  const whole = source.text.slice(start, from);
  const fraction = /^\d*/.exec(source.text.slice(to))![0];
  if (!whole || !fraction) return undefined;
  const span: Span = [start, to + fraction.length];
  const decimal = `${whole}.${fraction}`;
  if (fraction.length === 3 && Number(whole) > 0) return source.ambiguity(span, [decimal, whole + fraction]);
  return source.error(
    `${quote(source.slice(span))} can be read as the number ${decimal} or as the two values ${whole} and ${fraction}: ` +
      `write ${quote(decimal)}, or keep one of the two`,
    span,
    [decimal],
  );
}

/** For a token that cannot follow a complete expression. */
export function strayToken(source: Source, token: Token, previous: Token): LongtailError {
  const typed = quote(source.slice(token.span));
  switch (token.text) {
    case ",":
      return (
        decimalComma(source, token) ??
        source.error("a comma belongs only between the arguments of a function", token.span)
      );
    case "=":
      return source.error(
        '"=" has no meaning here: write only the right-hand side, or "==" to compare',
        token.span,
        ["=="],
      );
    case "!":
      return source.error("write gamma(n + 1) for the factorial of n", token.span);
    case ")":
    case "]":
    case "}":
      return source.error(`${typed} has no opening bracket to match`, token.span);
    default:
      return source.error(`${typed} cannot follow ${quote(source.slice(previous.span))}`, token.span);
  }
}

/** For 2 3 or x 2. */
export function numberAfterFactor(source: Source, factor: Tree, number: Token): LongtailError {
  const [left, right] = [source.slice(factor.span), source.slice(number.span)];
  const span: Span = [factor.span[0], number.span[1]];
  if (factor.kind !== "number") return source.ambiguity(span, [`${left}*${right}`, `${left}^${right}`]);
  if (Number.isFinite(Number(left + right)))
    return source.ambiguity(span, [`${left}*${right}`, left + right]);
  return source.error(
    `${quote(source.slice(span))} is not one number: put an operator between the two`,
    span,
  );
}

/** For sin^2(x) and sin^-1(x). */
export function raisedFunction(source: Source, name: Token, power: string, argument: Tree): LongtailError {
  const typed = source.slice(name.span);
  const inner = source.slice(argument.span);
  const call = typed + (argument.kind === "group" ? inner : `(${inner})`);
  const span: Span = [name.span[0], argument.span[1]];
  const inverse = functionNamed(`a${name.text}`)?.name;
  if (power === "2") return source.ambiguity(span, [`${call}^2`, `${typed}(${call})`]);
  if (/^[({]?[-−]1[)}]?$/.test(power) && inverse) {
    return source.ambiguity(span, [inverse + call.slice(typed.length), `${call}^-1`]);
  }
  const fix = `${call}^${power}`;
  return source.error(`put the power after the argument: write ${quote(fix)}`, span, [fix]);
}

/** Known names that spell `word` when run together: xt is x and t, and sinx is sin and x. */
function unglue(word: string, known: readonly string[]): string | undefined {
  if (word.length > 24) return undefined;
  // readings[i] reads the word from its i-th letter on.
  const readings: (string | undefined)[] = [];
  for (let i = word.length - 1; i >= 0; i--) {
    if (known.includes(word.slice(i))) readings[i] = word.slice(i);
    for (let j = word.length - 1; j > i && readings[i] === undefined; j--) {
      const [head, rest] = [word.slice(i, j), readings[j]];
      if (rest === undefined) continue;
      if (functionNamed(head)?.arity[1] === 1) readings[i] = `${head}(${rest})`;
      else if (known.includes(head)) readings[i] = `${head}*${rest}`;
    }
  }
  return readings[0];
}

export function unknownName(source: Source, use: Name, known: readonly string[]): LongtailError {
  const { name, span } = use;
  const before = source.text.slice(0, span[0]).trimEnd();
  const after = source.text.slice(span[1]).trimStart();
  const called = after.startsWith("(");
  const close = nearest(name, called ? [...FUNCTIONS.map((entry) => entry.name), ...known] : known);
  let product = unglue(name, known);
  if (product && /(?:[/^]|\*\*)[-\s]*$/.test(before.slice(-8))) product = `(${product})`;
  // In xt, dropping a letter is a poorer guess than the product.
  const guesses = [product, product && close && close.length < name.length ? undefined : close].filter(
    (guess) => guess !== undefined,
  );
  const advice =
    guesses.length > 0
      ? `did you mean ${guesses.map(quote).join(" or ")}?`
      : called
        ? "there is no such function, and nothing defines it"
        : "define it, or check its spelling";
  return source.error(`unknown name ${quote(source.slice(span))}: ${advice}`, span, guesses, {
    unknownName: name,
  });
}
