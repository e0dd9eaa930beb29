import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { models } from "../models/registry.ts";
import { trapped } from "../testing/problems.ts";
import { node, outputOf, scratchFolder } from "../testing/processes.ts";
import { commands } from "./commands.ts";

const json = JSON.stringify(trapped);
const longtail = (args, input) => node(["lib/cli/main.js", ...args], { input });
const folder = scratchFolder();

beforeAll(() => outputOf(node(["scripts/longtail.js", "--version"])), 120_000);

test("solve reads a file as Windows saves it, and prints one JSON object", () => {
  const file = join(folder, "a b.json");
  writeFileSync(
    file,
    `\ufeff${JSON.stringify({ ...trapped, probes: [{ x: 2 }] }, null, 2).replaceAll("\n", "\r\n")}`,
    "utf16le",
  );
  const run = longtail(["solve", file]);
  const { points, t, fields, errors, probes, seconds, warnings } = JSON.parse(outputOf(run));
  expect([points.x.length, fields.u.length, t, warnings, run.stderr]).toEqual([17, 17, 1, [], ""]);
  expect(Object.keys(errors)).toEqual(["max", "l2", "maxOverTime", "l2OverTime"]);
  expect(probes[0].fields.u.at(-1)).toBe(fields.u[8]);
  expect(seconds).toBeGreaterThan(0);
});

test("a bad entry of an array gets an error in its place", () => {
  const input = JSON.stringify([trapped, { ...trapped, model: "cabel" }, null, trapped]);
  const [first, second, third, last] = JSON.parse(outputOf(longtail(["solve", "-"], input)));
  expect(second).toEqual({ error: 'model: "cabel" is not a model. Did you mean "cable"?' });
  expect(third).toEqual({ error: "scenario: must be an object, but is null" });
  expect(last.fields).toEqual(first.fields);
});

test.each([
  [["solve", "-"], json.replace('"order"', '"oder"'), /^inputs\.oder: .*Did you mean "order"/],
  [["solve", "-"], "{\n  version: 1 }", /^file: is not valid JSON at line 2, column 3/],
  [["solve", "-"], Buffer.alloc(20e6, " "), /^file: is larger than the limit of 16 MB/],
  [["solve", "none.json"], "", /^none\.json: there is no such file/],
  [["solve"], "", /^usage: longtail solve FILE/],
  [["constructor"], "", /^longtail: "constructor" is not a command/],
  [["solve", "-", "--__proto__=1"], json, /^--__proto__: is not an option of solve/],
  [["models", "--json=no"], "", /^--json: takes no value/],
  [["serve", "--port", "70000"], "", /^--port: must be a whole number from 0 to 65535/],
  [["link", "#s=q1YqSy0"], "", /^link: is cut short/],
])("%j exits with 2 and one line", (args, input, line) => {
  const { status, stdout, stderr } = longtail(args, input);
  expect([status, stdout, stderr.split("\n").length]).toEqual([2, "", 2]);
  expect(stderr).toMatch(line);
});

test("link goes both ways", () => {
  const link = outputOf(longtail(["link", "-", "--base", "http://127.0.0.1:4173/#old"], json));
  expect(link).toMatch(/^http:\/\/127\.0\.0\.1:4173\/#s=[\w-]+\n$/);
  const back = outputOf(longtail(["link", link.trim()]));
  expect(JSON.parse(back)).toMatchObject({ exact: trapped.exact, grid: trapped.grid });
  expect(outputOf(longtail(["link", "-"], link))).toBe(back);
});

test("help names every command, and models every model and input", () => {
  const help = outputOf(longtail(["--help"]));
  for (const name of commands.keys()) expect(help).toContain(`\n  ${name} `);
  expect(outputOf(longtail(["help", "serve"]))).toContain("--port N");
  const list = outputOf(longtail(["models"]));
  for (const { id } of models) expect(list).toContain(`${id}\n`);
  const one = outputOf(longtail(["models", models[1].id]));
  for (const name of Object.keys(models[1].inputs)) expect(one).toContain(`\n  ${name} (`);
});
