import type { Formula, Points } from "../../formula/types.ts";
import type { Input } from "../../problem/input.ts";
import { rieszWeight } from "../../problem/jumps.ts";
import type { Quantity } from "../../problem/quantity.ts";
import type { AxisName } from "../../problem/scenario.ts";
import { snapToOne } from "../spectral/whole-order.ts";
import { mapped, partial, sum, times } from "./algebra.ts";
import { byFactors } from "./factors.ts";
import { Line, START, type Kind } from "./line.ts";
import { OrderSeries, SERIES_TERMS } from "./order-series.ts";
import { Classes, intervalOf, type Domain } from "./places.ts";
import { refined } from "./refined.ts";

/** The Riesz derivative is 0/0 at order 1, so it is taken this far above. */
const ABOVE_ONE = 1e-8;

/** The Caputo derivative, of an order from 0 to 2. Tempered, it is that of s ↦ e^(−λ(z − s))·u(s). */
export function caputo(
  domain: Domain,
  u: Formula,
  axis: AxisName,
  order: Quantity,
  { tempering = 0, secondOrder = false } = {},
): Quantity {
  return derivative(domain, u, axis, order, { caputo: true, direction: 1, tempering, secondOrder });
}

/** The Riemann-Liouville derivative from one end, of an order from 0 to 2. It is given as 0 at that end. */
export function riemannLiouville(
  domain: Domain,
  u: Formula,
  axis: AxisName,
  order: Quantity,
  from: "start" | "end" = "start",
): Quantity {
  const direction = from === "start" ? 1 : -1;
  return derivative(domain, u, axis, order, { caputo: false, direction, tempering: 0, secondOrder: false });
}

/** The weighted derivatives from both ends, of an order from 1 to 2. With no weights it is Riesz's. */
export function twoSided(
  domain: Domain,
  u: Formula,
  axis: AxisName,
  given: Quantity,
  { leftWeight, rightWeight }: { readonly leftWeight?: Input; readonly rightWeight?: Input } = {},
): Quantity {
  const order = mapped((a) => Math.max(a, 1 + ABOVE_ONE), given);
  const riesz = mapped(rieszWeight, order);
  return sum(
    times(leftWeight ?? riesz, riemannLiouville(domain, u, axis, order)),
    times(rightWeight ?? riesz, riemannLiouville(domain, u, axis, order, "end")),
  );
}

function derivative(domain: Domain, u: Formula, axis: AxisName, order: Quantity, kind: Kind): Quantity {
  const whole = order.constant;
  if (kind.tempering === 0 && (whole === 2 || (whole === 1 && !kind.secondOrder)))
    return times(kind.direction ** whole, partial(u, axis.repeat(whole)));
  const along = intervalOf(domain, axis);
  return byFactors(domain, u, [axis], (own) => {
    const line = new Line(own, along, kind);
    return refined(domain, own, (level) => ({ on: (points) => sampler(line, order, points, level) }));
  });
}

/** Points on one line at one distance share a series in the order, which lasts unless the line reads t. */
function sampler(line: Line, order: Quantity, points: Points, level: number): ReturnType<Quantity["on"]> {
  const classes = new Classes(points, line.reads);
  const orders = order.on(points);
  const out = new Float64Array(points.size);
  const perClass = (size = 1) => new Float64Array(size * classes.count);
  const [distances, lastOrders, lastValues] = [perClass(), perClass().fill(NaN), perClass()];
  const bands: { rule: OrderSeries; series: Float64Array; ready: Float64Array }[] = [];
  const moves = line.reads("t");

  function evaluate(index: number, t: number, a: number): number {
    const m = a > 1 || line.kind.secondOrder ? 2 : 1;
    bands[m] ??= {
      rule: OrderSeries.of(m, level),
      series: perClass(SERIES_TERMS),
      ready: perClass().fill(NaN),
    };
    const { rule, series, ready } = bands[m];
    const [offset, stamp] = [SERIES_TERMS * index, moves ? t : 0];
    if (ready[index] !== stamp) {
      const at = classes.place(index, t);
      const z = (distances[index] = line.distanceOf(at));
      const v = line.through(at, m);
      if (z === 0) return line.kind.caputo ? Number(a === m) * v(m, START)[0] : 0;
      rule.expand(v, z, series, offset);
      ready[index] = stamp;
    }
    return rule.valueOf(series, offset, distances[index], a);
  }

  return {
    at(t) {
      const values = orders.at(t);
      if (moves) lastOrders.fill(NaN);
      for (let i = 0; i < out.length; i++) {
        const index = classes.of[i];
        if (values[i] !== lastOrders[index]) {
          lastOrders[index] = values[i];
          lastValues[index] = evaluate(index, t, snapToOne(values[i]));
        }
        out[i] = lastValues[index];
      }
      return out;
    },
  };
}
