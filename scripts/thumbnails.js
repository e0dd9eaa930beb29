// Solves the gallery's examples and writes their pictures to public/thumbnails/.
// With arguments, only the examples whose ids hold one of them.
import "./setup.js";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./files.js";

const { build } = await import("rolldown");
const bundle = join(root, "lib/thumbnails");
await build({
  input: ["entries", "thumbnail"].map((name) => join(root, `app/gallery/${name}.ts`)),
  platform: "node",
  logLevel: "silent",
  output: { dir: bundle, format: "esm", cleanDir: true },
});
const { loadGallery, thumbnailPath } = await import(pathToFileURL(join(bundle, "entries.js")).href);
const { drawThumbnail } = await import(pathToFileURL(join(bundle, "thumbnail.js")).href);

const wanted = process.argv.slice(2);
const entries = (await loadGallery()).filter(
  ({ id }) => wanted.length === 0 || wanted.some((part) => id.includes(part)),
);
if (entries.length === 0) {
  console.error(`No example's id holds ${wanted.join(" or ")}.`);
  process.exit(2);
}
const pictures = [];
for (const entry of entries) pictures.push([thumbnailPath(entry), await drawThumbnail(entry.scenario)]);

const folder = join(root, "public/thumbnails");
if (wanted.length === 0) rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const [path, picture] of pictures) writeFileSync(join(root, "public", path), picture);
console.log(`Wrote ${pictures.length} thumbnails to public/thumbnails/.`);
