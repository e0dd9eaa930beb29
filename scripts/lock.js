import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { root } from "./files.js";

/** No job takes this long, so the holder's number now belongs to another process. */
const LONGEST_JOB_MS = 15 * 60_000;

function isAbandoned(lock) {
  try {
    const age = Date.now() - statSync(lock).mtimeMs;
    const holder = Number(readFileSync(lock, "utf8"));
    // The file is empty for an instant after it is made.
    if (!holder) return age > 5000;
    process.kill(holder, 0);
    return age > LONGEST_JOB_MS;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

async function take(lock) {
  for (;;) {
    try {
      return writeFileSync(lock, String(process.pid), { flag: "wx" });
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    else await pause(50 + 50 * Math.random());
  }
}

/** Of several processes that find a job needed at once, one does it while the others wait. */
export async function ensure(name, isNeeded, job) {
  if (!isNeeded()) return;
  mkdirSync(join(root, "lib"), { recursive: true });
  const lock = join(root, "lib", `${name}.lock`);
  await take(lock);
  try {
    if (isNeeded()) await job();
  } finally {
    rmSync(lock, { force: true });
  }
}
