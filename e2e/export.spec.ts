import { readFile } from "node:fs/promises";
import { solve } from "../solver-core/index.ts";
import { button, drawn, expect, field, linkOf, open, plume, runState, slider, test } from "./page.ts";

const scenario = {
  ...plume,
  title: '=<img src=x onerror="alert(1)"> ../CON',
  grid: { x: 40, t: 8 },
  probes: [{ x: 0.3 }],
};

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** Decodes an image in the browser: its size, its frames, and how many pixels of the last have the curve's blue. */
function inspect(page, bytes, type) {
  return page.evaluate(
    async ([base64, mime]) => {
      const decoder = new ImageDecoder({
        data: Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)),
        type: mime,
      });
      await decoder.tracks.ready;
      const frames = decoder.tracks.selectedTrack.frameCount;
      const { image } = await decoder.decode({ frameIndex: frames - 1 });
      const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data, width } = context.getImageData(0, 0, image.displayWidth, image.displayHeight);
      let blue = 0;
      for (let i = 0; i < data.length; i += 4) blue += Number(data[i] < 90 && data[i + 2] > 190);
      return { width, frames, blue };
    },
    [bytes.toString("base64"), type],
  );
}

test("each export holds what the page shows", async ({ page }) => {
  await open(page, scenario);
  await expect(page.getByRole("heading", { name: scenario.title })).toBeVisible();
  await expect(page.getByRole("list", { name: "Legend" })).toBeVisible();
  await button(page, "Export").click();

  const png = await saved(page, "PNG");
  expect(png.name).toBe("img-src-x-onerror-alert-1-con.png");
  const still = await inspect(page, png.bytes, "image/png");
  expect(still.width).toBe(2160);
  expect(still.blue).toBeGreaterThan(5000);
  const svg = String((await saved(page, "SVG")).bytes);
  expect(svg).toMatch(/^<svg.*class="js-line".*classical \(α = 1\)/s);
  const gif = await inspect(page, (await saved(page, "GIF")).bytes, "image/gif");
  expect(gif.frames).toBe(9);
  expect(gif.blue).toBeGreaterThan(500);

  const result = await solve(scenario);
  const rows = async (name) =>
    String((await saved(page, name)).bytes)
      .trim()
      .split("\n")
      .map((line) => line.split(","));
  const [head, ...values] = await rows("Final field as CSV");
  expect(head).toEqual(["x", "u"]);
  expect(values).toHaveLength(41);
  values.forEach(([, u], i) => expect(Number(u)).toBeCloseTo(result.fields.u[i], 13));
  const probes = await rows("Probes as CSV");
  expect(probes[0]).toEqual(["t", "u at x = 0.3"]);
  expect(Number(probes.at(-1)[1])).toBeCloseTo(result.probes[0].fields.u.at(-1), 13);
  expect(JSON.parse((await saved(page, "Save the file")).bytes)).toEqual(scenario);
});

test("a dropped file opens in any encoding, and a slip in one is placed", async ({ page }) => {
  const drop = async (bytes) => {
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(content)], "set-up.json"));
      return transfer;
    }, Array.from(bytes));
    await page.locator("main").dispatchEvent("drop", { dataTransfer });
  };
  await open(page, plume);
  const text = JSON.stringify({ ...plume, title: "Für α" }, null, 2).replaceAll("\n", "\r\n");
  await drop(Buffer.from(`\ufeff${text}`, "utf16le"));
  await expect(page.getByRole("heading", { name: "Für α" })).toBeVisible();
  await drop(Buffer.from(text.replace('"version": 1,', '"version": 1')));
  await expect(page.getByRole("alert")).toContainText("line 3, column 3");
  await expect(page.getByRole("heading", { name: "Für α" })).toBeVisible();
});

test("a named set-up outlives a reload, and full storage is reported", async ({ page }) => {
  await open(page, plume);
  await slider(page, "a0").fill("0.55");
  await button(page, "Export").click();
  await field(page, "Name to save under").fill("__proto__");
  await button(page, "Save").click();
  await page.goto("./");
  await button(page, "Export").click();
  await button(page, "Delete __proto__").click();
  await button(page, "Bring it back").click();
  await button(page, "__proto__").click();
  await expect(slider(page, "a0")).toHaveValue("0.55");

  await page.evaluate(() => {
    for (let size = 1 << 22, n = 0; size >= 1; n++) {
      try {
        localStorage.setItem(`ballast ${n}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await button(page, "Export").click();
  await button(page, "Save").click();
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await expect(button(page, "__proto__")).toBeVisible();
});

test("the snippet embeds the plot with the chosen sliders, and presenting enlarges the type", async ({
  page,
  context,
}) => {
  await open(page, scenario);
  const picture = await drawn(page);
  await button(page, "Share").click();
  await expect(button(page, "Enlarge the QR code")).toBeVisible();
  await page.getByRole("checkbox", { name: "flow" }).uncheck();

  const host = await context.newPage();
  await host.setContent(await field(page, "Snippet").inputValue());
  await expect(host.locator("iframe")).toHaveAttribute("title", scenario.title);
  const frame = host.frameLocator("iframe");
  await runState(frame, "done");
  expect(await drawn(frame)).toEqual(picture);
  expect((await frame.locator(".main-card .plot").boundingBox()).height).toBeGreaterThan(200);
  await expect(slider(frame, "flow")).toHaveCount(0);
  await expect(field(frame, "Order")).toHaveCount(0);
  await slider(frame, "a0").fill("0.4");
  await expect.poll(() => drawn(frame)).not.toEqual(picture);
  await host.close();

  await button(page, "Present in large type").click();
  await expect
    .poll(() => page.locator(".presenting .js-plotly-plot").evaluate(({ layout }) => layout?.font.size))
    .toBeGreaterThan(17);
  await page.keyboard.press("Escape");
  await expect(field(page, "Order")).toBeVisible();
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit, a reload and another model work with no network", async ({ page, context }) => {
    await page.goto(linkOf(plume));
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    await context.setOffline(true);
    await page.reload();
    await runState(page, "done");
    await page.getByRole("combobox", { name: "Model" }).selectOption("ode-system");
    await expect(page.getByRole("heading", { name: "Phase portrait" })).toBeVisible();
    await runState(page, "done");
    await page.goto(linkOf(plume, "?page=present"));
    await runState(page, "done");
  });
});
