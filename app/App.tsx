import { useEffect, type ReactNode } from "react";
import { Header } from "./Header.tsx";
import { PAGES } from "./pages.ts";
import { useRoute } from "./state/route.ts";
import { useSession, useSetup } from "./state/session.ts";
import { Guard } from "./ui/Guard.tsx";
import { Notices } from "./ui/Notices.tsx";

export function App(): ReactNode {
  const session = useSession();
  const { path } = useRoute();
  const page = PAGES.find(({ id }) => id === path[0]) ?? PAGES[0];
  const exploring = page === PAGES[0];
  const title = useSetup(({ scenario }) => (exploring ? scenario.title : page.label));
  useEffect(() => (exploring ? session.connect() : undefined), [exploring, session]);
  useEffect(() => void (document.title = title ? `${title} · Longtail` : "Longtail"), [title]);
  return (
    <>
      <Header page={page.id} />
      <Guard what={page.label} retryOn={page}>
        <page.Content />
      </Guard>
      <Notices />
    </>
  );
}
