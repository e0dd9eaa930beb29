import { binary } from "./build/eigenbasis.ts";
import { type DenseRoutines, SCRATCH_LENGTH } from "./dense.ts";
import { type Instance, instantiate } from "./instance.ts";

/** The functions of assembly/eigenbasis.ts. Pointers and widths are in bytes. */
interface Routines extends Pick<DenseRoutines, "addProduct"> {
  fold(x: number, out: number, bytes: number, n: number, width: number, back: number): void;
  divideTwice(x: number, p: number, factors: number, bytes: number): void;
}

export type EigenbasisKernel = Instance<Routines, "stored" | "from" | "to" | "scratch">;

/** Room for `stored` constants, and for two arrays of `size` nodes. */
export function eigenbasisKernel(stored: number, size: number): EigenbasisKernel {
  return instantiate(binary, { stored, from: size, to: size, scratch: SCRATCH_LENGTH });
}
