import { useEffect, type ReactNode } from "react";
import { ExportButton } from "./export/ExportButton.tsx";
import { ShareButton } from "./share/ShareButton.tsx";
import { useSetup } from "./state/session.ts";
import { IconButton } from "./ui/Icon.tsx";

function UndoButtons(): ReactNode {
  const [undo, redo] = [useSetup((setup) => setup.undo), useSetup((setup) => setup.redo)];
  const [behind, ahead] = [
    useSetup(({ past }) => past.length > 0),
    useSetup(({ future }) => future.length > 0),
  ];
  useEffect(() => {
    function press(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      // Text in a dialog is not yet the scenario's, and keeps its own undo.
      if (event.target instanceof Element && event.target.closest("dialog")) return;
      event.preventDefault();
      (key === "y" || event.shiftKey ? redo : undo)();
    }
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, [undo, redo]);
  return (
    <>
      <IconButton name="undo" label="Undo" disabled={!behind} onClick={undo} />
      <IconButton name="redo" label="Redo" disabled={!ahead} onClick={redo} />
    </>
  );
}

/** The header's buttons in the playground. */
export function SetupActions(): ReactNode {
  return (
    <>
      <UndoButtons />
      <ExportButton />
      <ShareButton />
    </>
  );
}
