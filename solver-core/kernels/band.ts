import type { BandFactors, BandShape } from "./band-plain.ts";
import { binary } from "./build/band.ts";
import { instantiate } from "./instance.ts";

interface Routines {
  factor(
    factors: number,
    exchanges: number,
    reaches: number,
    size: number,
    below: number,
    above: number,
    step: number,
    pivoting: boolean,
  ): number;
  solve(
    factors: number,
    exchanges: number,
    reaches: number,
    size: number,
    below: number,
    step: number,
    x: number,
  ): void;
}

export function bandKernel({ size, below, above, step, pivoting }: BandShape): BandFactors {
  const table = Math.ceil(size / 2);
  const lengths = { factors: size * (step + 1), x: size, exchanges: table, reaches: table };
  const { exports, arrays } = instantiate<Routines, keyof typeof lengths>(binary, lengths);
  const [factors, exchanges, reaches, x] = [arrays.factors, arrays.exchanges, arrays.reaches, arrays.x].map(
    (array) => array.byteOffset,
  );
  return {
    factors: arrays.factors,
    x: arrays.x,
    factor: () => exports.factor(factors, exchanges, reaches, size, below, above, step, pivoting),
    solve: () => exports.solve(factors, exchanges, reaches, size, below, step, x),
  };
}
