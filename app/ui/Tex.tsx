import { useLayoutEffect, useRef, type ReactNode } from "react";

let typeset: typeof import("./katex.ts").typeset | undefined;

let hold: Promise<unknown> = Promise.resolve();

const LONGEST_HOLD_MILLISECONDS = 2500;

/** KaTeX and its fonts are a large download, which may wait a little for something more urgent. */
export function holdTypesetting(until: Promise<unknown>): void {
  hold = Promise.race([until, new Promise((resolve) => setTimeout(resolve, LONGEST_HOLD_MILLISECONDS))]);
}

/** Typeset mathematics. It is empty until KaTeX has loaded, and shows its source if KaTeX cannot. */
export function Tex({ latex, display = false }: { latex: string; display?: boolean }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = ref.current!;
    if (typeset) return typeset(latex, element, display);
    let current = true;
    hold
      .then(() => import("./katex.ts"))
      .then(
        (loaded) => {
          typeset = loaded.typeset;
          if (current) typeset(latex, element, display);
        },
        () => current && element.replaceChildren(latex),
      );
    return () => void (current = false);
  }, [latex, display]);
  return <span ref={ref} className="tex" />;
}
