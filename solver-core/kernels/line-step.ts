import { binary } from "./build/line-step.ts";
import { instantiate } from "./instance.ts";

interface Routines {
  step(
    size: number,
    links: number,
    diagonal: number,
    load: number,
    u: number,
    increment: number,
    work: number,
  ): number;
}

/** Solves (diagonal − 𝓛)·increment = 𝓛u − load on a line of two or more points, and adds the increment to u. */
export class LineStepKernel {
  readonly diagonal: Float64Array;
  readonly load: Float64Array;
  readonly u: Float64Array;
  readonly increment: Float64Array;
  /** False, with u untouched, if the matrix needs pivoting. */
  readonly step: () => boolean;
  private readonly links: Float64Array;

  constructor(size: number) {
    const lengths = {
      links: 3 * size + 3,
      diagonal: size,
      load: size,
      u: size,
      increment: size,
      work: 2 * size,
    };
    const { exports, arrays } = instantiate<Routines, keyof typeof lengths>(binary, lengths);
    this.links = arrays.links;
    this.diagonal = arrays.diagonal;
    this.load = arrays.load;
    this.u = arrays.u;
    this.increment = arrays.increment;
    const [links, diagonal, load, u, increment, work] = Object.values(arrays).map(
      (array) => array.byteOffset,
    );
    this.step = () => exports.step(size, links, diagonal, load, u, increment, work) !== 0;
  }

  /** 𝓛u_i = lower_i·(u_(i−1) − u_i) + upper_i·(u_(i+1) − u_i) + own_i·u_i. No link may reach past an end. */
  setLinks(lower: Float64Array, upper: Float64Array, own: Float64Array): void {
    const { links } = this;
    for (let low = 0, high = own.length - 1, at = 0; low <= high; low++, high--, at += 6) {
      links[at] = lower[low];
      links[at + 1] = upper[high];
      links[at + 2] = upper[low];
      links[at + 3] = lower[high];
      links[at + 4] = own[low];
      links[at + 5] = own[high];
    }
  }
}
