import { useLayoutEffect, type ReactNode } from "react";
import { isAuto, valueAtPath, type Fault } from "../../solver-core/index.ts";
import { useRuns, useSession } from "../state/session.ts";
import { newSlider } from "./sliders.ts";

const isUnder = (key: string, path: string): boolean => key === path || key.startsWith(`${path}.`);

/** The present fault, if it is at one of these keys. */
export function useFaultAt(...paths: string[]): Fault | undefined {
  return useRuns(({ fault }) => (fault && paths.includes(fault.key) ? fault : undefined));
}

/** Whether the present fault is at or below one of these keys. */
export function useFaultUnder(...paths: string[]): boolean {
  return useRuns(({ fault }) => fault !== undefined && paths.some((path) => isUnder(fault.key, path)));
}

/** A fault under its field, with the ways to mend it. */
export function FaultNote({ fault, id }: { fault: Fault | undefined; id?: string }): ReactNode {
  const { setup, faultNotes } = useSession();
  const shown = fault !== undefined;
  useLayoutEffect(() => {
    if (!shown) return undefined;
    faultNotes.setState((count) => count + 1, true);
    return () => faultNotes.setState((count) => count - 1, true);
  }, [shown, faultNotes]);
  if (!fault) return null;

  const { key, reason, fixes = [] } = fault;
  // As a source, the word asks for one to be derived, so it is no name for a slider.
  const unknownName = isAuto(fault.unknownName) ? undefined : fault.unknownName;
  const { edit, scenario } = setup.getState();
  const mendable = typeof valueAtPath(scenario, key) === "string";
  return (
    <div className="fault" id={id}>
      <p role="alert">
        <span className="fault-key">{key}:</span> {reason}
      </p>
      {mendable && (fixes.length > 0 || unknownName) && (
        <div className="chips">
          {unknownName && (
            <button type="button" onClick={() => edit(newSlider(setup.getState(), unknownName, key))}>
              Add a slider for {unknownName}
            </button>
          )}
          {fixes.map(({ label, text }) => (
            <button key={text} type="button" onClick={() => edit({ [key]: text })}>
              <code>{label}</code>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
