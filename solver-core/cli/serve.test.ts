import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { scratchFolder } from "../testing/processes.ts";
import { serveFolder } from "./serve.ts";

const folder = scratchFolder();
mkdirSync(join(folder, "site/assets"), { recursive: true });
writeFileSync(join(folder, "site/index.html"), "inside");
writeFileSync(join(folder, "site-notes.txt"), "outside");
symlinkSync(join(folder, "site-notes.txt"), join(folder, "site/link.txt"));
const server = await serveFolder(join(folder, "site"), 0);
const { address, port } = server.address();
afterAll(() => server.close());

/** Unlike fetch, it sends the path as it is written. */
function ask(path, method = "GET") {
  return new Promise((resolve, reject) => {
    const answer = async (response) => resolve([response.statusCode, await text(response)]);
    request({ host: address, port, path, method, agent: false }, answer).on("error", reject).end();
  });
}

test("it serves the page on loopback, for reading alone", async () => {
  expect(address).toBe("127.0.0.1");
  expect(await ask("/?page=gallery")).toEqual([200, "inside"]);
  expect(await ask("/index.html", "HEAD")).toEqual([200, ""]);
  expect((await ask("/index.html", "PUT"))[0]).toBe(405);
});

test.each([
  "/../site-notes.txt",
  "/%2e%2e%2fsite-notes.txt",
  "/..\\site-notes.txt",
  "/link.txt",
  "/assets",
  "/%",
  "/%00",
])("%s is not found", async (path) => expect(await ask(path)).toEqual([404, "Not found\n"]));

test("a port in use and a missing page are explained", async () => {
  await expect(serveFolder(folder, port)).rejects.toThrow(`--port: ${port} is in use`);
  await expect(serveFolder(join(folder, "none"), 0)).rejects.toThrow("serve: the page is not built");
});
