import { expect, test } from "vitest";
import { refusal } from "../testing/runs.ts";
import { models } from "./registry.ts";

test.for(models)("the words of $id fit the page's narrow column", ({ summary, inputs, schemes }) => {
  expect(summary.length, summary).toBeLessThanOrEqual(42);
  const settings = [inputs, ...schemes.map(({ options }) => options)].flatMap(Object.values);
  for (const { label, symbol, meaning } of settings) {
    expect(label.length, label).toBeLessThanOrEqual(24);
    expect(label.split(" "), label).not.toContain(symbol);
    expect(meaning.length, meaning).toBeLessThanOrEqual(92);
  }
});

const growth = "50*(1 + u^2)";
const line = { domain: { x: [1, 2], t: [1, 2] }, grid: { x: 10, t: 4 } };
const point = { domain: { t: [1, 2] }, grid: { t: 4 } };
const timed = { ...line, inputs: { order: 0.5, reaction: growth, initial: 1 } };
const spaced = { ...line, inputs: { reaction: growth, initial: 1 } };

test.for([
  ["mobile-immobile", "cubic-spline", timed],
  ["mobile-immobile", "discontinuous-galerkin", timed],
  ["mobile-immobile", "grunwald-central", timed],
  ["burgers-huxley", "l1-compact", timed],
  ["burgers-huxley", "wsgl-compact", timed],
  ["tempered-diffusion", "l1-wavelet", timed],
  ["tempered-diffusion", "gegenbauer-wavelet", timed],
  ["tempered-ode", "l1", { ...timed, ...point }],
  ["tempered-ode", "gegenbauer-wavelet", { ...timed, ...point }],
  ["ode-system", "l1", { ...point, inputs: { unknowns: ["u"], order: 0.5, rate: [growth] } }],
  ["superdiffusion", "implicit-euler", spaced],
  ["superdiffusion", "extrapolation", spaced],
  ["superdiffusion", "method-of-lines", spaced],
  ["superdiffusion", "matrix-transfer", spaced],
  ["fractional-laplacian", "central", spaced],
  ["fractional-laplacian", "central-three-level", spaced],
  ["fractional-wave", "crank-nicolson", spaced],
])(
  "in %s, a step of %s that has no solution fails with the time and a remedy",
  async ([model, scheme, rest]) => {
    const message = await refusal({ version: 1, model, scheme, ...rest });
    expect(message).toMatch(/ t = 1\b.*\. .*(more steps|higher value|loosen the tolerance)/);
  },
);
