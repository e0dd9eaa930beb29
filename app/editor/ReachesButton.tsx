import { lazy, useState, type ReactNode } from "react";
import { useSetup } from "../state/session.ts";
import { LazyDialog } from "../ui/LazyDialog.tsx";

const ReachesDialog = lazy(() => import("./ReachesDialog.tsx"));

export function ReachesButton(): ReactNode {
  const sound = useSetup(({ checked }) => checked !== undefined);
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <button type="button" disabled={!sound} onClick={() => setOpen(true)}>
        Table of reaches
      </button>
      {open && (
        <LazyDialog title="Table of reaches" onClose={close}>
          <ReachesDialog onClose={close} />
        </LazyDialog>
      )}
    </>
  );
}
