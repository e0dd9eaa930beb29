import { expect, test } from "vitest";
import { complete } from "../../numerics/linear/progress.ts";
import { gamma } from "../../numerics/special/gamma.ts";
import { dot } from "../../numerics/vector.ts";
import { addStiffness, nodePattern, zeroMatrix } from "./matrices.ts";
import { ElementQuadrature } from "./quadrature.ts";
import { collapsedRule, quadraticRule, SEVEN_POINTS, THREE_POINTS } from "./rules.ts";
import { cellSimplices, ringSimplices } from "./simplices.ts";

test.for([
  [2, THREE_POINTS],
  [5, SEVEN_POINTS],
  [6, collapsedRule(4)],
])("a rule on the triangle is exact up to degree %s", ([degree, rule]) => {
  for (let p = 0; p <= degree; p++) {
    for (let q = 0; p + q <= degree; q++) {
      const sum = rule.reduce((all, { barycentric: [a, , c], weight }) => all + weight * a ** p * c ** q, 0);
      expect(sum).toBeCloseTo((2 * gamma(p + 1) * gamma(q + 1)) / gamma(p + q + 3), 14);
    }
  }
});

test("the rings tile a polygon with anticlockwise triangles", () => {
  const mesh = ringSimplices(3, -1, [0.5, 1, 2]);
  const { x, y, triangles } = mesh.triangleMesh(24);
  expect([mesh.count, x.length]).toEqual([54, 19]);
  let area = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = triangles.subarray(k, k + 3);
    area += ((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a])) / 2;
  }
  expect(area).toBeCloseTo(3, 13);
});

test.for([
  { lines: [[1, 2, 4, 5]], cells: [0, 2], nodes: 4, mass: 68 / 3, energy: 2 },
  {
    lines: [
      [1, 2, 4],
      [0, 1, 2],
    ],
    cells: [0, 1, 2],
    nodes: 8,
    mass: 40 + 62 / 3,
    energy: 20,
  },
])("∫u² and ∫|∇u|² are exact for u = x + 2y on the cells $cells", ({ lines, cells, nodes, mass, energy }) => {
  const mesh = cellSimplices(
    lines.map((line) => Float64Array.from(line)),
    cells,
  );
  expect(mesh.x.length).toBe(nodes);
  const u = mesh.x.map((x, i) => x + 2 * mesh.y[i]);
  const pattern = complete(nodePattern(mesh, 1));
  const [masses, stiffness, image] = [zeroMatrix(pattern), zeroMatrix(pattern), new Float64Array(nodes)];
  const quadrature = new ElementQuadrature(mesh, quadraticRule(mesh.dimension));
  quadrature.addMass(1, new Float64Array(quadrature.points.size).fill(1), masses);
  addStiffness(mesh, 1, stiffness);
  masses.multiply(u, image);
  expect(dot(u, image)).toBeCloseTo(mass, 11);
  stiffness.multiply(u, image);
  expect(dot(u, image)).toBeCloseTo(energy, 11);
  expect(stiffness.pattern).toBe(pattern);
});
