import { LongtailError } from "../errors.ts";
import { type FunctionDescription, functionNamed } from "./functions.ts";
import { MAX_FORMULA_LENGTH, MAX_FORMULA_NESTING } from "./limits.ts";
import { canonicalName, nameProblem, quote, VARIABLES } from "./names.ts";
import { decimalComma, numberAfterFactor, raisedFunction, strayToken, unknownName } from "./slips.ts";
import { Source } from "./source.ts";
import { type Token, tokenize } from "./tokens.ts";
import type { Link, Operator, Span, Tree } from "./tree.ts";

export interface ParseOptions {
  /** The key that errors name. */
  readonly key?: string;
  /** Names that are defined, so that `Gamma` is not taken for the function. */
  readonly names?: Iterable<string>;
}

const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="];
const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

function chain(first: Tree, links: readonly Link[]): Tree {
  if (links.length === 0) return first;
  return { kind: "chain", first, links, span: [first.span[0], links.at(-1)!.operand.span[1]] };
}

function unsigned(tree: Tree): Tree {
  return tree.kind === "negate" ? unsigned(tree.operand) : tree;
}

/** Recursive descent, from the loosest operator to the tightest. */
class Parser {
  private readonly source: Source;
  private readonly defined: ReadonlySet<string>;
  private readonly tokens: readonly Token[];
  private position = 0;
  private nesting = 0;

  constructor(source: Source, defined: ReadonlySet<string>) {
    this.source = source;
    this.defined = defined;
    this.tokens = tokenize(source);
  }

  formula(): Tree {
    const tree = this.expression();
    if (this.next.kind !== "end") throw strayToken(this.source, this.next, this.previous);
    return tree;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private get previous(): Token {
    return this.tokens[this.position - 1];
  }

  private accept(...symbols: string[]): Token | undefined {
    return this.next.kind === "symbol" && symbols.includes(this.next.text)
      ? this.tokens[this.position++]
      : undefined;
  }

  private since(start: Token | Tree): Span {
    return [start.span[0], this.previous.span[1]];
  }

  private nested(parse: () => Tree): Tree {
    if (++this.nesting > MAX_FORMULA_NESTING) {
      throw this.source.error(
        `the formula is nested more than ${MAX_FORMULA_NESTING} deep: give its inner parts names`,
        this.next.span,
      );
    }
    const tree = parse();
    this.nesting--;
    return tree;
  }

  private run(symbols: string[], operand: () => Tree): Tree {
    const first = operand();
    const links: Link[] = [];
    while (this.accept(...symbols))
      links.push({ operator: this.previous.text as Operator, operand: operand() });
    return chain(first, links);
  }

  private expression(): Tree {
    return this.run(["or"], () => this.run(["and"], () => this.negation()));
  }

  private negation(): Tree {
    const not = this.accept("not");
    if (!not) return this.comparison();
    return { kind: "not", operand: this.nested(() => this.negation()), span: this.since(not) };
  }

  private comparison(): Tree {
    const left = this.sum();
    const sign = this.accept(...COMPARISONS);
    if (!sign) return left;
    const right = this.sum();
    const pair = this.source.slice(this.since(left));
    if (this.accept(...COMPARISONS)) {
      const rest = this.source.slice([right.span[1], this.sum().span[1]]);
      throw this.source.ambiguity(this.since(left), [
        `${pair} and ${this.source.slice(right.span)}${rest}`,
        `(${pair})${rest}`,
      ]);
    }
    if (left.kind === "not") {
      // C negates the left side, and Python the comparison.
      const rest = this.source.slice([left.span[1], right.span[1]]);
      throw this.source.ambiguity(this.since(left), [
        `!(${pair.slice(1)})`,
        `(${this.source.slice(left.span)})${rest}`,
      ]);
    }
    return chain(left, [{ operator: sign.text as Operator, operand: right }]);
  }

  private sum(): Tree {
    return this.run(["+", "-"], () => this.product());
  }

  private startsFactor(): boolean {
    const { kind, text } = this.next;
    return kind === "name" || CLOSERS.has(text) || text === "√";
  }

  private product(): Tree {
    const first = this.unary();
    const links: Link[] = [];
    for (;;) {
      const last = links.at(-1)?.operand ?? first;
      if (this.accept("*", "/")) {
        links.push({ operator: this.previous.text as Operator, operand: this.unary() });
      } else if (this.next.kind === "number") {
        throw numberAfterFactor(this.source, unsigned(last), this.next);
      } else if (!this.startsFactor()) {
        return chain(first, links);
      } else if (links.at(-1)?.operator === "/") {
        throw this.unclearReach(first, last);
      } else {
        links.push({ operator: "*", operand: this.unary(), implicit: true });
      }
    }
  }

  /** In 1/2x, e^2x and √2x, the factors that come next may or may not belong to `operand`. */
  private unclearReach(start: Token | Tree, operand: Tree): LongtailError {
    const { source } = this;
    const from = this.next;
    while (this.startsFactor()) this.unary();
    const head = source.slice([start.span[0], operand.span[0]]);
    const [inner, rest] = [source.slice(operand.span), source.slice(this.since(from))];
    return source.ambiguity(this.since(start), [`(${head}${inner})*${rest}`, `${head}(${inner}*${rest})`]);
  }

  private unary(): Tree {
    return this.nested(() => {
      const sign = this.accept("-", "+", "!", "√");
      if (!sign) return this.power();
      const operand = this.unary();
      const span = this.since(sign);
      if (sign.text === "+") return { ...operand, span };
      if (sign.text !== "√") return { kind: sign.text === "-" ? "negate" : "not", operand, span };
      if (operand.kind !== "group" && this.startsFactor() && this.next.text !== "√")
        throw this.unclearReach(sign, operand);
      return { kind: "call", name: "sqrt", args: [operand], span };
    });
  }

  private power(): Tree {
    const base = this.atom();
    if (this.next.kind === "superscript") {
      const exponent = this.number();
      return { kind: "power", base, exponent, span: this.since(base) };
    }
    if (!this.accept("^")) return base;
    const exponent = this.unary();
    if (this.startsFactor() && !this.endsExponent(base, exponent)) throw this.unclearReach(base, exponent);
    return { kind: "power", base, exponent, span: this.since(base) };
  }

  /** Nobody means a longer exponent by x^2 y or x^2(1-x), but many do by e^2x or e^-k t. */
  private endsExponent(base: Tree, exponent: Tree): boolean {
    if (exponent.kind === "group") return true;
    if (base.kind === "number" || (base.kind === "name" && base.name.toLowerCase() === "e")) return false;
    const spaced = this.next.span[0] > this.previous.span[1];
    return spaced || (exponent.kind === "number" && this.next.kind === "symbol");
  }

  private number(): Tree {
    const { text, span } = this.tokens[this.position++];
    const value = Number(text);
    if (!Number.isFinite(value))
      throw this.source.error(`${quote(text)} is too large: numbers end near 1e308`, span);
    return { kind: "number", value, span };
  }

  private atom(): Tree {
    const token = this.next;
    if (token.kind === "number") return this.number();
    if (token.kind === "name") {
      this.position++;
      const called = this.defined.has(token.text) ? undefined : functionNamed(token.text);
      return called ? this.call(token, called) : { kind: "name", name: token.text, span: token.span };
    }
    if (CLOSERS.has(token.text)) return this.group();
    if (token.kind !== "end") {
      throw this.source.error(
        `a value is missing before ${quote(this.source.slice(token.span))}`,
        token.span,
      );
    }
    if (this.position === 0)
      throw this.source.error("the formula is empty: type a number or a formula", token.span);
    throw this.source.error(
      `a value is missing after ${quote(this.source.slice(this.previous.span))}`,
      this.previous.span,
    );
  }

  private group(): Tree {
    const before: Token | undefined = this.previous;
    const open = this.tokens[this.position++];
    const operand = this.expression();
    if (this.next.text === "," && before?.kind === "name" && !functionNamed(before.text)) {
      const { text: name, span } = before;
      throw (
        decimalComma(this.source, this.next) ??
        (this.defined.has(name) || VARIABLES.includes(name)
          ? this.source.error(`${quote(name)} is not a function: write it without arguments`, span)
          : unknownName(this.source, { kind: "name", name, span }, []))
      );
    }
    this.close(open);
    return { kind: "group", operand, span: this.since(open) };
  }

  private close(open: Token): void {
    const closer = CLOSERS.get(open.text)!;
    if (this.accept(closer)) return;
    if (this.next.kind !== "end") throw strayToken(this.source, this.next, this.previous);
    const fixes = [{ label: `add ${closer}`, text: this.source.text + closer }];
    throw this.source.error(`"${open.text}" is never closed: add "${closer}"`, open.span, [], { fixes });
  }

  private call(token: Token, called: FunctionDescription): Tree {
    const open = this.accept(...CLOSERS.keys());
    if (!open) throw this.bareFunction(token, called);
    const args = this.next.text === ")" ? [] : [this.expression()];
    const commas: Token[] = [];
    while (this.accept(",")) {
      commas.push(this.previous);
      args.push(this.expression());
    }
    this.close(open);
    return callTree(this.source, called, args, commas, this.since(token));
  }

  /** For sin x and sin^2(x). */
  private bareFunction(token: Token, { arity, signature }: FunctionDescription): LongtailError {
    const { source } = this;
    const typed = source.slice(token.span);
    let power: string | undefined;
    if (this.next.kind === "superscript") power = this.tokens[this.position++].text;
    else if (this.accept("^")) {
      const start = this.next;
      this.accept("-");
      this.nested(() => this.atom());
      power = source.slice(this.since(start));
    }
    if (arity[1] > 1 || !(this.startsFactor() || this.next.kind === "number")) {
      return source.error(`${quote(typed)} is a function: write ${signature}`, token.span);
    }
    if (power)
      return raisedFunction(
        source,
        token,
        power,
        this.nested(() => this.atom()),
      );
    const argument = this.sum();
    const span = this.since(token);
    const whole = `${typed}(${source.slice(argument.span)})`;
    if (argument.kind !== "chain")
      return source.error(`put the argument in brackets: write ${quote(whole)}`, span, [whole]);
    const { first } = argument;
    return source.ambiguity(span, [
      `${typed}(${source.slice(first.span)})${source.slice([first.span[1], span[1]])}`,
      whole,
    ]);
  }
}

function callTree(
  source: Source,
  called: FunctionDescription,
  args: readonly Tree[],
  commas: readonly Token[],
  span: Span,
): Tree {
  const { name, arity, signature } = called;
  if (args.length < arity[0] || args.length > arity[1]) {
    const slip =
      args.length === arity[1] + 1 && commas.map((comma) => decimalComma(source, comma)).find(Boolean);
    const count = `${arity[1] > arity[0] ? "at least " : ""}${arity[0]} argument${arity[0] > 1 ? "s" : ""}`;
    throw slip || source.error(`${name} takes ${count}, not ${args.length}: write ${signature}`, span);
  }
  if (name === "interp" && args.length % 2 === 0) {
    throw source.error(`the last knot of interp has no value: write ${signature}`, span);
  }
  if (name !== "integral" && name !== "sum") return { kind: "call", name, args, span };
  const [body, variable, from, to] = args;
  if (variable.kind !== "name") {
    throw source.error(
      `the second argument of ${name} names its variable: write ${signature}`,
      variable.span,
    );
  }
  const problem = VARIABLES.includes(variable.name) ? undefined : nameProblem(variable.name);
  if (problem) throw source.error(problem, variable.span);
  return { kind: name, body, variable: variable.name, from, to, span };
}

/** `defined` holds canonical names. */
export function parseSource(source: Source, defined: ReadonlySet<string>): Tree {
  const { length } = source.text;
  if (length > MAX_FORMULA_LENGTH) {
    throw new LongtailError(
      source.key,
      `the formula has ${length} characters, and its length is limited to ${MAX_FORMULA_LENGTH}: shorten it`,
    );
  }
  return new Parser(source, defined).formula();
}

/** The tree of a formula. Throws a LongtailError if it is malformed; its names are not looked up. */
export function parseFormula(source: string | number, options: ParseOptions = {}): Tree {
  const defined = new Set(Array.from(options.names ?? [], canonicalName));
  return parseSource(new Source(String(source), options.key ?? "formula"), defined);
}
