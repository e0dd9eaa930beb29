import { useEffect, type ReactNode } from "react";
import { ExportButton } from "./export/ExportButton.tsx";
import { PAGES } from "./pages.ts";
import { ShareButton } from "./share/ShareButton.tsx";
import { useSetup } from "./state/session.ts";
import { chooseTheme, useTheme } from "./state/theme.ts";
import { IconButton } from "./ui/Icon.tsx";
import { PageLink } from "./ui/PageLink.tsx";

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

export function Header({ page }: { page: string }): ReactNode {
  const other = useTheme() === "dark" ? "light" : "dark";
  return (
    <header className="header">
      <PageLink page="" className="brand">
        <img src="icon.svg" alt="" width={28} height={28} />
        Longtail
      </PageLink>
      <nav aria-label="Pages">
        {PAGES.map(({ id, label }) => (
          <PageLink key={id} page={id} aria-current={id === page ? "page" : undefined}>
            {label}
          </PageLink>
        ))}
      </nav>
      <div className="actions">
        {page === "" && <UndoButtons />}
        <IconButton
          name={other === "dark" ? "moon" : "sun"}
          label={`Use the ${other} theme`}
          onClick={() => chooseTheme(other)}
        />
        {page === "" && <ExportButton />}
        {page === "" && <ShareButton />}
      </div>
    </header>
  );
}
