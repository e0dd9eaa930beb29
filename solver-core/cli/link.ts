import { LongtailError } from "../errors.ts";
import { readScenario } from "../scenario/document.ts";
import { readJsonFile } from "../scenario/file.ts";
import { decodeLink, encodeLink, SAFE_LINK_LENGTH } from "../scenario/link.ts";
import { decodeText } from "../text.ts";
import { print, readBytes, type Command } from "./command.ts";

/** An address, or a bare hash. JSON never starts in these ways. */
const LINK = /^\s*(?:https?:\/\/|(?:[^\s{[#]*#|)(?:s|scenario)=)/;

async function printScenario(link: string): Promise<number> {
  await print(`${JSON.stringify(decodeLink(link), null, 2)}\n`);
  return 0;
}

export const linkCommand: Command = {
  summary: "Turn a scenario file into a link, or a link into its scenario",
  operands: ["FILE|LINK"],
  flags: { base: { value: "URL", meaning: "The page's address, to put before the hash" } },
  async run([given], { base = "" }) {
    if (LINK.test(given)) return printScenario(given);
    const bytes = await readBytes(given);
    const { text } = decodeText(bytes);
    if (LINK.test(text)) return printScenario(text);

    if (base !== "" && !URL.canParse(String(base)))
      throw new LongtailError("--base", "must be a whole address, such as http://127.0.0.1:4173/");
    const link = String(base).split("#")[0] + encodeLink(readScenario(readJsonFile(bytes)));
    if (link.length > SAFE_LINK_LENGTH) {
      process.stderr.write(
        `warning: the link has ${link.length} characters, and some programs cut links near ${SAFE_LINK_LENGTH}\n`,
      );
    }
    await print(`${link}\n`);
    return 0;
  },
};
