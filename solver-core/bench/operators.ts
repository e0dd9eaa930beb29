import { LowRankOperator } from "../operators/order/low-rank.ts";
import { short } from "../problem/words.ts";
import { timeCall, timeSolves } from "./clock.ts";
import { atLeast, atMost, milliseconds, type Figure, type Section } from "./figure.ts";
import { problemOf } from "./problems.ts";

const TERMS = 8;
const SIDES = [64, 128, 256, 512, 1024];

/** Nanoseconds of one product, over n·log₂n. A dense product's figure would rise 150-fold over these sizes. */
function unitCost(side: number): number {
  const operator = new LowRankOperator([side, side], TERMS);
  for (const array of [operator.field, ...operator.rows, ...operator.symbols])
    for (let i = 0; i < array.length; i++) array[i] = Math.sin(i);
  return (1e6 * timeCall(() => operator.apply())) / (operator.points * Math.log2(operator.points));
}

function* fftOperator(): Generator<Figure> {
  let first: number | undefined;
  for (const side of SIDES) {
    const cost = unitCost(side);
    first ??= cost;
    yield {
      name: `FFT operator on ${side}², time/(n log n) over ${SIDES[0]}²'s`,
      value: cost / first,
      target: side > SIDES[0] ? atMost(2) : undefined,
      detail: `${short(cost, 3)} ns for ${TERMS} terms`,
    };
  }
}

async function hierarchicalMatrix(side: number, leastGain?: number): Promise<Figure> {
  const [dense, hierarchical] = await timeSolves(
    ["dense", "hierarchical"].map((assembly) =>
      problemOf("nonlocal-diffusion", { x: side, y: side }, { options: { assembly } }),
    ),
  );
  return {
    name: `Hierarchical matrix over the dense one, ${side}²`,
    value: dense / hierarchical,
    target: leastGain ? atLeast(leastGain) : undefined,
    detail: `${milliseconds(hierarchical)} against ${milliseconds(dense)}`,
  };
}

export const operators: Section = {
  title: "Fast operators",
  async *measure() {
    yield* fftOperator();
    yield await hierarchicalMatrix(16);
    yield await hierarchicalMatrix(32);
    yield await hierarchicalMatrix(48, 1);
  },
};
