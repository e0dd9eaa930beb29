import type { Token, Tokens } from "marked";
import { readMarkdown } from "./markdown.ts";

export interface Lesson {
  /** The file's name, without the number that sets its place. */
  readonly id: string;
  readonly title: string;
  /** The first paragraph. */
  readonly summary: Token[];
  /** All that follows the title. */
  readonly body: Token[];
  /** The blocks marked `figure`. */
  readonly figures: readonly Tokens.Code[];
}

const isFigure = (token: Token): token is Tokens.Code => token.type === "code" && token.lang === "figure";

export function readLesson(path: string, text: string): Lesson {
  const id = path.replace(/^.*\/(\d+-)?|\.md$/g, "");
  const tokens = readMarkdown(text);
  const heading = tokens[0]?.type === "heading" ? (tokens[0] as Tokens.Heading) : undefined;
  const body = tokens.slice(heading ? 1 : 0);
  const opening = body.find((token): token is Tokens.Paragraph => token.type === "paragraph");
  return {
    id,
    title: heading?.text ?? id,
    summary: opening?.tokens ?? [],
    body,
    figures: body.filter(isFigure),
  };
}

const files = import.meta.glob<string>("../../lessons/*.md", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const LESSONS: readonly Lesson[] = Object.keys(files)
  .toSorted(new Intl.Collator("en", { numeric: true }).compare)
  .map((path) => readLesson(path, files[path]));
