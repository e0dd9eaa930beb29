import type { Case } from "../../solver-core/index.ts";

/** The verdicts that were recorded with the cases. What runs in the page is judged apart from them. */
export const VERDICTS: Readonly<Record<Case["verdict"], { label: string; meaning: string }>> = {
  reproduces: { label: "Reproduces", meaning: "within 5 % of the paper" },
  "same-order": { label: "Same order", meaning: "the paper’s rate of convergence, with another constant" },
  differs: { label: "Differs", meaning: "the paper’s figures do not come out" },
  figure: { label: "No table", meaning: "the paper prints no numbers for this" },
  "not-published": { label: "Own check", meaning: "not from the paper" },
};
