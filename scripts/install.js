import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./files.js";

/** Installs the locked packages unless they are there. It writes to standard error alone. */
export function installPackages() {
  const stamp = join(root, "node_modules", ".longtail-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;

  const { status } = spawnSync(
    "npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error",
    {
      cwd: root,
      shell: true,
      stdio: ["ignore", process.stderr, process.stderr],
    },
  );
  if (status !== 0) throw new Error("npm ci failed, so the packages are not installed.");
  writeFileSync(stamp, lock);
}
