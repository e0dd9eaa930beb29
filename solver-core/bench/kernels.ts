import { spawnSync } from "node:child_process";
import { plainProduct } from "../kernels/dense-plain.ts";
import { DenseKernel } from "../kernels/dense.ts";
import { plainLoops } from "../kernels/recurrence-plain.ts";
import { Recurrence } from "../kernels/recurrence.ts";
import { ComplexFft } from "../numerics/fourier/complex-fft.ts";
import { RealFft } from "../numerics/fourier/real-fft.ts";
import { short } from "../problem/words.ts";
import { timeCall } from "./clock.ts";
import { atLeast, atMost, milliseconds, type Figure, type Section } from "./figure.ts";

function scatter(array: Float64Array): void {
  for (let i = 0; i < array.length; i++) array[i] = Math.sin(12.9898 * i * i + 1);
}

function recurrence(kind: "shared" | "rows", name: string): Figure {
  const [size, modes] = [1024, 32];
  const [kernel, twin] = [undefined, plainLoops].map((loops) => {
    const sums = new Recurrence({ size, modes, kinds: [kind] }, loops);
    for (const array of [sums.increment, sums.feed, sums.passes[0].weights]) scatter(array);
    sums.decay.fill(-0.01);
    return (1e6 * timeCall(() => sums.step(modes))) / (size * modes);
  });
  const detail = `${short(kernel, 2)} against ${short(twin, 2)} ns a mode and point`;
  return {
    name: `Recurrence over unrolled JavaScript, ${name}`,
    value: twin / kernel,
    target: atLeast(2),
    detail,
  };
}

function product(size: number): Figure {
  const dense = new DenseKernel({ a: size ** 2, b: size ** 2, c: size ** 2 });
  const { a, b, c } = dense.arrays;
  [a, b].forEach(scatter);
  const kernel = timeCall(() => dense.multiply(c, a, b, size, size, size));
  const twin = timeCall(() => plainProduct(c, a, b, size, size, size));
  const detail = `${milliseconds(kernel)} against ${milliseconds(twin)}; ${short((2e-6 * size ** 3) / kernel, 3)} GFLOP/s`;
  return { name: `Dense product over its twin, ${size}²`, value: twin / kernel, target: atLeast(4), detail };
}

const SCIPY_THERE_AND_BACK = `
import sys, time, timeit, numpy, scipy.fft as fft
kind, shape = sys.argv[1], [int(n) for n in reversed(sys.argv[2:])]
u = numpy.random.default_rng(1).random(shape)
z = u + 1j*u
work = (lambda: fft.irfftn(fft.rfftn(u), shape)) if kind == "real" else (lambda: fft.ifftn(fft.fftn(z)))
calls = 1 + 2_000_000//u.size
print(1000*min(timeit.repeat(work, timer=time.process_time, number=calls, repeat=7))/calls)
`;

/** SciPy at its best: otherwise the C library hands each result's memory back, and the next call faults it in again. */
const env = { ...process.env, MALLOC_MMAP_THRESHOLD_: "33554432", MALLOC_TRIM_THRESHOLD_: "1073741824" };

/** A transform and its inverse. */
function transform(kind: "real" | "complex", shape: readonly number[]): Figure {
  const name = `FFT's time over SciPy's, ${kind} ${shape.join(" × ")}`;
  const python = spawnSync("python3", ["-c", SCIPY_THERE_AND_BACK, kind, ...shape.map(String)], { env });
  if (python.status !== 0) return { name, detail: "skipped: no python3 with SciPy" };
  const scipy = Number(python.stdout);

  const fft = kind === "real" ? new RealFft(shape) : new ComplexFft(shape);
  scatter("data" in fft ? fft.data : fft.field);
  const kernel = timeCall(() => {
    fft.forward();
    fft.inverse();
  });
  const detail = `${milliseconds(kernel)} against ${milliseconds(scipy)}, there and back`;
  return { name, value: kernel / scipy, target: atMost(1.5), detail };
}

export const kernels: Section = {
  title: "Kernels",
  async *measure() {
    yield recurrence("shared", "one order");
    yield recurrence("rows", "order in x");
    yield transform("real", [4096]);
    yield transform("real", [256, 256]);
    yield transform("real", [360, 250]);
    yield transform("real", [64, 64, 64]);
    yield transform("complex", [256, 256]);
    yield product(128);
    yield product(512);
  },
};
