import type { ReactNode } from "react";
import { AXES, type Setting } from "../../solver-core/index.ts";
import { useSetup } from "../state/session.ts";
import { Fold } from "../ui/Fold.tsx";
import { BoundaryEditor, boundarySummary } from "./BoundaryEditor.tsx";
import { inputsIn, useModel } from "./described.ts";
import { DomainEditor } from "./DomainEditor.tsx";
import { useFaultUnder } from "./FaultNote.tsx";
import { ExactEditor, ProbeEditor } from "./MeasureEditor.tsx";
import { Equation, ModelPicker } from "./ModelPicker.tsx";
import { OrderEditor } from "./OrderEditor.tsx";
import { NamedFormulas, Parameters, useFormulaNames } from "./Parameters.tsx";
import { ReachesButton } from "./ReachesButton.tsx";
import { SchemeEditor, schemeOf } from "./SchemeEditor.tsx";
import { SettingField } from "./SettingField.tsx";
import { ShapedField } from "./ShapedField.tsx";
import { Story, StoryEditor } from "./Story.tsx";
import "./editor.css";

/** A fold that opens when a fault lies under one of its keys. */
function Section(props: {
  title: string;
  summary?: string;
  keys: readonly string[];
  children: ReactNode;
}): ReactNode {
  const { keys, ...rest } = props;
  return <Fold {...rest} attention={useFaultUnder(...keys)} />;
}

const keysOf = (inputs: [string, Setting][]): string[] => inputs.map(([name]) => `inputs.${name}`);

/** The whole form, made from the model's description. */
export function Editor(): ReactNode {
  const model = useModel();
  const [coefficients, initial] = [inputsIn(model, undefined), inputsIn(model, "initial")];
  const formulas = useFormulaNames();
  const given = useSetup(({ scenario }) =>
    coefficients
      .flatMap(([name, { label }]) => (scenario.inputs?.[name] === undefined ? [] : [label]))
      .join(", "),
  );
  const walls = useSetup(({ scenario }) => boundarySummary(scenario, model));
  const scheme = useSetup(({ scenario }) => schemeOf(scenario)?.name);
  const grid = useSetup(({ scenario }) => AXES.flatMap((name) => scenario.grid[name] ?? []).join(" × "));
  const exact = useSetup(({ checked }) => (checked?.problem.exact.size ? "given" : ""));

  return (
    <aside className="editor" aria-label="Set-up">
      <ModelPicker />
      <Equation />
      <div key={model.id} className="editor-form">
        <OrderEditor />
        <Parameters />
        {model.reaches && <ReachesButton />}
        <Story />
        <div>
          {formulas.length > 0 && (
            <Section
              title="Named formulas"
              summary={formulas.join(", ")}
              keys={formulas.map((name) => `define.${name}`)}
            >
              <NamedFormulas />
            </Section>
          )}
          <Section title="Coefficients and source" summary={given.toLowerCase()} keys={keysOf(coefficients)}>
            {coefficients.map(([name, setting]) => (
              <SettingField key={name} path={`inputs.${name}`} setting={setting} />
            ))}
          </Section>
          <Section
            title={
              !walls
                ? "Initial values"
                : initial.length > 0
                  ? "Initial and boundary values"
                  : "Boundary values"
            }
            summary={walls}
            keys={[...keysOf(initial), "boundary"]}
          >
            {initial.map(([name, setting]) => (
              <ShapedField key={name} name={name} setting={setting} />
            ))}
            <BoundaryEditor />
          </Section>
          <Section title="Scheme" summary={scheme} keys={["scheme", "options"]}>
            <SchemeEditor />
          </Section>
          <Section title="Domain and grid" summary={grid} keys={["domain", "grid"]}>
            <DomainEditor />
          </Section>
          <Section
            title={walls ? "Exact solution and probes" : "Exact solution"}
            summary={exact}
            keys={["exact", "probes"]}
          >
            <ExactEditor />
            <ProbeEditor />
          </Section>
          <Section title="Title and notes" keys={[]}>
            <StoryEditor />
          </Section>
        </div>
      </div>
    </aside>
  );
}
