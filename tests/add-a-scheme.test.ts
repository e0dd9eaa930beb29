// Follows the worked example of docs/architecture.md, with its files in a folder of their own.
import { writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { schemes } from "../solver-core/models/ode-system/schemes.ts";
import { scratchFolder } from "../solver-core/testing/processes.ts";
import { samples } from "../solver-core/testing/samples.ts";

const folder = scratchFolder();
const files = samples.filter(({ page, language }) => page === "docs/architecture.md" && language === "ts");
for (const { code } of files) {
  const path = /^\/\/ (\S+)/.exec(code)[1];
  const located = code.replace(
    /from "(\.[^"]+)"/g,
    (_, from) => `from ${JSON.stringify(resolve(dirname(path), from))}`,
  );
  writeFileSync(join(folder, basename(path)), located);
}

const { explicit } = await import(join(folder, "schemes.ts"));
beforeAll(() => void schemes.push(explicit));
afterAll(() => void schemes.pop());

test("the example has a scheme, a description and a test", () => expect(files).toHaveLength(3));
await import(join(folder, "explicit-l1.test.ts"));
