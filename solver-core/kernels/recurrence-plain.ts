import { FLOOR, HIDDEN, READ, TRICKLE } from "./common/recurrence-constants.ts";
import { BLOCK, type RecurrenceLoops, type SettledLoop } from "./recurrence-loops.ts";

/** The twin of `assembly/recurrence.ts` in plain JavaScript, two modes a turn. Offsets come in bytes. */
export function plainLoops(memory: Float64Array): RecurrenceLoops {
  const fed = (increment: number) => (Math.abs(increment) < TRICKLE ? TRICKLE : increment);

  function deliver(sum: number, p: number, scale: number, past: number): void {
    if (!(Math.abs(sum) < FLOOR)) memory[(past >> 3) + p] += memory[(scale >> 3) + p] * sum;
  }

  const cubics = new Float64Array(4);

  function findCubics(s: number): void {
    cubics[0] = (-s * (s - 1) * (s - 2)) / 6;
    cubics[1] = ((s + 1) * (s - 1) * (s - 2)) / 2;
    cubics[2] = (-(s + 1) * s * (s - 2)) / 2;
    cubics[3] = ((s + 1) * s * (s - 1)) / 6;
  }

  const between = (at: number, width: number) =>
    cubics[0] * memory[at] +
    cubics[1] * memory[at + width] +
    cubics[2] * memory[at + 2 * width] +
    cubics[3] * memory[at + 3 * width];

  const settled =
    (own: boolean): SettledLoop =>
    (state, size, modes, increment, keep, weights, scale, past) => {
      for (let p = 0; p < size; p++) {
        const d = fed(memory[(increment >> 3) + p]);
        let sum = 0;
        for (let j = 0, at = (p - (p % BLOCK)) * modes + (p % BLOCK); j < modes; j++, at += BLOCK) {
          const h = (state >> 3) + at;
          sum +=
            memory[(weights >> 3) + (own ? at : j)] * (memory[h] = memory[(keep >> 3) + j] * memory[h] + d);
        }
        deliver(sum, p, scale, past);
      }
    };

  return {
    advance(state, size, stride, span, increment, decay, feed, weights, pitch, scale, past) {
      const [m, f] = [decay >> 3, feed >> 3];
      for (let p = 0; p < size; p++) {
        const h = (state + p * stride) >> 3;
        const w = (weights + p * pitch) >> 3;
        const d = fed(memory[(increment >> 3) + p]);
        let even = 0;
        let odd = 0;
        for (let j = 0; j < span >> 3; j += 2) {
          const first = memory[h + j];
          const second = memory[h + j + 1];
          even += memory[w + j] * (memory[h + j] = first + (memory[m + j] * first + memory[f + j] * d));
          odd +=
            memory[w + j + 1] *
            (memory[h + j + 1] = second + (memory[m + j + 1] * second + memory[f + j + 1] * d));
        }
        deliver(even + odd, p, scale, past);
      }
    },

    advanceShared: settled(false),
    advanceOwn: settled(true),

    read(state, size, stride, span, weights, pitch, scale, past) {
      for (let p = 0; p < size; p++) {
        const h = (state + p * stride) >> 3;
        const w = (weights + p * pitch) >> 3;
        let sum = 0;
        for (let j = 0; j < span >> 3; j += 2)
          sum += memory[w + j] * memory[h + j] + memory[w + j + 1] * memory[h + j + 1];
        deliver(sum, p, scale, past);
      }
    },

    blend(table, stride, span, place, factor, weights) {
      const k = Math.floor(place);
      findCubics(place - k);
      for (let j = 0; j < span >> 3; j++)
        memory[(weights >> 3) + j] += factor * between(((table + k * stride) >> 3) + j, stride >> 3);
    },

    interpolate(
      job,
      state,
      size,
      stride,
      span,
      increment,
      decay,
      feed,
      table,
      intervals,
      orders,
      gain,
      scale,
      past,
    ) {
      const [m, f, width] = [decay >> 3, feed >> 3, stride >> 3];
      const hidden = job === HIDDEN;
      for (let p = 0; p < size; p++) {
        const place = memory[(orders >> 3) + p] * intervals;
        const k = Math.floor(place);
        findCubics(place - k);
        const h = (state + p * stride) >> 3;
        const d = fed(memory[(increment >> 3) + p] * (hidden ? memory[(gain >> 3) + p] : 1));
        let sum = 0;
        for (let j = 0, at = (table + k * stride) >> 3; j < span >> 3; j++, at++) {
          const w = between(at, width);
          if (job !== READ)
            memory[h + j] += memory[m + j] * memory[h + j] + (hidden ? w : 1) * memory[f + j] * d;
          sum += (hidden ? 1 : w) * memory[h + j];
        }
        deliver(sum, p, scale, past);
      }
    },
  };
}
