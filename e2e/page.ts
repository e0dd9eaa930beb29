// What the browser tests share. They use the page as a person does, through its roles and labels.
import { expect, test as base } from "@playwright/test";

/** A test fails if the page throws. Nothing plays by itself, so pictures hold still. */
export const test = base.extend({
  contextOptions: { reducedMotion: "reduce" },
  serviceWorkers: "block",
  page: async ({ page }, run) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await run(page);
    expect(errors).toEqual([]);
  },
});

export { expect };

export const plume = {
  version: 1,
  title: "A test plume",
  model: "mobile-immobile",
  domain: { x: [0, 1], t: [0, 1] },
  grid: { x: 100, t: 100 },
  define: { a0: 0.8, flow: 1 },
  inputs: { order: "a0 - 0.3*t", velocity: "flow", diffusion: 0.01, initial: "exp(-200*(x-0.2)^2)" },
  view: { sliders: { a0: { min: 0.3, max: 1 } } },
};

export const linkOf = (scenario, query = "") =>
  `./${query}#scenario=${encodeURIComponent(JSON.stringify(scenario))}`;

export const runState = (page, state) =>
  expect(page.locator("[data-run-state]")).toHaveAttribute("data-run-state", state);

export async function open(page, scenario, state = "done") {
  await page.goto(linkOf(scenario));
  await runState(page, state);
}

/** The values of a drawn plot's first trace: y of a curve, or the rows of a map in one list. */
export function drawn(page, within = ".main-card") {
  return page
    .locator(`${within} .js-plotly-plot`)
    .first()
    .evaluate(({ data: [trace] }) => {
      const values = trace.surfacecolor ?? trace.z ?? trace.y;
      return Array.from(values).flatMap((each) => (typeof each === "number" ? each : Array.from(each)));
    });
}

export async function unfold(page, title) {
  const button = page.getByRole("button", { name: new RegExp(`^${title}`) }).first();
  if ((await button.getAttribute("aria-expanded")) === "false") await button.click();
}

export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const slider = (page, name) => page.getByRole("slider", { name, exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
