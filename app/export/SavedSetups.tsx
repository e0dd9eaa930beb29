import { useState, type ReactNode } from "react";
import { useSession } from "../state/session.ts";
import { IconButton } from "../ui/Icon.tsx";
import { load, remove, save, savedNames } from "./saved.ts";

interface Shelf {
  readonly names: readonly string[];
  readonly problem?: string;
}

/** The shelf after an action, with the reason if that failed. */
function after(action: () => void, names: readonly string[] = []): Shelf {
  try {
    action();
    return { names: savedNames() };
  } catch (error) {
    return { names, problem: (error as Error).message };
  }
}

export function SavedSetups({ onOpened }: { onOpened(): void }): ReactNode {
  const { setup } = useSession();
  const [{ names, problem }, setShelf] = useState(() => after(() => {}));
  const [name, setName] = useState(setup.getState().scenario.title?.slice(0, 80) ?? "");
  const [deleted, setDeleted] = useState<{ name: string; restore(): void }>();
  const attempt = (action: () => void) => setShelf(after(action, names));

  function open(each: string): void {
    setup.getState().open(load(each));
    onOpened();
  }

  function restore(): void {
    deleted?.restore();
    setDeleted(undefined);
  }

  return (
    <>
      <form
        className="row nowrap"
        onSubmit={(event) => {
          event.preventDefault();
          attempt(() => save(name.trim(), setup.getState().scenario));
        }}
      >
        <input
          type="text"
          aria-label="Name to save under"
          placeholder="A name"
          maxLength={80}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <button type="submit" disabled={name.trim() === ""}>
          {names.includes(name.trim()) ? "Replace" : "Save"}
        </button>
      </form>
      {problem && (
        <p className="fault" role="alert">
          {problem}
        </p>
      )}
      {names.length > 0 && (
        <ul className="saved" aria-label="Saved set-ups">
          {names.map((each) => (
            <li key={each}>
              <button type="button" className="link" onClick={() => attempt(() => open(each))}>
                {each}
              </button>
              <IconButton
                name="close"
                label={`Delete ${each}`}
                onClick={() => attempt(() => setDeleted({ name: each, restore: remove(each) }))}
              />
            </li>
          ))}
        </ul>
      )}
      {deleted && (
        <p className="meaning" role="status">
          Deleted {deleted.name}.{" "}
          <button type="button" className="link" onClick={() => attempt(restore)}>
            Bring it back
          </button>
        </p>
      )}
    </>
  );
}
