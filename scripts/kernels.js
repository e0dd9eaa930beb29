import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isStale, root, writeWhole } from "./files.js";
import { ensure } from "./lock.js";

const SOURCES = "solver-core/kernels/assembly";
const COMMON = "solver-core/kernels/common";
const BUILT = "solver-core/kernels/build";

async function compile(source) {
  const { default: asc } = await import("assemblyscript/asc");
  const flags =
    "-O3 --noAssert --runtime stub --enable simd --importMemory --use abort= --outFile kernel.wasm";
  let binary;
  const { error, stderr } = await asc.main([source, "--baseDir", root, ...flags.split(" ")], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${source} does not compile:\n${stderr}`);
  return Buffer.from(binary).toString("base64");
}

function staleKernels() {
  return readdirSync(join(root, SOURCES)).filter(
    (name) => name.endsWith(".ts") && isStale(`${BUILT}/${name}`, SOURCES, COMMON, "scripts/kernels.js"),
  );
}

/** Each AssemblyScript file becomes a module holding its binary as text, so no loader or fetch is needed. */
export function buildKernels() {
  return ensure(
    "kernels",
    () => staleKernels().length > 0,
    async () => {
      mkdirSync(join(root, BUILT), { recursive: true });
      for (const name of staleKernels()) {
        const binary = await compile(`${SOURCES}/${name}`);
        writeWhole(`${BUILT}/${name}`, `export const binary: string = "${binary}";\n`);
      }
    },
  );
}
