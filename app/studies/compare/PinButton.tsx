import type { ReactNode } from "react";
import { MOST_PINS, PINS_PATH, pinsOf } from "../../../solver-core/index.ts";
import { notify } from "../../state/notices.ts";
import { useSession, useSetup } from "../../state/session.ts";

export function PinButton(): ReactNode {
  const { setup } = useSession();
  const refused = useSetup(({ refusal }) => refusal !== undefined);

  function pin(): void {
    const { scenario, edit } = setup.getState();
    const pins = pinsOf(scenario);
    if (pins.some((each) => Object.keys(each).length === 0)) {
      notify({ text: "This run is pinned already. Change something to compare with it." });
    } else if (pins.length >= MOST_PINS) {
      notify({ text: `${MOST_PINS} runs are pinned, which is the most. Remove one under Compare.` });
    } else {
      edit({ [PINS_PATH]: [...pins, {}] });
      notify({ text: "Pinned. Change something, and Compare shows both runs." });
    }
  }

  return (
    <button type="button" disabled={refused} onClick={pin}>
      Pin this run
    </button>
  );
}
