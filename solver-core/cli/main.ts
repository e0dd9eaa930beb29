#!/usr/bin/env node
import { parseArgs } from "node:util";
import { version } from "../../package.json" with { type: "json" };
import { LongtailError } from "../errors.ts";
import { readWord, refuseUnknownKeys } from "../scenario/json.ts";
import { messageOf, parserOptions, print, REFUSED, type Flags } from "./command.ts";
import { commands } from "./commands.ts";
import { commandHelp, generalHelp, usage } from "./help.ts";

const HELP = ["--help", "-h", "help"];
const VERSION = ["--version", "-V", "-v"];

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(generalHelp());
    return REFUSED;
  }
  if (name === "help" && args.length > 0) return main([args[0], "--help"]);
  if (HELP.includes(name)) return print(generalHelp()).then(() => 0);
  if (VERSION.includes(name)) return print(`${version}\n`).then(() => 0);

  const command = commands.get(readWord("longtail", name, [...commands.keys()], "a command"))!;
  if (args.includes("--help") || args.includes("-h")) return print(commandHelp(name, command)).then(() => 0);

  // Not strict, so that a value may start with a minus sign; the flags are checked here instead.
  const options = parserOptions(command);
  const { values, positionals, tokens } = parseArgs({
    args,
    options,
    allowPositionals: true,
    strict: false,
    tokens: true,
  });
  const dashed = Object.fromEntries(
    tokens.flatMap((token) => (token.kind === "option" ? [[token.rawName, true]] : [])),
  );
  refuseUnknownKeys(
    "",
    dashed,
    Object.keys(options).map((flag) => `--${flag}`),
    `an option of ${name}`,
  );
  const bare = Object.keys(values).find((flag) => options[flag].type === "string" && values[flag] === true);
  if (bare) throw new LongtailError(`--${bare}`, "needs a value");
  const valued = Object.keys(values).find(
    (flag) => options[flag].type === "boolean" && values[flag] !== true,
  );
  if (valued) throw new LongtailError(`--${valued}`, "takes no value");
  const required = command.operands.filter((operand) => !operand.startsWith("["));
  if (positionals.length < required.length || positionals.length > command.operands.length)
    throw new LongtailError("usage", usage(name, command));
  return command.run(positionals, values as Flags);
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", () => process.exit(0));

process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  process.stderr.write(`${messageOf(error)}\n`);
  return REFUSED;
});
