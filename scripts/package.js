// Builds all that the package ships. npm runs this before it packs, and when it installs from a git URL.
import "./setup.js";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { bundle, SOURCES } from "./bundle.js";
import { isStale, root, writeWhole } from "./files.js";
import { ensure } from "./lock.js";
import { noticesOf } from "./notices.js";
import { buildSite } from "./site.js";

const DRAFTS = "lib/all-types";
const RELATIVE_IMPORT = /(["'])(\.[^"']*)\.ts\1/g;

/** Of all the declarations that tsc writes, those that the library's own refer to. */
function writeTypes() {
  const tsc = ["node_modules/typescript/bin/tsc", "-p", "scripts/tsconfig.types.json", "--outDir", DRAFTS];
  const stdio = ["ignore", process.stderr, process.stderr];
  if (spawnSync(process.execPath, tsc, { cwd: root, stdio }).status !== 0)
    throw new Error("The library's types do not build.");
  rmSync(join(root, "lib/types"), { recursive: true, force: true });
  const modules = new Set(["library"]);
  for (const name of modules) {
    const text = readFileSync(join(root, DRAFTS, `${name}.d.ts`), "utf8");
    for (const [, , path] of text.matchAll(RELATIVE_IMPORT)) modules.add(posix.join(name, "..", path));
    mkdirSync(join(root, "lib/types", name, ".."), { recursive: true });
    writeWhole(`lib/types/${name}.d.ts`, text.replace(RELATIVE_IMPORT, '"$2.js"'));
  }
  rmSync(join(root, DRAFTS), { recursive: true });
}

/** One file with no imports, so that any bundler can put it in any kind of worker. */
async function writeLibrary() {
  const { build } = await import("rolldown");
  const { output } = await build({
    input: join(root, "solver-core/library.ts"),
    cwd: root,
    platform: "browser",
    logLevel: "silent",
    write: false,
    output: { format: "esm", codeSplitting: false, comments: { jsdoc: false, legal: false } },
  });
  const [{ code, moduleIds }] = output;
  writeTypes();
  writeWhole("lib/licences.md", noticesOf(moduleIds));
  writeWhole("lib/library.js", `/*! Longtail, MIT licence. Third-party notices: licences.md */\n${code}`);
}

await bundle("cli", ["main", "worker"]);
await ensure("library", () => isStale("lib/library.js", ...SOURCES), writeLibrary);
await buildSite();
