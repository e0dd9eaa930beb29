import { readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** The latest change to a file, or to anything in a folder; 0 if it does not exist. */
function changedAt(path) {
  try {
    const status = statSync(path);
    if (!status.isDirectory()) return status.mtimeMs;
    return Math.max(status.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))));
  } catch (error) {
    if (error.code === "ENOENT") return 0;
    throw error;
  }
}

/** Whether `target` is missing or older than one of its sources. Paths start at the project's root. */
export function isStale(target, ...sources) {
  const built = changedAt(join(root, target));
  return built === 0 || sources.some((source) => changedAt(join(root, source)) > built);
}

/** Writes a file so that another process sees the whole of it or nothing. */
export function writeWhole(target, contents, mode) {
  const path = join(root, target);
  const draft = `${path}.${process.pid}.draft`;
  writeFileSync(draft, contents, { mode });
  renameSync(draft, path);
}
