import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";

/** A folder outside the checkout, removed when the file's tests end. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "longtail-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function node(args, options = {}) {
  return spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1e8, ...options });
}

/** The standard output of a process that must have ended well. */
export function outputOf({ status, stdout, stderr }) {
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Starts `longtail serve` on a free port, hands its address to `visit`, and ends it. */
export async function whileServing(program, visit) {
  const server = spawn(process.execPath, [program, "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    expect(String(line)).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
    await visit(/http\S+/.exec(String(line))[0]);
  } finally {
    server.kill();
  }
}
