import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** The latest change to a file, or to anything in a folder; 0 if it does not exist. */
function changedAt(path) {
  if (!existsSync(path)) return 0;
  const status = statSync(path);
  if (!status.isDirectory()) return status.mtimeMs;
  return Math.max(status.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))));
}

/** Whether `target` is missing or older than one of its sources. Paths start at the project's root. */
export function isStale(target, ...sources) {
  const built = changedAt(join(root, target));
  return built === 0 || sources.some((source) => changedAt(join(root, source)) > built);
}
