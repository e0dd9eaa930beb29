import { lazy, useState, type ReactNode } from "react";
import { LazyDialog } from "../ui/LazyDialog.tsx";

const ExportDialog = lazy(() => import("./ExportDialog.tsx"));

export function ExportButton(): ReactNode {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        Export
      </button>
      {open && (
        <LazyDialog title="Export" onClose={close}>
          <ExportDialog onClose={close} />
        </LazyDialog>
      )}
    </>
  );
}
