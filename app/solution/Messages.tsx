import type { ReactNode } from "react";
import { useStore } from "zustand";
import { EditJsonButton } from "../editor/JsonDialog.tsx";
import { useUnopened } from "../state/address.ts";
import { useRuns, useSession, useSetup } from "../state/session.ts";
import { IconButton } from "../ui/Icon.tsx";

/** A link or a file that could not be opened. */
export function Unopened(): ReactNode {
  const { fault, text } = useUnopened();
  if (!fault) return null;
  return (
    <div className="message problem">
      <p role="alert">
        <strong>That could not be opened.</strong> {fault.key}: {fault.reason}
      </p>
      {text && <EditJsonButton label="Mend it" text={text} />}
      <IconButton name="close" label="Dismiss" onClick={() => useUnopened.setState({}, true)} />
    </div>
  );
}

/** The run's warnings, and a fault that no field is showing. */
export function Messages(): ReactNode {
  const edit = useSetup((setup) => setup.edit);
  const start = useRuns((runs) => runs.start);
  const fault = useRuns((runs) => runs.fault);
  const warnings = useRuns((runs) => runs.warnings);
  const claimed = useStore(useSession().faultNotes) > 0;
  return (
    <>
      {fault && !claimed && (
        <div className="message problem">
          <p role="alert">
            <strong>{fault.key}:</strong> {fault.reason}
          </p>
          {fault.key === "solver" ? (
            <button type="button" className="link" onClick={start}>
              Try again
            </button>
          ) : (
            <EditJsonButton label="Edit as JSON" />
          )}
        </div>
      )}
      {warnings.map(({ key, reason, remedy }) => (
        <div key={key + reason} className="message warning" role="status">
          <p>
            <strong>{key}:</strong> {reason}
          </p>
          {remedy && (
            <button type="button" className="link" onClick={() => edit(remedy.set)}>
              {remedy.label}
            </button>
          )}
        </div>
      ))}
    </>
  );
}
