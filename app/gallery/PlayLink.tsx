import { useMemo, type MouseEvent, type ReactNode } from "react";
import type { Scenario } from "../../solver-core/index.ts";
import { linkTo } from "../state/address.ts";
import { navigate } from "../state/route.ts";
import { present, useSession } from "../state/session.ts";

/** A link that plays a scenario in the playground. Back returns to the page that holds it. */
export function PlayLink({ scenario, children }: { scenario: Scenario; children: ReactNode }): ReactNode {
  const session = useSession();
  const href = useMemo(() => linkTo(scenario), [scenario]);

  function play(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    const before = location.hash;
    present(session, scenario);
    // Opening the set-up that is open already makes no entry in the browser's history.
    navigate("", { replace: location.hash !== before });
  }

  return (
    <a href={href} onClick={play}>
      {children}
    </a>
  );
}
