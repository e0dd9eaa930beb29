import { lazy, type ComponentType } from "react";
import { SolutionTab } from "./solution/SolutionTab.tsx";

/** The views of a set-up. The scenario's `view.tab` holds the open one; all but the first load on demand. */
export const TABS: readonly { id: string; label: string; Content: ComponentType }[] = [
  { id: "solution", label: "Solution", Content: SolutionTab },
  { id: "compare", label: "Compare", Content: lazy(() => import("./studies/compare/CompareTab.tsx")) },
  { id: "sweep", label: "Sweep", Content: lazy(() => import("./studies/sweep/SweepTab.tsx")) },
  {
    id: "convergence",
    label: "Convergence",
    Content: lazy(() => import("./studies/convergence/ConvergenceTab.tsx")),
  },
  { id: "cost", label: "Cost", Content: lazy(() => import("./studies/cost/CostTab.tsx")) },
  { id: "fit", label: "Fit data", Content: lazy(() => import("./studies/fit/FitTab.tsx")) },
];
