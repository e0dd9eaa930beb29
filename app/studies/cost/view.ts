import type { ReactNode } from "react";
import type { CheckedScenario } from "../../../solver-core/index.ts";

export interface CostViewProps {
  checked: CheckedScenario;
  /** The control that chooses the view. */
  chooser: ReactNode;
}
