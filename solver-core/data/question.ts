import { LongtailError } from "../errors.ts";
import { listed } from "../problem/words.ts";
import { clipped } from "../scenario/json.ts";
import type { Excerpt } from "./types.ts";

export interface Choice {
  /** The value to give the option. */
  readonly value: string | number;
  readonly label: string;
}

/** Data that can be read in several ways. The fault's key is the option that takes the answer. */
export class DataQuestion extends LongtailError {
  /** The cause, without the choices. */
  readonly question: string;
  readonly choices: readonly Choice[];

  constructor(option: string, question: string, choices: readonly Choice[]) {
    const answers = choices.map(({ value, label }) =>
      label === value ? quoted(label) : `${value} (${label})`,
    );
    super(option, `${question}. Choose ${listed(answers, "or")}`);
    this.question = question;
    this.choices = choices;
  }
}

export const quoted = (text: string): string => JSON.stringify(clipped(text));

export const cited = ({ line, text }: Excerpt): string => `${quoted(text)} on line ${line}`;
