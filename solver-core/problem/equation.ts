import type { Input } from "./input.ts";

/** A signed LaTeX term, such as "- v\\,u_x", or nothing where its coefficient is zero. */
export function term(coefficient: Input, latex: string): string {
  return coefficient.zero ? "" : latex;
}

/** One side of an equation, from signed terms. */
export function side(...terms: string[]): string {
  return (
    terms
      .join(" ")
      .trim()
      .replace(/^\+\s*/, "") || "0"
  );
}

/** A coefficient's symbol, or nothing where it is 1. */
export function factor(coefficient: Input, symbol: string): string {
  return coefficient.formula.constant === 1 ? "" : `${symbol}\\,`;
}

/** An order's symbol in the accent colour, with the variables that it reads: α(x, t). */
export function orderSymbol(symbol: string, ...orders: readonly Input[]): string {
  const variables = ["x", "y", "z", "t"].filter((name) => orders.some((order) => order.dependsOn(name)));
  return `\\order{${symbol}${variables.length > 0 ? `(${variables.join(",")})` : ""}}`;
}
