import { heat, trapped } from "../solver-core/testing/problems.ts";
import { button, drawn, expect, open, plume, runState, test } from "./page.ts";

const table = (page, name) => page.getByRole("table", { name, exact: true });
const column = (within, k) => within.locator(`tbody td:nth-child(${k})`);
const choose = (page, name, value) => page.getByRole("combobox", { name, exact: true }).selectOption(value);
const heading = (page) => page.locator(".main-card h2");

/** Opens the page's own address anew, once the address has caught up with the last choice. */
async function reopen(page) {
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  await page.reload();
  await runState(page, "done");
}

test("Convergence finds the order, copies its table and reopens", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, trapped);
  await button(page, "Convergence").click();
  await button(page, "Space").click();
  await button(page, "Next run").click();
  await choose(page, "Up to", "2 finer");
  const sizes = column(table(page, "Convergence"), 1);
  await expect(sizes).toHaveText(["8", "16", "32", "64"]);
  await expect(heading(page)).toHaveText(/^Order (2\.0|1\.9)\d, expected 2$/);

  await button(page, "Copy LaTeX").click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^\\begin\{tabular\}.*\$32\$ & \$\d\.\d+ \\times 10/s);
  const saved = page.waitForEvent("download");
  await button(page, "Download CSV").click();
  expect((await saved).suggestedFilename()).toBe("convergence.csv");

  await reopen(page);
  await expect(sizes).toHaveText(["8", "16", "32", "64"]);
  await expect.poll(async () => (await drawn(page)).length).toBe(3);

  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("refused"));
  });
  await button(page, "Copy Markdown").click();
  await expect(page.getByRole("textbox", { name: "Table as text" })).toHaveValue(
    /^\| grid\.x \| max difference/,
  );
});

test("Cost times schemes and forms, finds a step limit and draws stability regions", async ({ page }) => {
  const ladder = { levels: 2, beyond: 0 };
  await open(page, { ...trapped, view: { tab: "cost", ladder } });
  await expect(column(table(page, "Cost of the schemes"), 4)).toHaveText(Array(12).fill(/^\d\.\d+e/));
  await button(page, "Fast and direct").click();
  await reopen(page);
  await expect(column(table(page, "Cost against size"), 1)).toContainText([
    "fast",
    "fast",
    "direct",
    "direct",
  ]);
  await expect(page.getByRole("img", { name: /^estimated bytes against time steps/ })).toBeVisible();

  await open(page, {
    ...heat,
    view: { tab: "cost", ladder: { levels: 2, beyond: 1 }, cost: { view: "step" } },
  });
  await expect(heading(page)).toHaveText(/weighted follows h to the power 2\.0/);

  const { domain, grid } = heat;
  const view = { tab: "cost", ladder, cost: { view: "regions" } };
  await open(page, { version: 1, model: "reaction-diffusion", domain, grid, inputs: { order: 1.5 }, view });
  await expect(column(table(page, "Stability regions"), 2).first()).toHaveText("-2.51");
  await button(page, "etd-crank-nicolson").click();
  await reopen(page);
  await expect(page.getByRole("img", { name: /for z = 20, real x from −22 to 20/ })).toBeVisible();
});

test("the estimate is near the true error, and Refine mends a coarse picture", async ({ page }) => {
  const status = page.locator("[data-run-state]");
  const figure = async (words) => Number((await status.innerText()).match(`${words} ([\\d.]+)`)[1]);
  await open(page, trapped);
  await expect(status).toContainText("estimated error");
  expect((await figure("estimated error")) / (await figure("max error"))).toBeCloseTo(1, 0);
  await expect(button(page, "Refine")).toHaveCount(0);

  await open(page, { ...plume, grid: { x: 100, t: 20 } });
  await expect(status).toContainText("Do not trust this picture");
  const before = await figure("estimated error");
  await button(page, "Refine").click();
  await expect(page.getByRole("button", { name: /^Domain and grid/ })).toContainText("× 40");
  await reopen(page);
  await expect(status).toContainText("estimated error");
  expect(await figure("estimated error")).toBeLessThan(0.8 * before);
});

test("a paper's page computes its rows, reopens, and opens a row in the playground", async ({ page }) => {
  await page.goto("./?page=papers/none");
  await expect(page.getByRole("alert")).toContainText("There is no paper");
  await expect(page.locator(".paper-list li")).toHaveCount(20);
  await page.getByRole("link", { name: /^Foadian/ }).click();
  await reopen(page);
  const good = table(page, "Example 5.1, Table 4");
  await expect(column(good, 3)).toHaveText(["6.905e-3", "1.729e-3", "4.323e-4"]);
  await expect(column(good, 4)).toHaveText(["–", "matches", "matches"]);
  await expect(column(table(page, "Example 5.3, Table 7"), 4).first()).toHaveText("× 99.7");

  await good.getByRole("link").nth(1).click();
  await expect(page.locator("[data-run-state]")).toContainText("max error 0.00173");
  await page.goBack();
  await expect(page.getByRole("heading", { name: "Errata and remarks" })).toBeVisible();
});

test("a slow row waits to be asked, and without a solver no figure shows as computed", async ({ page }) => {
  await page.route(/solver\.worker/, (route) => route.abort());
  await page.goto("./?page=papers/liu-qsc");
  const slow = page.getByRole("row").filter({ has: button(page, "Run (slow)") });
  await expect(slow).toHaveCount(1);
  await button(page, "Run (slow)").click();
  await runState(page, "done");
  await expect(page.locator("td.computed")).toHaveText(Array(30).fill("failed"));
});
