import { button, drawn, expect, field, open, plume, runState, slider, test } from "./page.ts";

const [SPEED, DISPERSION, PLACE] = [0.1, 0.25, 50];

/** Synthetic: a slug's passage under plain advection and dispersion. */
const passage = (x, t) =>
  t > 0
    ? ((9000 * x) / Math.sqrt(4 * Math.PI * DISPERSION * t ** 3)) *
      Math.exp(-((x - SPEED * t) ** 2) / (4 * DISPERSION * t))
    : 0;

const comma = (value) => value.toFixed(2).replace(".", ",");

/** Two loggers 50 m apart, over a background of 12.5, with a gap and a clock that passes midnight. */
function loggerFile(count = 121) {
  const rows = Array.from({ length: count }, (_, i) => {
    const t = (i * 2400) / (count - 1);
    const [day, clock] = new Date(Date.UTC(2024, 4, 6, 23, 40) + 1000 * t)
      .toISOString()
      .slice(0, -1)
      .split("T");
    const lower = i === 90 ? "NA" : comma(12.5 + passage(30 + PLACE, t));
    return [day.split("-").reverse().join("/"), clock, comma(12.5 + passage(30, t)), lower].join(";");
  });
  return ["Synthetic logger", "Date;Time;upper;lower", ...rows].join("\r\n");
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
}

async function toRiver(page, text) {
  await drop(page, "creek.csv", text);
  await page.getByRole("group", { name: "Question" }).getByRole("button").first().click();
  await page.getByRole("checkbox", { name: "upper" }).check();
  await page.getByRole("combobox", { name: "Background" }).selectOption("first");
  await expect(page.getByRole("dialog")).toContainText(
    "Skipped: 1 line outside the table and 1 missing value",
  );
  await button(page, "Use these data").click();
  await page.getByLabel("Role of upper").selectOption("inlet");
  await button(page, "Set up a river").click();
  await expect(page.getByRole("alert")).toContainText("Give x for lower");
  await field(page, "x of lower").fill(String(PLACE));
  await button(page, "Set up a river").click();
}

async function fitted(page, name) {
  await expect(page.getByRole("heading", { name: "Best fit" })).toBeVisible();
  const row = page
    .getByRole("table", { name: "Fitted parameters" })
    .getByRole("row", { name: new RegExp(`^${name}`) });
  return Number(await row.getByRole("cell").nth(1).textContent());
}

const valueOf = async (page, name) => Number(await field(page, `Value of ${name}`).inputValue());

test("a semicolon file with decimal commas is dropped, fitted, and reopened from its link", async ({
  page,
}) => {
  await open(page, plume);
  await toRiver(page, loggerFile());
  await field(page, "Value of exchange").fill("0");
  for (const name of ["exchange", "capacity", "dilution"]) await page.getByLabel(`Free ${name}`).uncheck();
  const start = await valueOf(page, "velocity");
  await button(page, "Fit").click();
  const velocity = await fitted(page, "velocity");
  expect(Math.abs(velocity / SPEED - 1)).toBeLessThan(0.005);
  expect(Math.abs((await fitted(page, "dispersion")) / DISPERSION - 1)).toBeLessThan(0.03);
  await expect(page.getByRole("img", { name: /^Residuals against time/ })).toBeVisible();

  await button(page, "Take these values").click();
  expect(await valueOf(page, "velocity")).toBe(velocity);
  await button(page, "Undo").click();
  expect(await valueOf(page, "velocity")).toBe(start);
  await button(page, "Redo").click();
  await runState(page, "done");
  const inlet = await drawn(page);
  expect(inlet[10]).toBeCloseTo(passage(30, 200), 1);

  await page.evaluate(() => dispatchEvent(new Event("blur")));
  await page.reload();
  await runState(page, "done");
  await expect.poll(() => drawn(page)).toEqual(inlet);
  expect(await valueOf(page, "velocity")).toBe(velocity);
  await expect(page.getByLabel("Free capacity")).not.toBeChecked();
  await button(page, "Fit").click();
  expect(await fitted(page, "velocity")).toBeCloseTo(velocity, 4);
});

test("the synthetic example ranks the models, and each opens with the data", async ({ page }) => {
  await open(page, plume);
  await button(page, "Fit data").click();
  await button(page, "Try a synthetic example").click();
  await expect(page.getByText("Synthetic example")).toBeVisible();
  await button(page, "Compare models").click();
  const rows = page.getByRole("table", { name: "Ranking of models" }).getByRole("row");
  await expect(rows.nth(1)).toContainText("Dead zones");
  await button(page, "Stop the fit").click();
  await expect(page.locator(".study-bar")).toContainText("Stopped");
  await button(page, "Open Dead zones").click();
  expect(await valueOf(page, "capacity")).toBeCloseTo(0.3, 1);
  await expect(field(page, "x of 150 m")).toHaveValue("150");
  await runState(page, "done");
});

test("a link without its data says so, and pasted cells in long format become stations", async ({ page }) => {
  await open(page, { ...plume, view: { tab: "fit", fit: { file: "creek.csv" } } });
  await expect(page.getByText("This link came without its data (creek.csv)")).toBeVisible();
  await button(page, "Paste").click();
  const rows = [0.4, 0.6].flatMap((x) => [0.2, 0.4, 0.6].map((t) => `${t}\t${x}\t${t / 4}`));
  await field(page, "Cells").fill(["t\tplace\tlevel", ...rows].join("\n"));
  await button(page, "Read").click();
  await button(page, "place names the stations").click();
  await button(page, "Use these data").click();
  await expect(field(page, "x of 0.6")).toHaveValue("0.6");
  await expect(button(page, "Fit")).toBeVisible();
});

test("the table of reaches writes a river in one undo step", async ({ page }) => {
  await open(page, {
    version: 1,
    model: "dead-zone",
    domain: { x: [0, 10], t: [0, 40] },
    grid: { x: 100, t: 200 },
    define: { speed: 1 },
    inputs: { velocity: "speed", diffusion: 0.05, exchange: 0 },
    boundary: { left: { type: "dirichlet", value: 1 } },
  });
  await button(page, "Table of reaches").click();
  await expect(field(page, "Length of reach 1")).toHaveValue("10");
  await button(page, "Add a reach").click();
  await field(page, "Lateral inflow of reach 2").fill("0.1");
  await field(page, "Area of reach 2").fill("0");
  await button(page, "Write the formulas").click();
  await expect(page.getByRole("alert")).toContainText("Area of reach 2 must be");
  await field(page, "Area of reach 2").fill("2");
  await button(page, "Write the formulas").click();
  await expect(slider(page, "area2")).toHaveValue("2");
  await expect(slider(page, "speed")).toHaveCount(0);
  // Twice the discharge leaves half the concentration.
  await expect.poll(async () => (await drawn(page)).at(-1)).toBeCloseTo(0.5, 1);
  await button(page, "Undo").click();
  await expect(slider(page, "speed")).toBeVisible();
});
