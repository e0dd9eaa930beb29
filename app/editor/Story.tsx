import { useId, type ReactNode } from "react";
import { useSetup } from "../state/session.ts";
import { viewTexts } from "../state/view.ts";
import { EditJsonButton } from "./JsonDialog.tsx";
import { Labelled } from "./Labelled.tsx";

export function StoryEditor(): ReactNode {
  const id = useId();
  const { scenario, edit } = useSetup((setup) => setup);
  return (
    <>
      <Labelled label="Title" htmlFor={`${id}title`}>
        <input
          id={`${id}title`}
          type="text"
          value={scenario.title ?? ""}
          onChange={({ target }) => edit({ title: target.value || undefined })}
        />
      </Labelled>
      <Labelled label="Notes" htmlFor={`${id}notes`} meaning="They travel with the link">
        <textarea
          id={`${id}notes`}
          rows={4}
          value={scenario.notes ?? ""}
          onChange={({ target }) => edit({ notes: target.value || undefined })}
        />
      </Labelled>
      <div>
        <EditJsonButton label="Edit the whole scenario as JSON" />
      </div>
    </>
  );
}

/** The scenario's notes, and its things to try. */
export function Story(): ReactNode {
  const scenario = useSetup((setup) => setup.scenario);
  const tips = viewTexts(scenario, "tips").slice(0, 8);
  if (!scenario.notes && tips.length === 0) return null;
  return (
    <div className="story">
      {scenario.notes && <p>{scenario.notes}</p>}
      {tips.map((tip, i) => (
        <p key={i}>
          <strong>{i === 0 ? "Try this." : "Or this."}</strong> {tip}
        </p>
      ))}
    </div>
  );
}
