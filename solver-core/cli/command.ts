import { createReadStream } from "node:fs";
import type { ParseArgsConfig } from "node:util";
import { DATA_LIMITS } from "../data/limits.ts";
import { LongtailError } from "../errors.ts";
import { LIMITS } from "../scenario/limits.ts";

export type Flags = Readonly<Record<string, string | boolean | undefined>>;

export interface Flag {
  /** The placeholder of its value; a flag without one is a switch. */
  readonly value?: string;
  readonly meaning: string;
}

export interface Command {
  readonly summary: string;
  /** Placeholders; one in square brackets may be left out. */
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

const MOST_BYTES = Math.max(LIMITS.documentBytes, DATA_LIMITS.bytes);

/** A file's bytes; `-` is standard input. It stops just past the largest limit, and the file's reader then refuses it. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MOST_BYTES) break;
    }
    return Buffer.concat(chunks);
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
