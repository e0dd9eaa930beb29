import { defineScheme } from "../../problem/description.ts";
import { cost } from "./cost.ts";
import { type NonlocalDiffusion, options } from "./inputs.ts";

const finiteElement = defineScheme<NonlocalDiffusion>({
  id: "finite-element",
  name: "Linear elements",
  summary: "Second order where u is smooth; at most first order with the usual steep edge",
  citation: "Lei, Turkiyyah and Knio (2023)",
  dimensions: [1, 2],
  options,
  rates: () => ({ space: 2 }),
  cost,
  load: async () => (await import("./finite-element.ts")).finiteElement,
});

export const schemes = [finiteElement];
