import { existsSync, readdirSync, readFileSync } from "node:fs";

const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)];

/** Every fenced block of the README and the docs. */
export const samples = pages
  .filter((page) => page.endsWith(".md") && existsSync(page))
  .flatMap((page) => {
    const text = readFileSync(page, "utf8").replaceAll("\r\n", "\n");
    return Array.from(text.matchAll(/^(`{3,})(\w*)\n([^]*?)^\1$/gm), ({ 2: language, 3: code, index }) => {
      return { place: `${page}:${text.slice(0, index).split("\n").length}`, page, language, code };
    });
  });
