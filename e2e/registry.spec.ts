import { checkScenario, findScheme, models, override, refusalOf, withScheme } from "../solver-core/index.ts";
import { drawn, expect, open, runState, test, unfold } from "./page.ts";

/** The cheapest of a model's own scenarios that a scheme takes: from the gallery, or else from a paper. */
async function problemFor(model, id) {
  const gallery = (await model.examples()).map(({ scenario }) => scenario);
  const published = (await model.papers()).flatMap(({ cases }) =>
    cases.cases.flatMap(({ scenario, rows }) =>
      rows.slice(0, 1).map(({ set }) => override(scenario, set ?? {})),
    ),
  );
  const own = (scenario) => scenario.model === model.id && findScheme(scenario).id === id;
  const taken = [...gallery, ...published].filter(own);
  const borrowed = [...gallery, ...published]
    .filter((each) => each.model === model.id)
    .map((each) => withScheme(each, id));
  const seconds = (scenario) => checkScenario(scenario).cost.seconds;
  return (taken.length > 0 ? taken : borrowed)
    .filter((each) => !refusalOf(each))
    .sort((a, b) => seconds(a) - seconds(b))[0];
}

async function expectPicture(page) {
  await runState(page, "done");
  const values = (await drawn(page)).filter((value) => !Number.isNaN(value));
  expect(values.every(Number.isFinite)).toBe(true);
  expect(new Set(values).size).toBeGreaterThan(1);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator(".equation .katex")).toBeVisible();
  await expect(page.locator(".katex-error")).toHaveCount(0);
}

for (const subject of new Set(models.map((model) => model.subject))) {
  test(`every model and scheme runs: ${subject}`, async ({ page }) => {
    test.slow();
    await page.goto("./");
    for (const model of models.filter((each) => each.subject === subject)) {
      await test.step(model.id, async () => {
        const [{ scenario }] = await model.examples();
        await page.getByRole("combobox", { name: "Model" }).selectOption(model.id);
        await expect(page.getByRole("heading", { name: scenario.title })).toBeVisible();
        await expectPicture(page);
        for (const title of ["Coefficients", "Initial|^Boundary", "Scheme", "Domain"])
          await unfold(page, title);
        await expectPicture(page);
      });
      for (const { id } of model.schemes) {
        await test.step(`${model.id}: ${id}`, async () => {
          const title = `${model.id} by ${id}`;
          await open(page, { ...(await problemFor(model, id)), title });
          await expect(page.getByRole("heading", { name: title })).toBeVisible();
          await expect(page.getByRole("radio", { checked: true })).toHaveValue(id);
          await expectPicture(page);
        });
      }
    }
  });
}

test("a scheme that cannot take the problem says why, and changing the scheme keeps the problem", async ({
  page,
}) => {
  const { scenario } = (await models[0].examples()).find((example) => example.scenario.domain.y);
  await open(page, override(scenario, { grid: { x: 24, y: 12, t: 20 } }));
  await unfold(page, "Scheme");
  const radio = (id) => page.locator(`input[type=radio][value="${id}"]`);
  await expect(radio("cubic-spline")).toBeDisabled();
  await expect(radio("cubic-spline")).toHaveAccessibleName(/works in 1D, not in 2D/);
  const order = await page.getByRole("textbox", { name: "Order", exact: true }).inputValue();
  await radio("finite-element").check();
  await expectPicture(page);
  await expect(page.getByRole("textbox", { name: "Order", exact: true })).toHaveValue(order);
});
