import { expect, it } from "vitest";
import { CompactRows } from "./compact-rows.ts";

const [convection, diffusion, h] = [1.3, 0.4, 0.2];

function residual({ lead, known }, u, i) {
  const L = convection / diffusion;
  const nodes = [i - 1, i, i + 1].map((k) => (k + u.length) % u.length);
  const [before, here, after] = nodes.map((k) => u[k]);
  const psi = nodes.map((k) => (known[k] + Math.sin(u[k]) - lead[k] * u[k]) / diffusion);
  const [p, q] = [(after - before) / 2, after - 2 * here + before];
  return (
    ((L * p) / (4 * h) - 1 / h ** 2 - (L * here) ** 2 / 12) * q +
    (L / h - (L * L * p) / 12) * p * here +
    (L * h * here * (psi[2] - psi[0])) / 24 -
    (psi[0] + 10 * psi[1] + psi[2]) / 12
  );
}

it.each([3, 4, 9])("gives the residual on a ring of %i nodes, and its derivatives", (size) => {
  const rows = new CompactRows(size);
  const { arrays } = rows;
  const { u, lead, known, lower, diagonal, upper, change } = arrays;
  [u, lead, known].forEach((array, k) => array.forEach((_, i) => (array[i] = Math.sin(k + 1 + i * i))));
  arrays.reaction.set(u.map(Math.sin));
  arrays.reactionSlope.set(u.map(Math.cos));
  rows.linearise(convection, diffusion, h);
  for (let i = 0; i < size; i++) {
    expect(change[i]).toBeCloseTo(-residual(arrays, u, i), 12);
    [lower, diagonal, upper].forEach((band, k) => {
      const node = (i + k - 1 + size) % size;
      const moved = (step) => residual(arrays, u.with(node, u[node] + step), i);
      expect(band[i]).toBeCloseTo((moved(1e-5) - moved(-1e-5)) / 2e-5, 7);
    });
  }
});
