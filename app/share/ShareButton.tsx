import { lazy, useState, type ReactNode } from "react";
import { useSession } from "../state/session.ts";
import { LazyDialog } from "../ui/LazyDialog.tsx";
import { copy } from "./clipboard.ts";
import { sharedLink } from "./link.ts";

const ShareDialog = lazy(() => import("./ShareDialog.tsx"));

export function ShareButton(): ReactNode {
  const { setup } = useSession();
  // Undefined while the dialog is closed.
  const [copied, setCopied] = useState<boolean>();
  const close = () => setCopied(undefined);
  return (
    <>
      <button
        type="button"
        className="primary"
        onClick={() => void copy(sharedLink(setup.getState().scenario).link).then(setCopied)}
      >
        Share
      </button>
      {copied !== undefined && (
        <LazyDialog title="Share" onClose={close}>
          <ShareDialog copied={copied} onClose={close} />
        </LazyDialog>
      )}
    </>
  );
}
