import { binary } from "./build/mode-step.ts";
import { instantiate } from "./instance.ts";

type Name = "rates" | "gains" | "forcing" | "load" | "amplitudes" | "increment";

export interface ModeStep extends Readonly<Record<Name, Float64Array>> {
  /** increment = (gains·forcing − load − p·rates·amplitudes)/(d + part·p·rates), which is added to the amplitudes. */
  step(d: number, p: number, part: number): void;
}

export function modeStep(size: number): ModeStep {
  // Arrays are padded to whole vectors, so an odd size needs no care.
  const lengths = { rates: size, gains: size, forcing: size, load: size, amplitudes: size, increment: size };
  const { exports, arrays } = instantiate<{ step(...values: number[]): void }, Name>(binary, lengths);
  const [rates, gains, forcing, load, amplitudes, increment] = Object.values(arrays).map(
    (array) => array.byteOffset,
  );
  return {
    ...arrays,
    step: (d, p, part) => exports.step(size, rates, gains, forcing, load, amplitudes, increment, d, p, part),
  };
}
