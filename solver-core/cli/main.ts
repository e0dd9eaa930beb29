import { parseArgs } from "node:util";
import { version } from "../../package.json" with { type: "json" };
import { LongtailError } from "../errors.ts";
import { readWord, refuseUnknownKeys } from "../scenario/json.ts";
import { messageOf, parserOptions, print, REFUSED, type Flags } from "./command.ts";
import { commands } from "./commands.ts";
import { commandHelp, generalHelp, usage } from "./help.ts";

const HELP = ["--help", "-h", "help"];

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(generalHelp());
    return REFUSED;
  }
  if (HELP.includes(name)) return print(generalHelp()).then(() => 0);
  if (name === "--version" || name === "-V") return print(`${version}\n`).then(() => 0);

  const command = commands.get(readWord("longtail", name, [...commands.keys()], "a command"))!;
  if (args.includes("--help") || args.includes("-h")) return print(commandHelp(name, command)).then(() => 0);

  // Not strict, so that a value may start with a minus sign; the flags are checked here instead.
  const options = parserOptions(command);
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true, strict: false });
  const dashed = Object.fromEntries(Object.keys(values).map((flag) => [`--${flag}`, true]));
  refuseUnknownKeys(
    "",
    dashed,
    Object.keys(options).map((flag) => `--${flag}`),
    `an option of ${name}`,
  );
  const bare = Object.keys(values).find((flag) => options[flag].type === "string" && values[flag] === true);
  if (bare) throw new LongtailError(`--${bare}`, "needs a value");
  if (positionals.length !== command.operands.length) throw new LongtailError("usage", usage(name, command));
  return command.run(positionals, values as Flags);
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", () => process.exit(0));

process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  process.stderr.write(`${messageOf(error)}\n`);
  return REFUSED;
});
