// Takes the README's picture from the built site.
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { launchOptions } from "./browser.js";
import { root } from "./files.js";

const server = await preview({ root, preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1440, height: 810 }, reducedMotion: "reduce" });
await page.goto(server.resolvedUrls.local[0]);
await page.getByRole("slider", { name: "Time" }).fill("0.55");
await page.getByText("estimated error").waitFor();
await page.getByRole("heading", { name: "Parameters" }).click();
await page.waitForLoadState("networkidle");
await page.screenshot({ path: join(root, "docs/playground.png") });
await browser.close();
await server.close();
