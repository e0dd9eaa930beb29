import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./files.js";
import { ensure } from "./lock.js";

// The last two undo settings that an outer `npm pack --dry-run` or `npm install --global` hands down.
const INSTALL =
  "npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error --dry-run=false --global=false";

function packagesIn(lockfile) {
  try {
    return JSON.parse(readFileSync(join(root, lockfile), "utf8")).packages;
  } catch {
    return undefined;
  }
}

/** npm lists what it has installed as its last act. Optional packages are those of other platforms. */
function lacksPackages() {
  const installed = packagesIn("node_modules/.package-lock.json");
  if (!installed) return true;
  return Object.entries(packagesIn("package-lock.json") ?? {}).some(
    ([path, { version, optional }]) => path !== "" && !optional && installed[path]?.version !== version,
  );
}

/** Installs the locked packages unless they are there. It writes to standard error alone. */
export function installPackages() {
  return ensure("install", lacksPackages, () => {
    const stdio = ["ignore", process.stderr, process.stderr];
    const { status } = spawnSync(INSTALL, { cwd: root, shell: true, stdio });
    if (status !== 0) throw new Error("npm ci failed, so the packages are not installed.");
  });
}
