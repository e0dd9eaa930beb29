// The shell: it paints the header, and sets the larger downloads going side by side.
import "@fontsource-variable/inter/wght.css";
import "./ui/base.css";
import "./ui/controls.css";
import "./ui/cards.css";
import "./ui/overlays.css";
import "./layout.css";
import { createRoot } from "react-dom/client";
import { Header } from "./Header.tsx";
import { firstDrawing, loadPlotly } from "./plots/drawing.ts";
import { useRoute } from "./state/route.ts";
import { followTheme } from "./state/theme.ts";
import { holdTypesetting } from "./ui/Tex.tsx";
import { warmUp } from "./workers/pool.ts";

const root = createRoot(document.getElementById("root")!);
const { path, embedded } = useRoute.getState();

followTheme();
root.render(
  <>
    {!embedded && <Header page={path[0] ?? ""} />}
    <div className="loading" />
  </>,
);

import("./start.tsx")
  .then(async ({ start }) => root.render(await start()))
  .catch(() =>
    root.render(
      <p className="failure" role="alert">
        A part of Longtail did not load. Check the connection, and reload the page.
      </p>,
    ),
  );

if (path.length === 0) {
  // A failure here is reported by the part that needs the file.
  for (const loading of [loadPlotly(), embedded ? undefined : import("./Playground.tsx")])
    loading?.catch(() => {});
  warmUp();
  holdTypesetting(firstDrawing);
}
