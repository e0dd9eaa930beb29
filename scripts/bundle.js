import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isStale, root } from "./files.js";

/** Node 20 does not read TypeScript: bundles a folder's entry points into lib/ and imports the first. */
export async function runBundled(folder, entries = ["main"]) {
  const target = `lib/${folder}/${entries[0]}.js`;
  if (isStale(target, "solver-core", "package-lock.json")) {
    const { build } = await import("rolldown");
    rmSync(join(root, "lib", folder), { recursive: true, force: true });
    await build({
      input: entries.map((entry) => join(root, "solver-core", folder, `${entry}.ts`)),
      platform: "node",
      logLevel: "silent",
      output: { dir: join(root, "lib", folder), format: "esm" },
    });
  }
  await import(pathToFileURL(join(root, target)).href);
}
