import {
  decodeText,
  LIMITS,
  LongtailError,
  readJsonFile,
  readScenario,
  type Scenario,
} from "../../solver-core/index.ts";
import { useUnopened } from "../state/address.ts";
import { useOffered } from "../state/offered.ts";
import { navigate, useRoute } from "../state/route.ts";
import type { Session } from "../state/session.ts";
import { faultOf } from "../state/setup.ts";

/** A longer text would choke the field in which it is mended. */
const LONGEST_MENDED = 1e6;

export function scenarioFile(scenario: Scenario): Blob {
  return new Blob([JSON.stringify(scenario, null, 2), "\n"], { type: "application/json" });
}

/** A logger's file may open with a bracket too, as in "[Settings]". */
function isScenario({ name }: File, bytes: Uint8Array): boolean {
  return /\.json$/i.test(name) || /^\s*(\{|\[\s*\{)/.test(decodeText(bytes.subarray(0, 4096)).text);
}

/**
 * Opens a scenario file in the playground. If it cannot, the present set-up stays and a message says why.
 * Any other file goes to the view "Fit data".
 */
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
    if (isScenario(file, bytes)) return setup.getState().open(readScenario(readJsonFile(bytes)));
    setup.getState().setView({ tab: "fit" });
    useOffered.setState({ source: file });
  } catch (error) {
    const text = bytes && bytes.length < LONGEST_MENDED ? decodeText(bytes).text : undefined;
    useUnopened.setState({ fault: faultOf(error), text }, true);
  }
}

/** A file may be dropped anywhere that does not take a drop of its own. */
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
