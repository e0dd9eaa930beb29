import type { Command } from "./command.ts";
import { commands } from "./commands.ts";

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, meaning]) => `  ${name.padEnd(width)}  ${meaning}\n`).join("");
}

export function usage(name: string, { operands, flags }: Command): string {
  return ["longtail", name, ...operands, ...(flags ? ["[OPTIONS]"] : [])].join(" ");
}

export function commandHelp(name: string, command: Command): string {
  const flags = Object.entries(command.flags ?? {}).map(
    ([flag, { value, meaning }]) => [`--${flag} ${value ?? ""}`, meaning] as const,
  );
  return `Usage: ${usage(name, command)}\n\n${command.summary}.\n${flags.length > 0 ? `\nOptions:\n${table(flags)}` : ""}`;
}

export function generalHelp(): string {
  const rows = Array.from(
    commands,
    ([name, { operands, summary }]) => [[name, ...operands].join(" "), summary] as const,
  );
  return `Longtail solves differential equations of variable fractional order.

Usage: longtail COMMAND [ARGUMENTS]

Commands:
${table(rows)}
A file named - is standard input. "longtail COMMAND --help" lists a command's options,
and "longtail --version" prints the version.
`;
}
