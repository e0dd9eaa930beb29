import type { Paper } from "../../problem/description.ts";
import yousuf from "./cases/yousuf-reaction.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "yousuf-reaction",
    citation: "Yousuf and Sarwar (2023)",
    title:
      "Highly Efficient Numerical Algorithm for Nonlinear Space Variable-Order Fractional Reaction-Diffusion Models",
    venue: "Fractal and Fractional 7, 688",
    method:
      "Centred fractional differences turn the equation into a stiff system, which a three-stage exponential Runge–Kutta method steps through. A rational function with one double real pole stands in for the matrix exponential, so each stage takes two real solves with one matrix.",
    errata: [
      "The weight ω22 should be 8 − 4√3, four times the printed value, with which only half of the reaction would act.",
      "The algorithm of section 3.4 needs a factor of the time step on each reaction term.",
      "The method is derived for a fixed matrix, though most examples have an order that changes in time. Longtail takes the matrix at the middle of each step, and adds a correction that keeps third order.",
      "The scheme is A-stable but not L-stable: the stiffest modes are multiplied by −0.73 in each step.",
      "The tables list differences between runs with halved steps, on a space grid that is not stated. On 10 to 20 intervals the orders agree, and the values do within a factor of about 2.3.",
      "The printed amplification factor does not reduce to that of a third-order method when diffusion is absent.",
      "With the printed sign of the Fisher term the population dies out, and with the printed diffusion the Allen–Cahn pattern decays to nothing.",
    ],
    cases: yousuf,
  },
];
