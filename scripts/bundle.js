import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isStale, root, writeWhole } from "./files.js";
import { ensure } from "./lock.js";

/** A change to any of these makes every bundle stale. */
export const SOURCES = ["solver-core", "scripts", "package.json", "package-lock.json"];

async function writeBundle(folder, entries) {
  const { build } = await import("rolldown");
  const { output } = await build({
    input: entries.map((entry) => join(root, "solver-core", folder, `${entry}.ts`)),
    cwd: root,
    platform: "node",
    logLevel: "silent",
    write: false,
    // One file, where it can be, so that a rebuild takes nothing from under a long run.
    output: { format: "esm", codeSplitting: entries.length > 1 },
  });
  mkdirSync(join(root, "lib", folder), { recursive: true });
  // The first entry goes last, so that whoever finds it fresh finds all that it imports.
  const first = output.find(({ fileName }) => fileName === `${entries[0]}.js`);
  for (const { fileName, code } of output.filter((chunk) => chunk !== first))
    writeWhole(`lib/${folder}/${fileName}`, code);
  writeWhole(`lib/${folder}/${first.fileName}`, first.code, 0o755);
  for (const name of readdirSync(join(root, "lib", folder))) {
    if (!output.some(({ fileName }) => fileName === name)) rmSync(join(root, "lib", folder, name));
  }
}

/** Node 20 does not read TypeScript: bundles a folder's entry points into lib/, and gives the first one's URL. */
export async function bundle(folder, entries = ["main"]) {
  const target = `lib/${folder}/${entries[0]}.js`;
  await ensure(
    folder,
    () => isStale(target, ...SOURCES),
    () => writeBundle(folder, entries),
  );
  return pathToFileURL(join(root, target)).href;
}

export async function runBundled(folder, entries) {
  return import(await bundle(folder, entries));
}
