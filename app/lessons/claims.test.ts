// Each number in a lesson's text is worked out here from the lesson's own figures. `says` looks for the
// sentence that results, and a number that no such sentence covers fails the test.
import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { classicalLimit, override, solve } from "../../solver-core/index.ts";
import { loadGallery } from "../gallery/entries.ts";
import { readFigures } from "./figure.ts";
import { LESSONS } from "./lessons.ts";
import { READOUTS, timeCurve } from "./readouts.ts";
import { WALKERS } from "./walk.ts";

const gallery = await loadGallery();

/** A figure as a reader has it: only its sliders can move, and only to their stops. */
function handle(figure) {
  const dialOf = (name) => figure.sliders.find((slider) => slider.label === name);
  function stops(name) {
    if (dialOf(name)) return dialOf(name).stops;
    expect(figure.sliders).toContain(name);
    const { min, max, step = 0.01 } = figure.scenario.view.sliders[name];
    const count = Math.round((max - min) / step) + 1;
    return Array.from({ length: count }, (_, i) => Number((min + i * step).toFixed(9)));
  }
  function at(settings = {}) {
    const changes = Object.entries(settings).map(([name, value]) => {
      expect(stops(name)).toContain(value);
      return [dialOf(name)?.key ?? `define.${name}`, value];
    });
    return override(figure.scenario, Object.fromEntries(changes));
  }
  const run = (settings, variant) => solve(override(at(settings), variant ? figure.runs[variant] : {}));
  const read = async (readout, settings, variant) => READOUTS[readout](await run(settings, variant));
  /** The readout at each stop of a slider. */
  async function scan(readout, name, settings = {}) {
    const rows = [];
    for (const stop of stops(name))
      rows.push({ stop, value: await read(readout, { ...settings, [name]: stop }) });
    return rows;
  }
  return { ...figure.scenario, stops, at, run, read, scan };
}

function testClaims(id, check) {
  test(`the numbers in the lesson ${id} are the solver's`, async () => {
    const blocks = LESSONS.find((lesson) => lesson.id === id).figures.map(({ text }) => text);
    const file = readdirSync("lessons").find((name) => name.endsWith(`-${id}.md`));
    const prose = readFileSync(`lessons/${file}`, "utf8").replace(/```figure[^`]+```|\$\$[^$]+\$\$/g, "");
    let unchecked = prose;
    function says(sentence) {
      // A digit after it would make another number.
      const found = prose
        .split(sentence)
        .slice(1)
        .some((rest) => !/^\.?\d/.test(rest));
      expect.soft(found, `the text should say: ${sentence}`).toBe(true);
      unchecked = unchecked.replace(sentence, "");
    }
    await check(readFigures(blocks, gallery).map(handle), says);
    const outsideFormulas = unchecked.replace(/\$[^$]+\$/g, (maths) => (/= \d/.test(maths) ? maths : ""));
    expect(outsideFormulas.match(/.{0,30}\d.{0,30}/g) ?? []).toEqual([]);
  });
}

const rounded = (value, digits = 2) => Number(value.toPrecision(digits));
const least = (rows, cost) => rows.toSorted((a, b) => cost(a.value) - cost(b.value))[0];
const nearest = (rows, target) => least(rows, (value) => Math.abs(value - target));
const gap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
function valueAt(result, t) {
  const { x, y } = timeCurve(result);
  return y[x.findIndex((each) => each >= t - 1e-9)];
}

testClaims("memory", async ([push, rod], says) => {
  const ordinary = await push.run({ order: 1 });
  const { x: t, y: u } = timeCurve(ordinary);
  const release = READOUTS.arrival(await push.run());
  const slope = (from, to) =>
    Math.round(((valueAt(ordinary, to) - valueAt(ordinary, from)) / (to - from)) * 1e3) / 1e3;
  says(`until $t = ${release}$`);
  says(`is ${slope(0, release)} during the push and ${slope(release, t.at(-1))} after it`);
  says("*order* up to 1.");
  says(`stays at ${u.at(-1).toFixed(2)}`);
  says(`back to ${push.define.order}.** Now $u$ sinks to ${rounded(await push.read("end"))}`);
  const [lowest] = push.stops("order");
  const copy = await push.run({ order: lowest });
  says(`Go down to ${lowest}.`);
  expect(gap([valueAt(copy, 0.5), valueAt(copy, 2)], [1, 0])).toBeLessThan(0.05);

  const [plain, slow] = [await rod.run({ order: 1 }), await rod.run()];
  expect(valueAt(slow, 0.2)).toBeLessThan(valueAt(plain, 0.2));
  const late = await solve(override(rod.at(), { "domain.t": [0, 500] }));
  expect(Math.log2(valueAt(late, 250) / valueAt(late, 500))).toBeCloseTo(rod.define.order, 2);
  says(`the ordinary rod has ${rounded(100 * READOUTS.end(plain), 1)}%`);
  says(`At order ${rod.define.order} it has ${rounded(100 * READOUTS.end(slow))}%`);
  const percent = 10;
  const { stop, value } = nearest(await rod.scan("end", "order"), percent / 100);
  says(`find ${percent}% of the warmth`);
  says(`About ${stop}, where the figure reads ${rounded(value, 3)}`);
  says(`leaves ${rounded(value / READOUTS.end(plain))} times`);
});

testClaims("waits-and-jumps", async ([, crowd], says) => {
  const { waiting, jumping } = crowd.define;
  expect(classicalLimit(crowd.at()).inputs).toMatchObject({ order: waiting, spaceOrder: jumping });
  says(`At ${waiting}, long waits vanish`);
  says(`At ${jumping}, long jumps vanish`);
  says(`release ${WALKERS} walkers`);
  says(`With *waiting* at ${waiting} and *jumping* at ${jumping} you see`);
  says(`ends ${rounded(await crowd.read("height"))} high`);
  says(`to 0.5 and it becomes a spike, ${rounded(await crowd.read("height", { waiting: 0.5 }))} high`);
  const [bell, times] = [await crowd.read("end"), 10];
  says(`at $x = ${crowd.probes[0].x}$`);
  says(`bring ${times} times as much`);
  const enough = (await crowd.scan("end", "jumping")).findLast(({ value }) => value >= times * bell);
  says(`Only *jumping*, at about ${enough.stop}`);
  for (const { value } of await crowd.scan("end", "waiting")) expect(value).toBeLessThan(2 * bell);
  says("No value of *waiting* even doubles");
});

testClaims("changing-order", async ([relaxation, fibre], says) => {
  const { early, late } = relaxation.define;
  for (const order of relaxation.stops("early"))
    expect(await relaxation.read("rise", { early: order, late: order })).toBe(0);
  says(`from ${early} to ${late}, it turns round and climbs by ${rounded(await relaxation.read("rise"))}`);

  const ends = async (settings) => (await fibre.run(settings)).probes.map(({ fields }) => fields.u.at(-1));
  const [[smooth, spiny], [left, right]] = [await ends(), await ends({ spinyOrder: 1 })];
  says(`marks ${rounded(spiny / smooth)} times`);
  says("*spinyOrder* up to 1,");
  expect(right / left).toBeCloseTo(1, 6);

  const rises = await relaxation.scan("rise", "late");
  const first = rises.findLastIndex(({ value }) => value > 0);
  says(`with *early* at ${early}.`);
  says(`Lower *late* from ${early},`);
  says(`Down to ${rises[first + 1].stop}, $u$ only falls`);
  says(`comes at ${rises[first].stop}, and it is a mere ${rounded(rises[first].value, 1)}`);
});

testClaims("hidden-memory", async ([relaxation, soil], says) => {
  const [current, hidden] = [await relaxation.run({}, "current"), await relaxation.run({}, "hidden")];
  expect(READOUTS.rise(current)).toBeGreaterThan(0.1);
  expect(READOUTS.rise(hidden)).toBe(0);
  says(`climbs back, and ends at ${rounded(READOUTS.end(current))}`);
  says(`never climbs, and ends at ${rounded(READOUTS.end(hidden))}`);
  const equal = async (memory) => (await relaxation.run({ early: 0.5, late: 0.5 }, memory)).fields.u;
  expect(gap(await equal("current"), await equal("hidden"))).toBeLessThan(1e-6);

  const [dug, bound] = [0.3, 0.2];
  says(`the print at $x = ${dug}$`);
  says(`At about ${nearest(await soil.scan("place", "switchTime"), dug).stop}`);
  says(`stays below $x = ${bound}$`);
  for (const { value } of await soil.scan("place", "switchTime", { memory: "current" }))
    expect(value).toBeLessThan(bound);
});

testClaims("rivers", async ([river, bed], says) => {
  function hoursAbove(result, share) {
    const [{ x, y }, peak] = [timeCurve(result), READOUTS.peak(result)];
    const times = x.filter((_, i) => y[i] > share * peak);
    return Math.round(times.at(-1) - times[0]);
  }
  says(`lies ${river.probes[0].x} km`);
  says(`above 1% of its peak for ${hoursAbove(await solve(classicalLimit(river.at())), 0.01)} hours`);
  says(`it is for ${hoursAbove(await river.run(), 0.01)} hours`);

  const tail = await bed.run();
  says(`At order ${bed.define.order}, waiting from $t = 6$ to $t = 12$`);
  says(`divides it by ${rounded(valueAt(tail, 6) / valueAt(tail, 12))}`);
  says("At order 1 there is no tail");
  expect(Math.abs(valueAt(await bed.run({ order: 1 }), 6))).toBeLessThan(1e-6 * valueAt(tail, 6));

  const { stop, value } = least(await river.scan("peak", "holding"), (peak) => peak);
  says(`leave *size* at ${river.define.size}`);
  says(`it is ${stop} hours, with a peak of ${rounded(value)}`);
});

testClaims("waves", async ([packet, layers], says) => {
  const { Q, pitch } = packet.define;
  const cycles = Math.round(pitch * (await packet.read("arrival")));
  says(`The trip is ${cycles} cycles long`);
  says(`At $Q = ${Q}$ the formula leaves ${rounded(Math.exp((-Math.PI * cycles) / Q))}`);
  says(`the sensor reads ${rounded(await packet.read("peak"))}`);
  says(`*pitch* to ${2 * pitch}: the same trip holds twice the cycles`);
  says(`only ${rounded(await packet.read("peak", { pitch: 2 * pitch }))} arrives`);
  expect(await layers.read("peak", { upperQuality: 5 })).toBeLessThan(await layers.read("peak"));

  const rows = [];
  for (let stop = 40; stop <= 50; stop++) rows.push({ stop, value: await packet.read("peak", { Q: stop }) });
  says(`put *pitch* back to ${pitch}. A survey finds that half`);
  says(`About ${nearest(rows, 0.5).stop}`);
  says(`$Q = ${cycles}\\pi/\\ln 2$, which is ${rounded((cycles * Math.PI) / Math.LN2, 3)}`);
});

testClaims("trust", async ([block, relaxation], says) => {
  const turns = ({ fields: { u } }) => u.filter((value, i) => value > u[i - 1] && value > u[i + 1]).length;
  const orders = block.stops("order");
  const runs = await Promise.all(orders.map((order) => block.run({ order })));
  const first = runs.findIndex((result) => turns(result) > 1);
  expect(runs.findIndex(({ unstable }) => unstable)).toBe(first);
  says(`All is well up to ${orders[first - 1]}. At ${orders[first]} a saw-tooth`);
  says(`at ${orders.at(-1)} the values pass a billion`);
  expect(READOUTS.height(runs.at(-1))).toBeGreaterThan(1e9);

  const [few, many] = [relaxation.grid.t, relaxation.stops("steps").at(-1)];
  const error = (steps, grading = 1) => relaxation.read("error", { steps, grading });
  const gain = async (grading) => rounded((await error(many / 2, grading)) / (await error(many, grading)));
  const even = await error(many);
  says(`With ${few} steps the curve looks fine, and is off by ${rounded(await error(few))}`);
  says(`With ${many} it is still off by ${rounded(even)}`);
  says(`divides the error by only ${await gain(1)}`);
  says(`A *grading* above ${relaxation.options.grading} crowds`);
  says(`At 3, each doubling divides the error by ${await gain(3)}`);

  const { stop, value } = (await relaxation.scan("error", "grading")).find((row) => row.value < even);
  says(`Keep to ${few} steps. What is the least grading that beats ${many} even`);
  says(`A grading of ${stop}, with an error of ${rounded(value)}`);
  says(`having ${many / few} times as many`);
});

testClaims("cost", async ([race, plume], says) => {
  const [few, many] = [plume.grid.t, plume.stops("steps").at(-1)];
  expect(few ** 2 / 2).toBe(5e5);
  says(`For ${few} steps that is half a million. For ${many} it is ${many ** 2 / 2e9} billion`);

  const [direct, fast] = [await race.run({}, "the whole past"), await race.run({}, "modes")];
  const places = Math.floor(-Math.log10(2 * gap(direct.fields.u, fast.fields.u)));
  says(`At ${race.grid.t} steps, ${READOUTS.modes(fast)} modes stand in`);
  expect(places).toBeGreaterThanOrEqual(8);
  says("agree to 8 decimal places");
  says(`Loosen it to 0.0001, and ${await plume.read("modes", { tolerance: 0.0001 })} modes do`);

  const modes = (await plume.scan("modes", "steps")).map(({ value }) => value);
  const added = modes.slice(1).map((count, i) => count - modes[i]);
  says(`from ${few} steps to ${many}. There is ${many / few} times as much`);
  says(`Only ${modes.at(-1)}, up from ${await plume.read("modes")}`);
  says(`needs just ${[...new Set(added)].toSorted((a, b) => a - b).join(" or ")} more`);
});
