import type { ReactNode } from "react";
import { isAuto, valueAtPath } from "../../solver-core/index.ts";
import { useSession, useSetup } from "../state/session.ts";
import { FormulaField } from "./FormulaField.tsx";

interface Props {
  path: string;
  id?: string;
  label: string;
  variables: readonly string[];
  placeholder: string;
}

/** A real formula, or a real and an imaginary part. */
export function ComplexField(props: Props): ReactNode {
  const { path, label, variables } = props;
  const { setup } = useSession();
  const split = useSetup(({ scenario }) => typeof valueAtPath(scenario, path) === "object");
  const derived = useSetup(({ scenario }) => isAuto(valueAtPath(scenario, path)));
  if (split) {
    return (["re", "im"] as const).map((part) => (
      <div key={part} className="entry">
        <span className="entry-name">{part}</span>
        <FormulaField
          path={`${path}.${part}`}
          id={part === "re" ? props.id : undefined}
          label={`${label}, ${part === "re" ? "real" : "imaginary"} part`}
          variables={variables}
          placeholder="0"
          alsoAt={part === "re" ? [path] : []}
        />
      </div>
    ));
  }

  function addPart(): void {
    const { scenario, edit } = setup.getState();
    edit({ [path]: { re: valueAtPath(scenario, path) ?? props.placeholder } });
  }

  return (
    <>
      <FormulaField {...props} />
      {!derived && (
        <button type="button" className="link more" onClick={addPart}>
          + Add an imaginary part
        </button>
      )}
    </>
  );
}
