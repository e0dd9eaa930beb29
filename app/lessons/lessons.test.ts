import { readFileSync } from "node:fs";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { checkScenario, evolve, override, solve, valueAtPath } from "../../solver-core/index.ts";
import { loadGallery } from "../gallery/entries.ts";
import { readFigures } from "./figure.ts";
import { LESSONS, readLesson } from "./lessons.ts";
import { READOUTS } from "./readouts.ts";
import { BINS, histograms, lawOf, WALKERS } from "./walk.ts";

const gallery = await loadGallery();
const figuresOf = (lesson) =>
  readFigures(
    lesson.figures.map(({ text }) => text),
    gallery,
  );

const [, sample] = /````markdown\n([^]+?)````/.exec(readFileSync("docs/teaching.md", "utf8"));

test.each([...LESSONS, readLesson("docs/the-guide-sample.md", sample)])(
  "$id ends with an answer, and its figures run at their sliders' ends",
  async (lesson) => {
    expect(lesson.body.at(-1)).toMatchObject({ type: "code", lang: "answer" });
    expect(lesson.body.at(-2).text).toContain("?");
    for (const figure of figuresOf(lesson)) {
      if (figure instanceof Error) throw figure;
      for (const slider of figure.sliders) {
        const range = valueAtPath(figure.scenario, `view.sliders.${slider}`);
        const ends = slider.stops ? [slider.stops[0], slider.stops.at(-1)] : [range.min, range.max];
        for (const end of ends) {
          const result = await solve(override(figure.scenario, { [slider.key ?? `define.${slider}`]: end }));
          for (const readout of Object.values(figure.readouts))
            expect(READOUTS[readout](result)).toBeTypeOf("number");
        }
      }
    }
  },
);

const crowd = figuresOf(LESSONS.find(({ id }) => id === "waits-and-jumps")).at(-1).scenario;

/** The share of the walkers that would have to move for their histogram to be the solver's curve, at the worst time. */
async function mismatch(walked, solved = walked) {
  const at = ([waiting, jumping]) => override(crowd, { define: { waiting, jumping } });
  const frames = [];
  for await (const event of evolve(at(solved), { frames: 3 })) if (event.type === "frame") frames.push(event);
  const nodes = frames[0].mesh.axes[0].coordinates;
  const law = lawOf(checkScenario(at(walked)));
  const counted = histograms(
    law,
    nodes,
    frames[0].fields.u,
    frames.map(({ t }) => t),
  );
  const width = (nodes.at(-1) - nodes[0]) / BINS;
  const gaps = frames.map(({ fields: { u } }, k) => {
    const means = new Float64Array(BINS);
    for (let i = 0; i < 20 * BINS; i++) {
      const place = ((i + 0.5) / (20 * BINS)) * (u.length - 1);
      const low = Math.floor(place);
      means[Math.floor(i / 20)] += (u[low] + (place - low) * (u[low + 1] - u[low])) / 20;
    }
    return means.reduce((sum, mean, bin) => sum + (width * Math.abs(mean - counted[k][bin])) / 2, 0);
  });
  return Math.max(...gaps);
}

// Chance alone gives at most about 0.4·√(bins/walkers).
const CHANCE = 0.4 * Math.sqrt(BINS / WALKERS);

test.each([
  [1, 2],
  [0.3, 2],
  [1, 1.3],
  [0.3, 1.3],
  [0.7, 1.6],
])("walkers of orders %f and %f meet the solver's curve", async (...orders) => {
  expect(await mismatch(orders)).toBeLessThan(CHANCE);
});

test("walkers of other orders do not", async () => {
  expect(await mismatch([0.6, 2], [1, 2])).toBeGreaterThan(2 * CHANCE);
  expect(await mismatch([1, 1.3], [1, 2])).toBeGreaterThan(2 * CHANCE);
});

const from = '"from": "mobile-immobile/plume"';

test.each([
  ["{ from: 1 }", /figure.*not valid JSON at line 1/],
  ["[]", /figure.*must be an object/],
  ['{ "from": "above" }', /from.*gallery example/],
  [`{ ${from}, "slider": [] }`, /figure.*"slider" is not.*sliders/],
  [`{ ${from}, "sliders": ["speed"] }`, /sliders.*"speed" is not.*flow/],
  [`{ ${from}, "sliders": [{ "label": "n", "key": "grid.t", "stops": [1, 2] }] }`, /stops.*grid\.t/],
  [`{ ${from}, "show": "probe" }`, /show.*must be a list/],
  [`{ ${from}, "show": ["walk"] }`, /show.*a walk needs/],
  [`{ ${from}, "show": ["error"], "steps": [10, 20] }`, /show.*exact solution/],
  [`{ ${from}, "readouts": { "Top": "top" } }`, /readouts\.Top.*peak/],
  [`{ ${from}, "set": { "inputs.order": "1 +" } }`, /inputs\.order/],
])("the figure %s is refused, and the next one is not", (text, message) => {
  const [broken, sound] = readFigures([text, `{ ${from} }`], gallery);
  expect(broken.message).toMatch(message);
  expect(sound.show).toEqual(["solution"]);
});

test("maths is kept from Markdown, and HTML and scripts stay text", async () => {
  vi.stubGlobal("location", { search: "", pathname: "/", hash: "" });
  vi.stubGlobal("addEventListener", () => {});
  const { Prose } = await import("./Prose.tsx");
  const text =
    "# T\r\n\r\n$a*b*c$ costs $5 or $6 <b>x</b> [y](javascript:z) [w](?page=gallery)\n\n<script>1</script>\n\n- *e*";
  const lesson = readLesson("../lessons/10-my-own.md", text);
  expect(lesson).toMatchObject({ id: "my-own", title: "T" });
  expect(renderToStaticMarkup(createElement(Prose, { tokens: lesson.body }))).toMatch(
    /^<p><span class="tex"><\/span> costs \$5 or \$6 &lt;b&gt;x&lt;\/b&gt; y <a href="\/\?page=gallery">w<\/a><\/p>&lt;script&gt;1&lt;\/script&gt;\s*<ul><li><em>e<\/em><\/li><\/ul>$/,
  );
  vi.unstubAllGlobals();
});
