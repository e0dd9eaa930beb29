import type { Shape } from "../../numerics/fourier/lines.ts";
import { MultiplierSum } from "../../numerics/fourier/multiplier-sum.ts";
import { TrigTransform } from "../../numerics/fourier/trig-transform.ts";
import type { LinearMap } from "../../numerics/linear/krylov.ts";
import { extremes } from "../../numerics/vector.ts";
import { distinctOrders, type OrderExpansion } from "./expansion.ts";
import { gather } from "./low-rank.ts";

// Preconditioners for an operator of varying order. Hat functions in the order cut the residual into parts, and
// each part meets the exact inverse at its own constant order. Blending after the transforms stalls on jumps.

const HATS = 4;

/** The symbol of the inverse at a constant order, for each mode. */
export type InverseSymbol = (order: number) => Float64Array;

function hatsInOrder(orders: Float64Array): OrderExpansion {
  const [least, most] = extremes(orders);
  const width = (most - least) / (HATS - 1);
  return (
    distinctOrders(orders, HATS) ?? {
      nodes: Float64Array.from({ length: HATS }, (_, hat) => least + hat * width),
      row(hat, out) {
        for (let i = 0; i < orders.length; i++)
          out[i] = Math.max(0, 1 - Math.abs((orders[i] - least) / width - hat));
      },
    }
  );
}

/** On a periodic grid, with symbols on the modes of the real transform. */
export function blendedFourier(shape: Shape, orders: Float64Array, inverse: InverseSymbol): LinearMap {
  const hats = hatsInOrder(orders);
  const sum = new MultiplierSum(shape, hats.nodes.length);
  hats.nodes.forEach((order, hat) => {
    hats.row(hat, sum.rows[hat]);
    sum.symbols[hat].set(inverse(order));
  });
  return (residual, out) => {
    sum.field.set(residual);
    out.set(sum.applyRowsFirst());
  };
}

/** On the `places` of a box that holds 0 outside, with symbols on its sine modes. `weights` scale the residual. */
export function blendedSine(
  { extent, places }: { extent: Shape; places: Int32Array },
  orders: Float64Array,
  inverse: InverseSymbol,
  weights: Float64Array,
): LinearMap {
  const hats = hatsInOrder(orders);
  const transform = new TrigTransform(extent, "dst1", 2);
  const [part, total] = transform.fields;
  const symbols = Array.from(hats.nodes, (order) => inverse(order));
  const rows = symbols.map((_, hat) => {
    const row = new Float64Array(orders.length);
    hats.row(hat, row);
    return row.map((share, i) => share * weights[i]);
  });
  return (residual, out) => {
    total.fill(0);
    for (let hat = 0; hat < rows.length; hat++) {
      const row = rows[hat];
      const symbol = symbols[hat];
      part.fill(0);
      for (let i = 0; i < places.length; i++) part[places[i]] = row[i] * residual[i];
      transform.forward(part);
      for (let mode = 0; mode < total.length; mode++) total[mode] += symbol[mode] * part[mode];
    }
    transform.inverse(total);
    gather(total, places, out);
  };
}
