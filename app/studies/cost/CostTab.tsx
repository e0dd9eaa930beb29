import { Suspense, useMemo, type ReactNode } from "react";
import { explicitSchemes, type CheckedScenario } from "../../../solver-core/index.ts";
import { useViewWord } from "../../state/use-view.ts";
import { Segmented } from "../../ui/Segmented.tsx";
import { Placeholder } from "../StudyLayout.tsx";
import { useSubject } from "../use-study.ts";
import { FormsView } from "./FormsView.tsx";
import { RegionsView } from "./RegionsView.tsx";
import { SchemesView } from "./SchemesView.tsx";
import { StepLimitView } from "./StepLimitView.tsx";
import "./cost.css";

const VIEWS = [
  { id: "schemes", label: "Schemes", View: SchemesView, applies: () => true },
  { id: "forms", label: "Fast and direct", View: FormsView, applies: () => true },
  {
    id: "step",
    label: "Stable step",
    View: StepLimitView,
    applies: (checked: CheckedScenario) => explicitSchemes(checked).length > 0,
  },
  {
    id: "regions",
    label: "Stability regions",
    View: RegionsView,
    applies: ({ model }: CheckedScenario) => model.schemes.some(({ amplification }) => amplification),
  },
];

function CostStudy({ checked }: { checked: CheckedScenario }): ReactNode {
  const views = useMemo(() => VIEWS.filter(({ applies }) => applies(checked)), [checked]);
  const [chosen, choose] = useViewWord(
    "cost.view",
    views.map(({ id }) => id),
  );
  const { View } = views.find(({ id }) => id === chosen)!;
  return (
    <>
      <div className="cost-views">
        <Segmented
          label="What to measure"
          choices={views.map(({ id, label }) => [id, label])}
          value={chosen}
          onChange={choose}
        />
      </div>
      <Suspense fallback={<div className="loading" />}>
        <View checked={checked} />
      </Suspense>
    </>
  );
}

export default function CostTab(): ReactNode {
  const checked = useSubject();
  return checked ? <CostStudy checked={checked} /> : <Placeholder>Mend the set-up to study it.</Placeholder>;
}
