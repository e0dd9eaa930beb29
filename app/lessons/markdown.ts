import { Marked, type Token, type TokenizerExtension } from "marked";

const displayMaths: TokenizerExtension = {
  name: "displayMaths",
  level: "block",
  start: (text) => text.match(/\n\$\$/)?.index,
  tokenizer(text) {
    const match = /^\$\$([^$]+)\$\$ *(?:\n|$)/.exec(text);
    return match ? { type: "displayMaths", raw: match[0], text: match[1] } : undefined;
  },
};

/** As in Pandoc, the dollars hug the formula, so that "$5 or $6" stays text. */
const maths: TokenizerExtension = {
  name: "maths",
  level: "inline",
  start: (text) => text.match(/\$/)?.index,
  tokenizer(text) {
    const match = /^\$(?!\s)([^$]*[^$\s])\$(?!\d)/.exec(text);
    return match ? { type: "maths", raw: match[0], text: match[1] } : undefined;
  },
};

const reader = new Marked({ extensions: [displayMaths, maths] });

export function readMarkdown(text: string): Token[] {
  return reader.lexer(text).filter(({ type }) => type !== "space");
}
