import { lazy, useEffect, type ReactNode } from "react";
import { Header } from "./Header.tsx";
import { PAGES } from "./pages.ts";
import { SetupActions } from "./SetupActions.tsx";
import { useRoute } from "./state/route.ts";
import { useSession, useSetup } from "./state/session.ts";
import { Guard } from "./ui/Guard.tsx";
import { Notices } from "./ui/Notices.tsx";

const Embedded = lazy(() => import("./share/Embedded.tsx"));
const Presenting = lazy(() => import("./share/Presenting.tsx"));

export function App(): ReactNode {
  const session = useSession();
  const { path, embedded } = useRoute();
  const page = PAGES.find(({ id }) => id === path[0]) ?? PAGES[0];
  const Bare = embedded ? Embedded : path[0] === "present" ? Presenting : undefined;
  const solving = embedded || page === PAGES[0];
  const title = useSetup(({ scenario }) => (solving ? scenario.title : page.label));
  useEffect(() => (solving ? session.connect() : undefined), [solving, session]);
  useEffect(() => void (document.title = title ? `${title} · Longtail` : "Longtail"), [title]);
  return (
    <>
      {!Bare && <Header page={page.id}>{solving && <SetupActions />}</Header>}
      <Guard what="This page" retryOn={Bare ?? page}>
        {Bare ? <Bare /> : <page.Content />}
      </Guard>
      <Notices />
    </>
  );
}
