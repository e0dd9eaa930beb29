import type { ReactNode } from "react";
import { models } from "../solver-core/index.ts";
import { App } from "./App.tsx";
import { acceptDrops } from "./export/files.ts";
import { keepForOffline } from "./offline.ts";
import { followAddress, readAddress } from "./state/address.ts";
import { useRoute } from "./state/route.ts";
import { createSession, SessionContext } from "./state/session.ts";

/** The page, on the set-up in the address bar or else on the first example. */
export async function start(): Promise<ReactNode> {
  const linked = readAddress();
  const session = createSession(linked ?? (await models[0].examples())[0].scenario);
  // An iframe leaves the history and the storage of its host page alone.
  if (!useRoute.getState().embedded) {
    followAddress(session.setup);
    acceptDrops(session);
    keepForOffline();
  }
  if (!linked) session.playback.getState().introduce();
  return (
    <SessionContext value={session}>
      <App />
    </SessionContext>
  );
}
