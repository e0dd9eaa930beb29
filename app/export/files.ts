import {
  decodeText,
  LIMITS,
  LongtailError,
  readJsonFile,
  readScenario,
  type Scenario,
} from "../../solver-core/index.ts";
import { useUnopened } from "../state/address.ts";
import { navigate, useRoute } from "../state/route.ts";
import type { Session } from "../state/session.ts";
import { faultOf } from "../state/setup.ts";

/** A longer text would choke the field in which it is mended. */
const LONGEST_MENDED = 1e6;

export function scenarioFile(scenario: Scenario): Blob {
  return new Blob([JSON.stringify(scenario, null, 2), "\n"], { type: "application/json" });
}

/** Opens a scenario file in the playground. If it cannot, the present set-up stays and a message says why. */
export async function openFile({ setup }: Session, file: File): Promise<void> {
  if (useRoute.getState().path.length > 0) navigate("");
  let bytes: Uint8Array | undefined;
  try {
    // One byte past the limit is enough for the reader to refuse it.
    const content = await file
      .slice(0, LIMITS.documentBytes + 1)
      .arrayBuffer()
      .catch(() => {
        throw new LongtailError("file", "could not be read");
      });
    bytes = new Uint8Array(content);
    setup.getState().open(readScenario(readJsonFile(bytes)));
  } catch (error) {
    const text = bytes && bytes.length < LONGEST_MENDED ? decodeText(bytes).text : undefined;
    const fault = faultOf(error);
    if (text === undefined || /^\s*[{[]/.test(text)) return useUnopened.setState({ fault, text }, true);
    const reason = `${file.name} is not a scenario. Measured data go in the view "Fit data"`;
    useUnopened.setState({ fault: { key: "file", reason } }, true);
  }
}

/** A scenario file may be dropped anywhere that does not take a drop of its own. */
export function acceptDrops(session: Session): void {
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    void openFile(session, file);
  });
}
