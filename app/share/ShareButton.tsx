import { useState, type ReactNode } from "react";
import { SAFE_LINK_LENGTH } from "../../solver-core/index.ts";
import { linkTo } from "../state/address.ts";
import { useSession } from "../state/session.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { copy } from "./clipboard.ts";

export function ShareButton(): ReactNode {
  const { setup } = useSession();
  const [shared, setShared] = useState<{ link: string; copied: boolean }>();

  async function share(): Promise<void> {
    const link = linkTo(setup.getState().scenario);
    setShared({ link, copied: await copy(link) });
  }

  return (
    <>
      <button type="button" className="primary" onClick={() => void share()}>
        Share
      </button>
      {shared && (
        <Dialog title="Share this set-up" onClose={() => setShared(undefined)}>
          <p role={shared.copied ? "status" : "alert"}>
            {shared.copied
              ? "The link is copied."
              : "The browser refused the clipboard: copy the link from here."}
          </p>
          <input
            type="text"
            aria-label="Link"
            readOnly
            value={shared.link}
            onFocus={({ target }) => target.select()}
          />
          {shared.link.length > SAFE_LINK_LENGTH && (
            <p className="message warning">
              This link has {shared.link.length} characters. Some messengers cut a link near{" "}
              {SAFE_LINK_LENGTH}.
            </p>
          )}
        </Dialog>
      )}
    </>
  );
}
