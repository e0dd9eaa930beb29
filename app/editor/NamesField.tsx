import type { ReactNode } from "react";
import { useSession, useSetup } from "../state/session.ts";
import { IconButton } from "../ui/Icon.tsx";
import { unknownsOf } from "./described.ts";
import { FaultNote, useFaultAt } from "./FaultNote.tsx";
import { withEntry, withoutEntry } from "./lists.ts";

/** The unknowns of a system. */
export function NamesField({ path, id, most }: { path: string; id: string; most: number }): ReactNode {
  const { setup } = useSession();
  const scenario = useSetup((state) => state.scenario);
  const { edit } = setup.getState();
  const [names, input] = [unknownsOf(scenario), path.split(".")[1]];
  const fault = useFaultAt(path, ...names.map((_, i) => `${path}.${i}`));
  const unused = [..."xyzwpqrsmnkj"].find(
    (name) => !names.includes(name) && !Object.hasOwn(scenario.define ?? {}, name),
  );
  return (
    <>
      <div className="names">
        {names.map((name, i) => (
          <span key={i} className="name">
            <input
              type="text"
              id={i === 0 ? id : undefined}
              aria-label={`Unknown ${i + 1}`}
              autoCapitalize="off"
              spellCheck={false}
              value={name}
              onChange={({ target }) => edit({ [`${path}.${i}`]: target.value })}
            />
            {names.length > 1 && (
              <IconButton
                name="close"
                label={`Remove ${name}`}
                onClick={() => edit(withoutEntry(scenario, input, i))}
              />
            )}
          </span>
        ))}
        {names.length < most && (
          <button
            type="button"
            className="link"
            onClick={() => edit(withEntry(scenario, input, unused ?? ""))}
          >
            + Add
          </button>
        )}
      </div>
      <FaultNote fault={fault} />
    </>
  );
}
