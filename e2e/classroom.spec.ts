import { button, drawn, expect, runState, slider, test } from "./page.ts";

const link = (page, name) => page.getByRole("link", { name });

test("the gallery is searched, an example plays, and Back returns to the same list", async ({ page }) => {
  await page.goto("./?page=gallery");
  const tiles = page.getByRole("main").getByRole("listitem");
  await expect(tiles.nth(39)).toBeAttached();
  const search = page.getByRole("searchbox");
  await search.fill("no such thing");
  await button(page, "Show them all").click();
  await button(page, "Rivers").click();
  await expect(link(page, "A spill on the Rhine")).toBeVisible();
  await expect(link(page, "The double slit")).toHaveCount(0);
  await button(page, "All").click();
  await search.fill("cable");
  await expect(tiles).toHaveCount(2);
  for (const picture of await tiles.locator("img").all()) await picture.evaluate((image) => image.decode());

  // The second time, the example is the set-up that is open already.
  for (let visit = 0; visit < 2; visit++) {
    await link(page, "A smooth and a spiny dendrite").click();
    await expect(slider(page, "spinyOrder")).toHaveValue("0.5");
    await runState(page, "done");
    expect(Math.max(...(await drawn(page)))).toBeGreaterThan(0.01);
    await page.goBack();
    await expect(search).toHaveValue("cable");
    await expect(tiles).toHaveCount(2);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a lesson's question is answered with a slider, and its figure opens in the playground", async ({
    page,
  }) => {
    await page.goto("./?page=lessons");
    await link(page, "A derivative that remembers").tap();
    await expect(page.locator(".display-maths .katex").first()).toBeVisible();
    await runState(page, "done");
    const rod = page.getByRole("figure", { name: "A rod cools" });
    const left = rod.getByLabel("Left in the middle at the end");
    await expect(left).toHaveText("…");

    await rod.scrollIntoViewIfNeeded();
    await expect(left).toHaveText(/^0\.23/);
    await slider(rod, "order").fill("0.77");
    await expect(left).toHaveText("0.101");
    await expect(rod.locator(".main-card")).toBeInViewport({ ratio: 0.9 });
    // The playground has not loaded yet, so these styles must come with the controls themselves.
    await expect(rod.locator(".time-bar")).toHaveCSS("flex-direction", "row");
    await expect(rod.locator(".parameter")).toHaveCSS("display", "grid");
    await expect(page.getByText("About 0.77")).toBeHidden();
    await page.getByText("Show the answer").tap();
    await expect(page.getByText("About 0.77")).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    await link(rod, "Open in the playground").tap();
    await expect(page).toHaveTitle(/A rod cools/);
    await expect(slider(page, "order")).toHaveValue("0.77");
    await page.goBack();
    await link(page, /Next lesson/).tap();

    const crowd = page.getByRole("figure", { name: "Dice against the equation" });
    await crowd.scrollIntoViewIfNeeded();
    await slider(crowd, "waiting").fill("0.5");
    const summary = /peaks at 0\.[56]\d*, and the equation's curve at 0\.6/;
    await expect(crowd.getByRole("img", { name: summary })).toBeVisible();
  });
});

test("a slider with stops changes a study, and an unknown lesson is named", async ({ page }) => {
  await page.goto("./?page=lessons/trust");
  const figure = page.getByRole("figure", { name: "Relaxation at order one half" });
  await figure.scrollIntoViewIfNeeded();
  await slider(figure, "grading").press("End");
  await expect(figure.getByLabel("Greatest error")).toHaveText(/^0\.0053/);
  await expect(
    figure.getByRole("img", { name: /your grading goes from 0\.01\d* to \d\.\d+e−5/ }),
  ).toBeVisible();
  await button(figure, "Reset").click();
  await expect(figure.getByLabel("Greatest error")).toHaveText("0.0575");

  await page.goto("./?page=lessons/nothing");
  await expect(page.getByRole("alert")).toContainText("no lesson “nothing”");
});
