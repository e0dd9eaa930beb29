import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { isStale, root } from "./files.js";

const SOURCES = "solver-core/kernels/assembly";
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

/** Each AssemblyScript file becomes a module holding its binary as text, so no loader or fetch is needed. */
export async function buildKernels() {
  mkdirSync(join(root, BUILT), { recursive: true });
  for (const name of readdirSync(join(root, SOURCES)).filter((file) => file.endsWith(".ts"))) {
    const [source, target] = [`${SOURCES}/${name}`, `${BUILT}/${basename(name)}`];
    if (!isStale(target, SOURCES, "scripts/kernels.js")) continue;
    writeFileSync(join(root, target), `export const binary: string = "${await compile(source)}";\n`);
  }
}
