import { lazy, Suspense, type ReactNode } from "react";
import { useModel } from "./editor/described.ts";
import { Editor } from "./editor/Editor.tsx";
import { Messages, Unopened } from "./solution/Messages.tsx";
import { StatusLine } from "./solution/StatusLine.tsx";
import { useUnopened } from "./state/address.ts";
import { useSetup } from "./state/session.ts";
import { useViewFlag, useViewWord } from "./state/use-view.ts";
import { PinButton } from "./studies/compare/PinButton.tsx";
import { TABS } from "./tabs.ts";
import { Guard } from "./ui/Guard.tsx";

// The page is whole without the estimate, so a failure to load it shows nothing.
const ErrorEstimate = lazy(() =>
  import("./solution/ErrorEstimate.tsx").catch(() => ({ default: (): ReactNode => null })),
);

function ClassicalSwitch(): ReactNode {
  const { classical } = useModel();
  const [shown, show] = useViewFlag("classical", true);
  const drawable = useSetup(({ scenario: { domain } }) => !domain.y || domain.t !== undefined);
  if (!drawable) return null;
  return (
    <label className="check">
      <input type="checkbox" checked={shown} onChange={({ target }) => show(target.checked)} />
      Classical ({classical.label})
    </label>
  );
}

export default function Playground(): ReactNode {
  const [id, choose] = useViewWord(
    "tab",
    TABS.map((tab) => tab.id),
  );
  const { label, Content } = TABS.find((tab) => tab.id === id)!;
  const broken = useUnopened(({ fault }) => fault !== undefined);
  return (
    <main className="playground">
      <h1 className="unseen">Explore</h1>
      <Guard what="The form">
        <Editor />
      </Guard>
      <div className="stage">
        <div className="stage-head">
          <nav className="tabs" aria-label="Views">
            {TABS.map((tab) => (
              <button key={tab.id} type="button" aria-current={tab.id === id} onClick={() => choose(tab.id)}>
                {tab.label}
              </button>
            ))}
          </nav>
          <div className="stage-tools">
            {id === "solution" && <ClassicalSwitch />}
            {(id === "solution" || id === "compare") && <PinButton />}
          </div>
        </div>
        <Unopened />
        <Guard what={label} retryOn={id}>
          <Content />
        </Guard>
        <div className="stage-foot">
          <Messages />
          <StatusLine broken={broken}>
            <Suspense>
              <ErrorEstimate />
            </Suspense>
          </StatusLine>
        </div>
      </div>
    </main>
  );
}
