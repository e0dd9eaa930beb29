// The package as a user gets it: packed, and installed outside the checkout with no network.
import { execSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { solve } from "../solver-core/library.ts";
import { trapped } from "../solver-core/testing/problems.ts";
import { node, outputOf, scratchFolder, whileServing } from "../solver-core/testing/processes.ts";

const cwd = scratchFolder();
const installed = join(cwd, "node_modules/longtail-pde");
const write = (name, text) => writeFileSync(join(cwd, name), text);
const read = (name) => readFileSync(join(installed, name), "utf8");
const shell = (command) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
let expected;

beforeAll(async () => {
  const [{ filename }] = JSON.parse(shell(`npm pack --json "${resolve(".")}"`));
  write("package.json", '{ "type": "module" }');
  shell(`npm install --offline --no-audit --no-fund --cache cache ./${filename}`);
  write("trapped.json", JSON.stringify(trapped));
  expected = (await solve(trapped)).errors.max;
}, 600_000);

test("it brings no other package, and ships its notices, schema and citation", () => {
  expect(readdirSync(join(cwd, "node_modules")).filter((name) => name[0] !== ".")).toEqual(["longtail-pde"]);
  expect(read("lib/licences.md")).toMatch(/@stdlib[^]*fflate[^]*papaparse/);
  expect(read("dist/licences.md")).toMatch(/plotly[^]*react/);
  expect(JSON.parse(read("scenario.schema.json")).title).toBe("Longtail scenario");
  const { version } = JSON.parse(read("package.json"));
  expect(read("CITATION.cff")).toContain(`\nversion: ${version}\n`);
  expect(shell("npx --no -- longtail --version")).toBe(`${version}\n`);
});

test("the library has types, and solves in Node", () => {
  write(
    "use.ts",
    `import { solve, type Scenario } from "longtail-pde";
     const scenario: Scenario = ${JSON.stringify(trapped)};
     const max: number = (await solve(scenario)).errors!.max;
     // @ts-expect-error: a result has no such key
     void (await solve(scenario)).colour;
     console.log(max);`,
  );
  const tsc = resolve("node_modules/typescript/bin/tsc");
  outputOf(node([tsc, "--strict", "--module", "nodenext", "--target", "es2022", "use.ts"], { cwd }));
  expect(Number(outputOf(node(["use.js"], { cwd })))).toBe(expected);
});

test("Vite puts the library in a worker that needs nothing of Node", () => {
  write("index.html", '<script type="module" src="./page.js"></script>');
  write("page.js", 'new Worker(new URL("./worker.js", import.meta.url), { type: "module" });');
  write(
    "worker.js",
    `import { solve } from "longtail-pde"; solve(${JSON.stringify(trapped)}).then(postMessage);`,
  );
  const built = node([resolve("node_modules/vite/bin/vite.js"), "build", "--logLevel", "error"], { cwd });
  expect(outputOf(built) + built.stderr).toBe("");
  const worker = readdirSync(join(cwd, "dist/assets")).find((name) => name.startsWith("worker"));
  write(
    "host.js",
    `import { readFileSync } from "node:fs";
     import { runInNewContext } from "node:vm";
     const globals = { atob, performance, TextDecoder, postMessage: ({ errors }) => console.log(errors.max) };
     runInNewContext("self = globalThis;" + readFileSync("dist/assets/${worker}", "utf8"), globals);`,
  );
  expect(Number(outputOf(node(["host.js"], { cwd })))).toBe(expected);
});

test("the command solves, also on threads, and serves the page", async () => {
  const program = join(installed, "lib/cli/main.js");
  const longtail = (...args) => JSON.parse(outputOf(node([program, ...args], { cwd })));
  expect(longtail("solve", "trapped.json").errors.max).toBe(expected);
  expect(longtail("converge", "trapped.json", "--levels", "2", "--jobs", "2").rows[0].errors.max).toBe(
    expected,
  );
  await whileServing(program, async (address) => {
    const page = await (await fetch(address)).text();
    const script = await fetch(new URL(/src="([^"]+\.js)"/.exec(page)[1], address));
    expect([script.status, script.headers.get("content-type")]).toEqual([
      200,
      "text/javascript; charset=utf-8",
    ]);
  });
});
