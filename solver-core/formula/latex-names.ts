import { GREEK } from "./names.ts";

/** The capitals that differ from Latin letters. */
const CAPITALS = "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega".split(" ");
const LETTERS = [...GREEK, ...CAPITALS];

function word(text: string): string {
  if (LETTERS.includes(text)) return `{\\${text}}`;
  if (/^(?:[A-Za-z]|\d+)$/.test(text)) return text;
  if (/^[A-Za-z\d]+$/.test(text)) return `\\mathrm{${text}}`;
  // Nothing but letters, digits and escaped underscores reaches the typesetter.
  return `\\text{${text.replace(/[^\p{L}\d_]/gu, "").replaceAll("_", "\\_")}}`;
}

/** alpha0 is α₀, and D_max is D with the subscript max. */
export function nameToLatex(name: string): string {
  const parts = /^([^_]+)_(.+)$/.exec(name) ?? /^([^_\d]+)(\d+)$/.exec(name);
  return parts ? `{${word(parts[1])}_{${word(parts[2])}}}` : word(name);
}
