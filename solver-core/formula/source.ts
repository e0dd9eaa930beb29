import { type FaultDetails, LongtailError } from "../errors.ts";
import { quote } from "./names.ts";
import type { Span } from "./tree.ts";

/** The text of a formula and the key that holds it: what an error needs to point at a place. */
export class Source {
  readonly text: string;
  readonly key: string;

  constructor(text: string, key: string) {
    this.text = text;
    this.key = key;
  }

  slice(span: Span): string {
    return this.text.slice(span[0], span[1]);
  }

  /** An error at `span`. Each replacement for that span becomes a fix. */
  error(
    reason: string,
    span: Span,
    replacements: readonly string[] = [],
    details: FaultDetails = {},
  ): LongtailError {
    const fixes = replacements.map((label) => ({
      label,
      text: this.text.slice(0, span[0]) + label + this.text.slice(span[1]),
    }));
    return new LongtailError(this.key, reason, { span, ...(fixes.length > 0 && { fixes }), ...details });
  }

  ambiguity(span: Span, readings: readonly string[]): LongtailError {
    const choice = readings.map(quote).join(" or ");
    return this.error(`${quote(this.slice(span))} can be read in two ways: write ${choice}`, span, readings);
  }
}
