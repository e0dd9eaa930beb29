import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licences of the packages that a bundle's modules come from, as Markdown. Equal texts stand once. */
export function noticesOf(moduleIds) {
  const folders = moduleIds.flatMap(
    (id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [],
  );
  const holders = new Map();
  for (const folder of [...new Set(folders)].sort()) {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    if (files.length === 0) throw new Error(`${name} has no licence file to ship.`);
    const text = files.map((file) => readFileSync(join(folder, file), "utf8").trim()).join("\n\n");
    holders.set(text, [...(holders.get(text) ?? []), `- ${name} ${version} (${license})`]);
  }
  const sections = Array.from(holders, ([text, names]) => `${names.join("\n")}\n\n\`\`\`\n${text}\n\`\`\`\n`);
  const heading =
    "# Third-party notices\n\nThe library and the command line hold code from these packages. The page's further notices are in dist/licences.md.\n";
  return [heading, ...sections].join("\n");
}
