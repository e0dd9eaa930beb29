import "@fontsource-variable/inter/wght.css";
import "./ui/base.css";
import "./ui/controls.css";
import "./layout.css";
import { createRoot } from "react-dom/client";
import { models } from "../solver-core/index.ts";
import { App } from "./App.tsx";
import { acceptDrops } from "./export/files.ts";
import { keepForOffline } from "./offline.ts";
import { firstDrawing, loadPlotly } from "./plots/drawing.ts";
import { followAddress, readAddress } from "./state/address.ts";
import { useRoute } from "./state/route.ts";
import { createSession, SessionContext } from "./state/session.ts";
import { followTheme } from "./state/theme.ts";
import { holdTypesetting } from "./ui/Tex.tsx";
import { warmUp } from "./workers/pool.ts";

async function start(root: HTMLElement): Promise<void> {
  followTheme();
  const { path, embedded } = useRoute.getState();
  // What the first picture needs loads side by side, and the typesetter after it. A plot reports any failure.
  if (path.length === 0) {
    warmUp();
    loadPlotly().catch(() => {});
    holdTypesetting(firstDrawing);
  }

  const linked = readAddress();
  const session = createSession(linked ?? (await models[0].examples())[0].scenario);
  // An iframe leaves the history and the storage of its host page alone.
  if (!embedded) {
    followAddress(session.setup);
    acceptDrops(session);
    keepForOffline();
  }
  if (!linked) session.playback.getState().introduce();
  createRoot(root).render(
    <SessionContext value={session}>
      <App />
    </SessionContext>,
  );
}

const root = document.getElementById("root")!;
start(root).catch(() => {
  root.role = "alert";
  root.textContent = "A part of Longtail did not load. Check the connection, and reload the page.";
});
