import type { ComponentType } from "react";
import { SolutionTab } from "./solution/SolutionTab.tsx";

/** The views of a set-up. The scenario's `view.tab` holds the open one; all but the first load on demand. */
export const TABS: readonly { id: string; label: string; Content: ComponentType }[] = [
  { id: "solution", label: "Solution", Content: SolutionTab },
];
