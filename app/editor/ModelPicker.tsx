import { useRef, type ReactNode } from "react";
import { findModel, models } from "../../solver-core/index.ts";
import { notify } from "../state/notices.ts";
import { present, useSession, useSetup } from "../state/session.ts";
import { Icon } from "../ui/Icon.tsx";
import { Tex } from "../ui/Tex.tsx";
import { useModel } from "./described.ts";
import "./editor.css";

const SUBJECTS = [...new Set(models.map((model) => model.subject))];

export function ModelPicker(): ReactNode {
  const session = useSession();
  const model = useModel();
  const wanted = useRef(model.id);

  async function choose(id: string): Promise<void> {
    wanted.current = id;
    try {
      const [first] = await findModel(id).examples();
      if (wanted.current === id) present(session, first.scenario);
    } catch {
      const action = { label: "Reload", run: () => location.reload() };
      notify({ text: "That model did not load. Your set-up is unchanged.", problem: true, action });
    }
  }

  return (
    <div className="model-picker">
      <div aria-hidden="true">
        <strong>{model.name}</strong>
        <span>{model.summary}</span>
      </div>
      <Icon name="chevron" />
      <select aria-label="Model" value={model.id} onChange={({ target }) => void choose(target.value)}>
        {SUBJECTS.map((subject) => (
          <optgroup key={subject} label={subject}>
            {models
              .filter((each) => each.subject === subject)
              .map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

export function Equation(): ReactNode {
  const latex = useSetup(({ checked }) => checked?.model.equation(checked.problem, checked.scheme.id));
  return <div className="equation">{latex && <Tex latex={latex} />}</div>;
}
