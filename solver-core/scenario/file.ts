import { LongtailError } from "../errors.ts";
import { decodeText } from "../text.ts";
import { findSlip } from "./json-slip.ts";
import { LIMITS, refuseDeepText } from "./limits.ts";

/** JSON.parse, with the line and column of a slip in place of the engine's own message. */
export function parseJson(text: string, key = "file"): unknown {
  refuseDeepText(key, text);
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === "") throw new LongtailError(key, "is empty");
    const { offset, reason } = findSlip(text);
    const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
    const where = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
    throw new LongtailError(key, `is not valid JSON at ${where}: ${reason}`);
  }
}

/** The JSON in a file, whatever its encoding and line ends. */
export function readJsonFile(bytes: Uint8Array): unknown {
  if (bytes.length > LIMITS.documentBytes) {
    throw new LongtailError("file", `is larger than the limit of ${LIMITS.documentBytes / 1e6} MB`);
  }
  return parseJson(decodeText(bytes).text);
}
