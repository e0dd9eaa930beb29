// Runs the samples of the README and the docs, in a folder that has the examples and the package.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { createServer } from "vite";
import { beforeAll, expect, test } from "vitest";
import { DATA_LIMITS } from "../solver-core/data/limits.ts";
import * as formulaLimits from "../solver-core/formula/limits.ts";
import * as library from "../solver-core/library.ts";
import { SWEEP_LIMITS } from "../solver-core/studies/sweep/plan.ts";
import { node, outputOf, scratchFolder, whileServing } from "../solver-core/testing/processes.ts";
import { samples } from "../solver-core/testing/samples.ts";

const cwd = scratchFolder();
const program = resolve("lib/cli/main.js");
const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
const written = (...languages) => samples.filter(({ language }) => languages.includes(language));

beforeAll(() => {
  outputOf(node(["scripts/package.js"]));
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/longtail-pde"));
  symlinkSync(resolve("examples"), join(cwd, "examples"));
  symlinkSync(program, join(cwd, "longtail"));
}, 600_000);

function shell(command, options = { cwd }) {
  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
  return outputOf(spawnSync(command, { shell: true, encoding: "utf8", maxBuffer: 1e8, env, ...options }));
}

/** Each script, tool and file that a script names is there. */
function expectScript(name) {
  expect(scripts, `there is no script ${name}`).toHaveProperty([name]);
  for (const [tool, ...args] of scripts[name].split(" && ").map((part) => part.split(" "))) {
    if (tool === "npm") expectScript(args.slice(1).find((arg) => !arg.startsWith("-")));
    else expect(existsSync(tool === "node" ? args[0] : `node_modules/.bin/${tool}`), tool).toBe(true);
  }
}

async function expectPage(address) {
  expect(await (await fetch(address)).text()).toContain("<title>Longtail");
}

async function startDevelopmentServer() {
  const server = await createServer({
    logLevel: "error",
    cacheDir: join(cwd, "vite"),
    optimizeDeps: { noDiscovery: true },
    server: { host: "127.0.0.1", port: 0, watch: null, preTransformRequests: false },
  });
  try {
    await expectPage((await server.listen()).resolvedUrls.local[0]);
  } finally {
    await server.close();
  }
}

/** The benchmarks build and start, and know these sections. */
function expectSections(sections) {
  const { status, stderr } = node(["scripts/bench.js", "none"]);
  expect(status, stderr).toBe(2);
  expect(/Choose from (.*)/.exec(stderr)[1].split(", ")).toEqual(
    expect.arrayContaining(sections.match(/\S+/g) ?? []),
  );
}

/** Commands that do not end, take minutes, or are this very suite: each with a cheaper check. */
const STAND_INS = [
  [/^longtail serve( --port \d+)?$/, () => whileServing(program, expectPage)],
  [/^npm start$/, () => (expectScript("start"), startDevelopmentServer())],
  [/^npm run (-s )?fuzz$/, () => shell("npm run -s fuzz -- --minutes 0 --only ode-system", {})],
  [/^npm run (?:-s )?bench(?: -- (.*))?$/, ([, sections = ""]) => expectSections(sections)],
  // The suite runs these scripts, and package.test.ts packs and installs.
  [
    /^npm (?:run )?(?:-s )?(test|test:\w+|build|prepare|docs|lint|types|format)$/,
    ([, name]) => expectScript(name),
  ],
  [/^npm (ci|pack|install( \S+)?)$/, () => expectScript("prepare")],
];

async function run(line) {
  const command = line
    .replace(/\s+#\s.*$/, "")
    .replace(/npm run -s longtail --|npx longtail/g, "longtail")
    .replaceAll("npm run -s solve --", "longtail solve");
  const [pattern, check] = STAND_INS.find(([each]) => each.test(command)) ?? [];
  if (check) await check(pattern.exec(command));
  else shell(command, command.startsWith("npm ") ? {} : { cwd });
}

test("a checkout's npm scripts are the command that the samples are run with", () => {
  expect(shell("npm run -s longtail -- --help", {})).toBe(shell("longtail --help"));
  expect(JSON.parse(shell("npm run -s solve -- examples/subdiffusion.json", {})).t).toBe(1);
});

test.for(written("sh", "bash", "shell"))("the commands at $place work", async ({ code }) => {
  const lines = code.replaceAll("\\\n", " ").split("\n");
  for (const line of lines.filter((each) => /^[^#]/.test(each))) await run(line);
});

// add-a-scheme.test.ts runs the TypeScript of the architecture page.
test.for(written("js", "ts").filter(({ page }) => page !== "docs/architecture.md"))(
  "the code at $place runs",
  ({ code }) => {
    writeFileSync(join(cwd, "sample.mjs"), code);
    outputOf(node(["sample.mjs"], { cwd }));
  },
);

test.for(written("json"))("the JSON at $place is valid", ({ code }) => {
  const value = JSON.parse(code);
  if (value.version) library.checkScenario(value);
});

test("the pages link to files that exist", () => {
  for (const page of new Set(samples.map((sample) => sample.page))) {
    for (const [, target] of readFileSync(page, "utf8").matchAll(/\]\(([\w./-]+)(#[\w-]*)?\)/g))
      expect(existsSync(join(dirname(page), target)), `${page} links to ${target}`).toBe(true);
  }
});

test("docs/library.md names every export, and docs/limits.md states every limit", () => {
  const [manual, limits] = ["library", "limits"].map((name) => readFileSync(`docs/${name}.md`, "utf8"));
  expect(Object.keys(library).filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
  const grouped = Object.entries({ LIMITS: library.LIMITS, SWEEP_LIMITS, DATA_LIMITS }).flatMap(
    ([group, values]) => Object.entries(values).map(([name, value]) => [`${group}.${name}`, value]),
  );
  for (const [name, value] of [...grouped, ...Object.entries(formulaLimits)])
    expect(limits).toContain(`| ${value.toLocaleString("en-US")} | \`${name}\` |`);
});
