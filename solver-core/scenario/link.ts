import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { LongtailError } from "../errors.ts";
import type { Scenario } from "../problem/scenario.ts";
import { readScenario } from "./document.ts";
import { withoutDefaults } from "./edit.ts";
import { parseJson } from "./file.ts";
import { LIMITS } from "./limits.ts";

/** Some messengers and browsers cut a link near this many characters. */
export const SAFE_LINK_LENGTH = 2000;

/** Deflate expands a byte about a thousandfold at most, so the limit is passed by little. */
const CHUNK_BYTES = 1024;

/** Measured data shrink little, and the hardest search for matches in them would hold up the page. */
const LONG_BYTES = 50_000;

const cutShort = (): LongtailError =>
  new LongtailError(
    "link",
    "is cut short or damaged. Messengers and mail programs sometimes cut long links: copy the whole of it, or ask for the scenario as a file",
  );

/** The hash that holds a scenario: `#s=` and the base64url of its raw-deflated JSON. */
export function encodeLink(scenario: Scenario): string {
  const text = strToU8(JSON.stringify(withoutDefaults(scenario)));
  const bytes = deflateSync(text, { level: text.length > LONG_BYTES ? 2 : 9 });
  return `#s=${btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** The JSON text in a link or its hash; undefined if it holds no scenario. */
export function linkText(link: string): string | undefined {
  const [, form, payload] = /(?:^|#)(s|scenario)=(.*)$/s.exec(link.trim()) ?? [];
  if (form === undefined) return undefined;
  if (payload.length > LIMITS.documentBytes)
    throw new LongtailError("link", `is longer than the limit of ${LIMITS.documentBytes / 1e6} MB`);
  try {
    return form === "s" ? inflate(decodeURIComponent(payload)) : decodeURIComponent(payload);
  } catch (error) {
    throw error instanceof LongtailError ? error : cutShort();
  }
}

/** The scenario in a link or its hash, with its shape checked. */
export function decodeLink(link: string): Scenario {
  const text = linkText(link);
  if (text === undefined)
    throw new LongtailError("link", "holds no scenario: it has neither #s= nor #scenario=");
  if (!closesItsBraces(text)) throw cutShort();
  return readScenario(parseJson(text, "link"));
}

function closesItsBraces(text: string): boolean {
  const bare = text.replace(/\\./gs, "").replace(/"[^"]*(?:"|$)/g, "");
  return bare.trim() !== "" && bare.split("{").length <= bare.split("}").length;
}

function inflate(payload: string): string {
  // A full stop or bracket after a pasted link is the sentence's, not the link's.
  const base64 = payload
    .replace(/\s/g, "")
    .replace(/[.,;)>]{1,3}$/, "")
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  const bytes = strToU8(atob(base64), true);
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  const stream = new Inflate((chunk, last) => {
    size += chunk.length;
    if (size > LIMITS.documentBytes) {
      throw new LongtailError("link", `inflates to more than the limit of ${LIMITS.documentBytes / 1e6} MB`);
    }
    text += decoder.decode(chunk, { stream: !last });
  });
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    stream.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  }
  return text;
}
