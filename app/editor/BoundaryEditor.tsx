import { useId, type ReactNode } from "react";
import {
  boundaryOf,
  dimensionOf,
  isComplex,
  SIDES,
  SPACE_AXES,
  SPACE_TIME,
  type BoundarySource,
  type BoundaryType,
  type ModelDescription,
  type Scenario,
  type Side,
} from "../../solver-core/index.ts";
import { useSetup } from "../state/session.ts";
import { capitalised, numeral } from "../ui/format.ts";
import { ComplexField } from "./ComplexField.tsx";
import { useModel, useVariables } from "./described.ts";
import { FaultNote, useFaultAt } from "./FaultNote.tsx";
import { FormulaField } from "./FormulaField.tsx";
import { Labelled } from "./Labelled.tsx";

const TYPES: Readonly<Record<BoundaryType, string>> = {
  dirichlet: "Dirichlet: u is given",
  neumann: "Neumann: the outward slope is given",
  robin: "Robin: a·u + b·slope is given",
  periodic: "Periodic: joined to the far side",
};

function sidesOf(scenario: Scenario): Side[] {
  return SPACE_AXES.filter((name) => scenario.domain[name]).flatMap((name) => SIDES[name]);
}

const isWhole = (scenario: Scenario, { boundary }: ModelDescription): boolean =>
  dimensionOf(scenario) >= (boundary.wholeFrom ?? Infinity);

export function boundarySummary(scenario: Scenario, model: ModelDescription): string {
  const types = sidesOf(scenario).map((side) => boundaryOf(scenario, model, side).type);
  return [...new Set(types)].map(capitalised).join(", ");
}

function retyped({ value }: BoundarySource, type: BoundaryType): BoundarySource {
  if (type === "periodic") return { type };
  return { type, ...(value !== undefined && { value }), ...(type === "robin" && { a: 1, b: 1 }) };
}

function Condition({ side, label }: { side: Side | "all"; label: string }): ReactNode {
  const id = useId();
  const model = useModel();
  const edit = useSetup((setup) => setup.edit);
  const scenario = useSetup((setup) => setup.scenario);
  const variables = useVariables(model.boundary.variables ?? SPACE_TIME);
  const path = `boundary.${side}`;
  const fault = useFaultAt(path, `${path}.type`);
  const own = scenario.boundary?.[side];
  const follows = side !== "all" && scenario.boundary?.all !== undefined;
  const source = boundaryOf(scenario, model, side);
  const Value = isComplex(model) ? ComplexField : FormulaField;

  function choose(type: BoundaryType | ""): void {
    if (type === "") return edit({ [path]: undefined });
    const far = Object.values(SIDES)
      .find((pair) => pair.some((each) => each === side))
      ?.find((each) => each !== side);
    const paired = far && (type === "periodic" || source.type === "periodic");
    edit({ [path]: retyped(source, type), ...(paired && { [`boundary.${far}`]: retyped({ type }, type) }) });
  }

  return (
    <Labelled label={label} htmlFor={id}>
      <select
        id={id}
        value={follows && !own ? "" : source.type}
        onChange={({ target }) => choose(target.value as BoundaryType)}
      >
        {follows && <option value="">As all sides</option>}
        {[...new Set([...model.boundary.types, source.type])].map((type) => (
          <option key={type} value={type}>
            {TYPES[type]}
          </option>
        ))}
      </select>
      <FaultNote fault={fault} />
      {(own || !follows) && source.type !== "periodic" && (
        // A side that has only its default gets an entry of its own before a value is typed into it.
        <div className="stack" onFocus={() => !own && edit({ [path]: source })}>
          {source.type === "robin" &&
            ["a", "b"].map((name) => (
              <div key={name} className="entry">
                <span className="entry-name">{name}</span>
                <FormulaField path={`${path}.${name}`} label={`${label}, ${name}`} variables={[]} />
              </div>
            ))}
          <Value path={`${path}.value`} label={`${label}, value`} variables={variables} placeholder="0" />
        </div>
      )}
    </Labelled>
  );
}

export function BoundaryEditor(): ReactNode {
  const model = useModel();
  const scenario = useSetup((setup) => setup.scenario);
  const whole = isWhole(scenario, model);
  const label = (side: Side) => {
    const axis = SPACE_AXES.find((name) => SIDES[name].includes(side))!;
    return `${capitalised(side)}, at ${axis} = ${numeral(scenario.domain[axis]![SIDES[axis].indexOf(side)], 6)}`;
  };
  if (dimensionOf(scenario) === 0) return null;
  return (
    <>
      {(whole || scenario.boundary?.all) && <Condition side="all" label="All sides" />}
      {!whole && sidesOf(scenario).map((side) => <Condition key={side} side={side} label={label(side)} />)}
      {model.boundary.meaning && <p className="meaning">{model.boundary.meaning}</p>}
    </>
  );
}
