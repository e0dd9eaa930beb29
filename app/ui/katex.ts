import katex from "katex";
import "katex/dist/katex.min.css";

/** The one trusted command colours the order. */
export function typeset(latex: string, element: HTMLElement, displayMode = false): void {
  katex.render(latex, element, {
    displayMode,
    throwOnError: false,
    strict: false,
    maxSize: 10,
    trust: ({ command }) => command === "\\htmlClass",
    macros: { "\\order": "\\htmlClass{order}{#1}" },
  });
}
