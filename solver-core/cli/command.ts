import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { ParseArgsConfig } from "node:util";
import { LongtailError } from "../errors.ts";

export type Flags = Readonly<Record<string, string | boolean | undefined>>;

export interface Flag {
  /** The placeholder of its value; a flag without one is a switch. */
  readonly value?: string;
  readonly meaning: string;
}

export interface Command {
  readonly summary: string;
  /** Placeholders, all required. */
  readonly operands: readonly string[];
  readonly flags?: Readonly<Record<string, Flag>>;
  /** Returns the exit status. */
  run(operands: readonly string[], flags: Flags): Promise<number>;
}

export const REFUSED = 2;

export function parserOptions({ flags = {} }: Command): NonNullable<ParseArgsConfig["options"]> {
  return Object.fromEntries(
    Object.entries(flags).map(([name, { value }]) => [name, { type: value ? "string" : "boolean" }]),
  );
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "is a folder, not a file",
  EACCES: "may not be read",
};

/** A file's bytes; `-` is standard input. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    return await (path === "-" ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new LongtailError(path, CAUSES[code] ?? message);
  }
}

/** Writes to standard output, waiting for a slow pipe. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}

/** One line, whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof LongtailError ? error.message : `internal error: ${String(error).split("\n")[0]}`;
}
