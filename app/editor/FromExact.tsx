import type { ReactNode } from "react";
import { isAuto } from "../../solver-core/index.ts";
import { notify } from "../state/notices.ts";
import { useSession, useSetup } from "../state/session.ts";
import { faultOf } from "../state/setup.ts";
import { useModel } from "./described.ts";

/** Two ways to make the problem fit its exact solution. They show once there is one. */
export function FromExact(): ReactNode {
  const { setup } = useSession();
  const model = useModel();
  const given = useSetup(({ scenario: { exact } }) =>
    typeof exact === "object" ? Object.keys(exact).length > 0 : exact !== undefined,
  );
  const derived = useSetup(({ scenario }) => isAuto(scenario.inputs?.source));
  const values = useSetup(({ scenario: { domain } }) =>
    [domain.t && "initial", domain.x && "boundary"].filter(Boolean).join(" and "),
  );
  if (!given) return null;

  async function takeValues(): Promise<void> {
    try {
      const { conditionsFromExact } = await import("./exact-conditions.ts");
      const { scenario, edit } = setup.getState();
      edit(conditionsFromExact(scenario));
      notify({ text: `The ${values} values now come from the exact solution` });
    } catch (error) {
      const { key, reason } = faultOf(error);
      notify({ text: `The values were left as they are. ${key}: ${reason}`, problem: true });
    }
  }

  return (
    <div className="chips more" role="group" aria-label="From the exact solution">
      {model.autoSource && (
        <button
          type="button"
          aria-pressed={derived}
          onClick={() => setup.getState().edit({ "inputs.source": derived ? undefined : "auto" })}
        >
          Source from exact
        </button>
      )}
      <button type="button" onClick={takeValues}>
        Take {values} values from exact
      </button>
    </div>
  );
}
