import { createServer } from "node:net";
import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

// Each of Playwright's processes reads this file, and the first one chooses for all.
const port = (process.env.LONGTAIL_TEST_PORT ??= String(await freePort()));
// The tests run on the built site, under a path that the build knows nothing of.
const baseURL = `http://127.0.0.1:${port}/some/path/`;

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: "list",
  use: { baseURL, viewport: { width: 1440, height: 900 }, launchOptions: launchOptions() },
  webServer: {
    command: `vite preview --host 127.0.0.1 --port ${port} --strictPort --base /some/path/`,
    url: baseURL,
  },
});
