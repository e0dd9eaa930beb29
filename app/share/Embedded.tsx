import type { ReactNode } from "react";
import { LiveFigure } from "../solution/LiveFigure.tsx";
import { Unopened } from "../solution/Messages.tsx";
import { StatusLine } from "../solution/StatusLine.tsx";
import { linkTo, useUnopened } from "../state/address.ts";
import { useSetup } from "../state/session.ts";
import { embeddedSliders } from "./embedded-sliders.ts";
import "./share.css";

/** What an iframe shows. */
export default function Embedded(): ReactNode {
  const scenario = useSetup((setup) => setup.scenario);
  const broken = useUnopened(({ fault }) => fault !== undefined);
  return (
    <main className="embedded">
      <h1 className="unseen">Longtail</h1>
      {broken ? <Unopened /> : <LiveFigure sliders={embeddedSliders(scenario)} />}
      <StatusLine broken={broken}>
        <a href={linkTo(scenario)} target="_blank" rel="noreferrer">
          Open in Longtail
        </a>
      </StatusLine>
    </main>
  );
}
