import { once } from "node:events";
import { readFile, realpath } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { LongtailError } from "../errors.ts";
import { print, type Command } from "./command.ts";
import { countFromFlag } from "./study-flags.ts";

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = "4173";

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".md": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
};

/** The file that an address names, if it lies in the folder once every `..` and link is followed. */
async function fileAt(folder: string, address: string): Promise<{ body: Buffer; type: string } | undefined> {
  try {
    const path = decodeURIComponent(address.split("?")[0]);
    const file = await realpath(join(folder, path.endsWith("/") ? `${path}index.html` : path));
    if (!file.startsWith(folder + sep)) return undefined;
    return { body: await readFile(file), type: MEDIA_TYPES[extname(file)] ?? "application/octet-stream" };
  } catch {
    return undefined;
  }
}

/** Serves a folder's files to this computer alone. Port 0 takes any that is free. */
export async function serveFolder(path: string, port: number): Promise<Server> {
  const folder = await realpath(path).catch(() => {
    throw new LongtailError("serve", "the page is not built. Run npm run build in a checkout");
  });
  const server = createServer(async ({ method, url = "/" }, response) => {
    const headers = { "X-Content-Type-Options": "nosniff", "Cache-Control": "no-cache" };
    const plain = { ...headers, "Content-Type": "text/plain" };
    if (method !== "GET" && method !== "HEAD") {
      response.writeHead(405, { ...plain, Allow: "GET, HEAD" }).end("Method not allowed\n");
      return;
    }
    const file = await fileAt(folder, url);
    if (!file) response.writeHead(404, plain).end("Not found\n");
    else
      response
        .writeHead(200, { ...headers, "Content-Type": file.type, "Content-Length": file.body.length })
        .end(file.body);
  });
  await once(server.listen(port, LOOPBACK), "listening").catch(({ code }: NodeJS.ErrnoException) => {
    const cause = code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code})`;
    throw new LongtailError("--port", `${port} ${cause}. Choose another, or 0 for any free port`);
  });
  return server;
}

export const serveCommand: Command = {
  summary: "Serve the playground to this computer alone, until Ctrl+C",
  operands: [],
  flags: { port: { value: "N", meaning: `${USUAL_PORT} by default; 0 takes any free port` } },
  async run(_operands, flags) {
    const port = countFromFlag("--port", flags.port ?? USUAL_PORT, 0, 65_535);
    // This code is bundled into lib/cli/.
    const server = await serveFolder(fileURLToPath(new URL("../../dist", import.meta.url)), port);
    await print(`Longtail is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/\n`);
    await once(server, "close");
    return 0;
  },
};
