import type { Shape } from "../../numerics/fourier/lines.ts";
import { MultiplierSum } from "../../numerics/fourier/multiplier-sum.ts";
import { TrigTransform } from "../../numerics/fourier/trig-transform.ts";
import type { LinearMap } from "../../numerics/linear/krylov.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { extremes, mean } from "../../numerics/vector.ts";
import { distinctOrders, type Band, type OrderExpansion } from "./expansion.ts";
import { gather } from "./low-rank.ts";

// Preconditioners for operators with the local symbol (shift(x) + |k|^order(x))/weight(x). Hat functions in the
// order and in the shift cut the residual into parts, and each part meets the exact inverse for its own
// constants. Blending after the transforms would stall on jumps.

export interface LocalSymbol {
  readonly orders: Float64Array;
  readonly shifts: Float64Array;
  readonly weights: Float64Array;
  /** |k| at each mode of the transform. */
  readonly wavenumbers: Float64Array;
  readonly band: Band;
}

const ORDER_HATS = { least: 4, most: 8 };
const MOST_SHIFT_HATS = 5;
/** The logarithm of the factor by which the symbol may change from one hat to the next. */
const HAT_WIDTH = 3;

/** Piecewise linear functions of the values, which sum to 1. A few distinct values get one each. */
function hatsOver(values: Float64Array, count: number): OrderExpansion {
  const [least, most] = extremes(values);
  const width = (most - least) / (count - 1);
  return (
    distinctOrders(values, count) ?? {
      nodes: Float64Array.from({ length: count }, (_, hat) => least + hat * width),
      row(hat, out) {
        for (let i = 0; i < values.length; i++)
          out[i] = Math.max(0, 1 - Math.abs((values[i] - least) / width - hat));
      },
    }
  );
}

function orderHats({ orders, band }: LocalSymbol): OrderExpansion {
  const [least, most] = extremes(orders);
  const count = Math.ceil(((most - least) * Math.log(band[1] / band[0])) / HAT_WIDTH) + 1;
  return hatsOver(orders, Math.min(ORDER_HATS.most, Math.max(ORDER_HATS.least, count)));
}

/** Hats in the logarithm of the shift, over the range where it rivals |k|^order. Most often the mean will do. */
function shiftHats({ orders, shifts, band }: LocalSymbol): OrderExpansion {
  const powers = extremes(orders).flatMap((order) => band.map((k) => k ** order));
  const [floor, ceiling] = [Math.min(...powers), Math.max(...powers)];
  const clamped = (shift: number) => Math.log(Math.min(ceiling, Math.max(floor, shift)));
  const [least, most] = extremes(shifts).map(clamped);
  if (most - least < HAT_WIDTH / 2)
    return { nodes: Float64Array.of(mean(shifts)), row: (_, out) => out.fill(1) };
  const count = Math.min(MOST_SHIFT_HATS, Math.ceil((most - least) / HAT_WIDTH) + 1);
  const hats = hatsOver(shifts.map(clamped), count);
  return { ...hats, nodes: hats.nodes.map(Math.exp) };
}

interface Part {
  readonly row: Float64Array;
  readonly symbol: Float64Array;
}

/** For each pair of hats that overlap: its share of the residual, and its inverse symbol. */
function* blending(local: LocalSymbol): Progress<Part[]> {
  const { orders, shifts, weights, wavenumbers, band } = local;
  const [byOrder, byShift] = [orderHats(local), shiftHats(local)];
  const centre = Math.sqrt(band[0]) * Math.sqrt(band[1]);
  // Each share is scaled so that its inverse is the point's own in the middle of the band.
  const gains = weights.map((weight, i) => weight / (shifts[i] + centre ** orders[i]));
  const share = new Float64Array(orders.length);
  const parts: Part[] = [];
  for (const [hat, order] of byOrder.nodes.entries()) {
    yield hat / byOrder.nodes.length;
    byOrder.row(hat, share);
    const powers = wavenumbers.map((k) => k ** order);
    byShift.nodes.forEach((shift, level) => {
      const row = new Float64Array(orders.length);
      byShift.row(level, row);
      const own = shift + centre ** order;
      for (let i = 0; i < row.length; i++) row[i] *= share[i] * gains[i] * own;
      if (row.some((value) => value !== 0))
        parts.push({ row, symbol: powers.map((power) => 1 / (shift + power)) });
    });
  }
  yield 1;
  return parts;
}

/** On a periodic grid, with the modes of the real transform. The shifts must be positive. */
export function* blendedFourier(shape: Shape, local: LocalSymbol): Progress<LinearMap> {
  const parts = yield* blending(local);
  const sum = new MultiplierSum(shape, parts.length);
  parts.forEach(({ row, symbol }, term) => {
    sum.rows[term].set(row);
    sum.symbols[term].set(symbol);
  });
  return (residual, out) => {
    sum.field.set(residual);
    out.set(sum.applyRowsFirst());
  };
}

/** On the `places` of a box that holds 0 outside, with its sine modes. */
export function* blendedSine(
  { extent, places }: { extent: Shape; places: Int32Array },
  local: LocalSymbol,
): Progress<LinearMap> {
  const parts = yield* blending(local);
  const transform = new TrigTransform(extent, "dst1", 2);
  yield 1;
  const [part, total] = transform.fields;
  return (residual, out) => {
    total.fill(0);
    for (const { row, symbol } of parts) {
      part.fill(0);
      for (let i = 0; i < places.length; i++) part[places[i]] = row[i] * residual[i];
      transform.forward(part);
      for (let mode = 0; mode < total.length; mode++) total[mode] += symbol[mode] * part[mode];
    }
    transform.inverse(total);
    gather(total, places, out);
  };
}
