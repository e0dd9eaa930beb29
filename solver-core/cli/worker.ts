// The entry of a worker thread. It is bundled as worker.js, beside the code that starts it.
import { parentPort } from "node:worker_threads";
import { perform } from "./tasks.ts";

const port = parentPort!;
port.on("message", async (request: Parameters<typeof perform>) =>
  port.postMessage(await perform(...request), []),
);
