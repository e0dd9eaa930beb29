import { expect, test } from "vitest";
import { distance, randomVector, times } from "../testing/matrices.ts";
import { integers } from "./instance.ts";
import { POINT, powerLawKernel, SEPARATE_SCRATCH } from "./power-law.ts";

const plainKernel = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]) ** -(a[2] + b[2]);
const sum = (count, term) => Array.from({ length: count }, (_, k) => term(k)).reduce((a, b) => a + b, 0);
const relative = (got, wanted) => Math.max(...wanted.map((value, k) => Math.abs(got[k] / value - 1)));

/** Points with exponents from 1 to 2 and positive weights. */
function scatter(array, width, seed, scale = 1) {
  array.set(randomVector(array.length, seed).map((v, k) => (k % width < 2 ? scale * v : 1.5 + v / 2)));
  return (k) => array.subarray(width * k, width * (k + 1));
}

test.for([1e-30, 1, 1e30])("a block holds the powers at distances of about %s", (scale) => {
  const { routines, arrays, at } = powerLawKernel({ a: 5 * POINT, b: 151 * POINT, out: 5 * 151 });
  const [a, b] = [scatter(arrays.a, POINT, 1, scale), scatter(arrays.b, POINT, 2, scale)];
  routines.fillBlock(at.c, at.a, 5, at.b, 151, at.out);
  const wanted = arrays.out.map((_, k) => plainKernel(a(Math.floor(k / 151)), b(k % 151)));
  expect(relative(arrays.out, wanted)).toBeLessThan(2e-10);
});

test("the sum over a rim agrees with plain loops", () => {
  const { routines, arrays, at } = powerLawKernel({ a: 3 * POINT, rim: 5 * 150, out: 3 });
  const [a, b] = [scatter(arrays.a, POINT, 3), scatter(arrays.rim, 5, 4)];
  routines.sumRim(at.c, at.a, 3, at.rim, 150, 2, at.out);
  const term = (p, q) =>
    (Math.abs((p[0] - q[0]) * q[3] + (p[1] - q[1]) * q[4]) * plainKernel(p, q)) / (p[2] + q[2] - 2);
  const wanted = arrays.out.map((_, i) => sum(150, (j) => term(a(i), b(j))));
  expect(relative(arrays.out, wanted)).toBeLessThan(2e-10);
});

test.for([3, 7, 16, 144])("separate pairs with %s points agree with plain loops", (size) => {
  const count = 36;
  const { routines, arrays, at } = powerLawKernel({
    points: POINT * size * count,
    density: size * count,
    hats: 3 * size,
    corners: 2 * count,
    partners: count,
    cross: 15,
    scratch: SEPARATE_SCRATCH,
  });
  const point = scatter(arrays.points, POINT, 5);
  const hats = arrays.hats;
  for (let a = 0; a < size; a++) hats.set([0.2, 0.8 / (a + 2), 0.8 - 0.8 / (a + 2)], 3 * a);
  const corners = integers(arrays.corners);
  corners.set(corners.map((_, k) => (k * k + k) % 5));
  corners.set([1, 2, 3, 4, 0, 1], 3);
  integers(arrays.partners).set(Array.from({ length: count - 1 }, (_, k) => k + 1));
  routines.addSeparate(
    at.c,
    at.points,
    at.density,
    at.hats,
    size,
    at.corners,
    0,
    at.partners,
    count - 1,
    at.cross,
    at.scratch,
  );

  const [density, cross] = [new Float64Array(size * count), new Float64Array(15)];
  for (let a = 0; a < size; a++) {
    for (let z = size; z < size * count; z++) {
      const g = point(a)[3] * point(z)[3] * plainKernel(point(a), point(z));
      density[a] += g;
      density[z] += g;
      for (let i = 0; i < 3; i++)
        for (let j = 0; j < 3; j++)
          cross[3 * corners[3 * Math.floor(z / size) + j] + i] +=
            hats[3 * a + i] * g * hats[3 * (z % size) + j];
    }
  }
  expect(relative(arrays.density, density)).toBeLessThan(2e-10);
  expect(relative(arrays.cross, cross)).toBeLessThan(2e-10);
});

test.for([
  [1, 1],
  [4, 6],
  [5, 7],
])("both images of a %s by %s matrix agree with plain products", ([rows, columns]) => {
  const { routines, arrays, at } = powerLawKernel({
    a: rows * columns,
    x: columns,
    y: rows,
    ax: rows,
    ay: columns,
  });
  for (const name of ["a", "x", "y"]) arrays[name].set(randomVector(arrays[name].length, name.charCodeAt(0)));
  routines.addBothImages(rows, columns, at.a, at.y, at.ax, at.x, at.ay);
  const transposed = arrays.a.map((_, k) => arrays.a[(k % rows) * columns + Math.floor(k / rows)]);
  expect(distance(arrays.ax, times(arrays.a, arrays.x))).toBeLessThan(1e-14);
  expect(distance(arrays.ay, times(transposed, arrays.y))).toBeLessThan(1e-14);
});

test("sites are placed by their barycentric coordinates, and points on rays through them", () => {
  const { routines, arrays, at } = powerLawKernel({ shares: 6, nodes: 6, sites: 4, ray: 6, x: 4, y: 4 });
  arrays.shares.set([0.5, 0.25, 0.25, 0, 0.5, 0.5]);
  arrays.nodes.set([0, 0, 4, 0, 4, 8]);
  routines.placeSites(at.shares, 2, 3, at.nodes, at.sites);
  expect([...arrays.sites]).toEqual([2, 2, 4, 4]);
  arrays.ray.set([0.5, 2, 10, 20, 100, 200]);
  routines.placePoints(at.sites, 2, at.ray, at.x, at.y);
  expect([...arrays.x]).toEqual([11, 24, 12, 28]);
  expect([...arrays.y]).toEqual([101, 204, 102, 208]);
});

test.for([
  [0, 2],
  [1, 4],
  [4, 6],
])("a patch of degree %s at %s points agrees with plain powers", ([degree, count]) => {
  const powers = Array.from({ length: degree + 1 }, (_, i) =>
    Array.from({ length: i + 1 }, (_j, j) => [degree - i, i - j]),
  ).flat();
  const lengths = { patch: 7 + 2 * powers.length, x: count, y: count, orders: count, roots: count };
  const { routines, arrays, at } = powerLawKernel(lengths);
  const { patch, x, y } = arrays;
  [patch, x, y].forEach((array, k) => array.set(randomVector(array.length, k + 1)));
  patch[6] = degree;
  routines.evaluatePatch(at.patch, at.x, at.y, count, at.orders, at.roots);
  for (const [which, got] of [arrays.orders, arrays.roots].entries()) {
    const wanted = x.map((_, p) => {
      const [u, v] = [2, 4].map((k) => patch[k] * (x[p] - patch[0]) + patch[k + 1] * (y[p] - patch[1]));
      return sum(powers.length, (k) => patch[7 + 2 * k + which] * u ** powers[k][0] * v ** powers[k][1]);
    });
    expect(distance(got, wanted)).toBeLessThan(1e-12);
  }
});

test("a transfer to a child and back agrees with its full matrix", () => {
  const [plane, parentLevels, childLevels] = [5, 3, 2];
  const [columns, rows] = [plane * parentLevels, plane * childLevels];
  const { routines, arrays, at } = powerLawKernel({
    matrix: plane * plane + parentLevels * rows,
    parent: columns,
    child: rows,
    down: rows,
    up: columns,
    work: plane,
  });
  const { matrix, parent, child } = arrays;
  [matrix, parent, child].forEach((array, k) => array.set(randomVector(array.length, k + 1)));
  routines.descend(plane, parentLevels, childLevels, at.matrix, at.parent, at.down, at.work);
  routines.ascend(plane, parentLevels, childLevels, at.matrix, at.up, at.child, at.work);
  const entry = (i, j) =>
    matrix[(i % plane) * plane + (j % plane)] * matrix[plane * plane + Math.floor(j / plane) * rows + i];
  const down = child.map((_, i) => sum(columns, (j) => entry(i, j) * parent[j]));
  const up = parent.map((_, j) => sum(rows, (i) => entry(i, j) * child[i]));
  expect(distance(arrays.down, down)).toBeLessThan(1e-14);
  expect(distance(arrays.up, up)).toBeLessThan(1e-14);
});
