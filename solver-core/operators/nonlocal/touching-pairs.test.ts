import { expect, test } from "vitest";
import { createScope } from "../../formula/index.ts";
import { complete } from "../../numerics/linear/progress.ts";
import { gaussJacobi } from "../../numerics/quadrature/gauss.ts";
import { Input } from "../../problem/input.ts";
import { distance } from "../../testing/matrices.ts";
import { nodePattern, zeroMatrix } from "../elements/matrices.ts";
import { Simplices } from "../elements/simplices.ts";
import { ContactBatch } from "./contact-batch.ts";
import { Contact } from "./contact.ts";
import { fitPatches } from "./patches.ts";

const input = (source) =>
  new Input("inputs.order", createScope({}, []).compile(source, "", ["x", "y"]), ["x", "y"]);

/** Nodes as shared, the first triangle's own, the second's own. */
const PAIRS = {
  3: { x: [0, 1, 1], y: [0, 0, 1], corners: [0, 1, 2] },
  2: { x: [0, 1, 1, 0], y: [0, 1, 0, 1], corners: [0, 2, 1, 0, 1, 3] },
  1: { x: [0, 1, 1, -1, -1], y: [0, 0, 1, 0, -1], corners: [0, 1, 2, 0, 3, 4] },
};

function mediumOf(shared, order, diffusion, scale) {
  const { x, y, corners } = PAIRS[shared];
  const [xs, ys] = [x, y].map((values) => Float64Array.from(values, (value) => scale * value));
  const mesh = new Simplices(2, xs, ys, Int32Array.from(corners));
  return { mesh, inner: 1, order: input(order), diffusion: input(diffusion) };
}

/** The first row of the local matrix, for one order of the pair. */
function firstRow(medium, shared, points, patches) {
  const { mesh } = medium;
  const matrix = zeroMatrix(complete(nodePattern(mesh, 2)));
  const batch = new ContactBatch(medium, new Contact(2, shared, points), matrix, patches);
  batch.push(0, mesh.count - 1, Int32Array.of(0, 1, 2, 3, 4));
  batch.flush();
  const row = new Float64Array(mesh.x.length);
  matrix.multiply(row.with(0, 1 / mesh.count), row);
  return row;
}

// From the maps of Lei, Turkiyyah and Knio at high order, which share nothing with these rules.
test.for([
  [3, [1.2206181], 0.19059],
  [2, [0.1852118, -0.0579837, -0.0636141, -0.0636141], 0.035222],
  [1, [0.0161994, -0.0048704, -0.0032292, -0.0048704, -0.0032292], 0.003047],
])("triangles that share %s vertices have the known local matrix", ([shared, row, varying]) => {
  const constant = firstRow(mediumOf(shared, 0.7, 1, 1), shared, 14);
  expect(distance(constant.subarray(0, row.length), row)).toBeLessThan(1e-7);
  const [first] = firstRow(mediumOf(shared, "0.6 + 0.3*x - 0.2*y", "1 + x + 2*y", 1 / 8), shared, 14);
  expect(Math.abs(first / varying - 1)).toBeLessThan(2e-4);
});

test.for([1, 2, 3])("patches give what the formulas do, with %s shared vertices", (shared) => {
  const medium = mediumOf(shared, "0.5 + 0.2*sin(3*x + y) + 0.2*(y > x)*(x + y > 0)", "exp(x - 4*y)", 1 / 8);
  const patches = complete(fitPatches(medium, 1e-5));
  expect(distance(firstRow(medium, shared, 6, patches), firstRow(medium, shared, 6))).toBeLessThan(1e-9);
});

test.for(["0.5 + 0.2*(x < 0.01)", "0.5 + 0.1*abs(x - 0.6)", "0.5 + 0.2*sin(9*y)"])(
  "the order %s gets no patch",
  (order) => {
    expect(complete(fitPatches(mediumOf(3, order, 1, 1), 1e-5))).toEqual([undefined]);
  },
);

test.for([1, 2, 3])("the radial rule for %s shared vertices is that of Gauss and Jacobi", (shared) => {
  for (const sigma of [0.02, 1, 1.9999]) {
    const rule = new Float64Array(4);
    new Contact(2, shared, 6).radialRule(sigma, rule);
    const { nodes, weights } = gaussJacobi(2, 4 - shared - sigma, shared - 1);
    [...nodes, ...weights].forEach((value, k) => expect(rule[k] / value).toBeCloseTo(1, 9));
  }
});
