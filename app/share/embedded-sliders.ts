import type { Scenario } from "../../solver-core/index.ts";
import { sliderNames } from "../editor/sliders.ts";
import { viewTexts, viewValue } from "../state/view.ts";

/** Those that `view.embed` lists; without it, all. */
export function embeddedSliders(scenario: Scenario): string[] {
  const chosen = Array.isArray(viewValue(scenario, "embed")) ? viewTexts(scenario, "embed") : undefined;
  return sliderNames(scenario).filter((name) => chosen?.includes(name) ?? true);
}
