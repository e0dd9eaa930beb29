import { expect, test } from "vitest";
import { tensorPoints } from "../problem/mesh.ts";
import { createScope } from "./index.ts";

const line = (name, length) => ({
  name,
  coordinates: Float64Array.from({ length }, (_, i) => 0.1 + i / length),
});
const grid = tensorPoints([line("x", 9), line("y", 7), line("z", 5)]);
const bent = { ...grid, coordinates: { ...grid.coordinates, x: grid.coordinates.x.with(200, 0.77) } };

test.for([
  "60*exp(-((x - cos(t))^2 + (y - sin(t))^2)/0.03)",
  "t*sin(x)*cos(z) - (x + y*t)/(exp(z - x)*y) + 2",
  "exp(t - x*y)*z",
  "exp(2000*(x - y) - 2000*t)",
  "exp(900*x + 900*t - 900*(y + 1.5))",
])("%s is the same on a grid as point by point", (source) => {
  const variables = ["x", "y", "z", "t"];
  const formula = createScope({}, []).compile(source, "inputs.source", variables);
  const scalar = formula.scalar(variables);
  for (const points of [grid, bent]) {
    const evaluate = formula.over(points);
    const { x, y, z } = points.coordinates;
    for (const t of [0.6, 1.3])
      evaluate(t).forEach((value, i) => {
        const wanted = scalar([x[i], y[i], z[i], t]);
        expect(Math.abs(value - wanted)).toBeLessThanOrEqual(1e-11 * Math.abs(wanted) + 1e-200);
      });
  }
});
