import { NumericalError } from "../errors.ts";

const PAGE_BYTES = 65_536;
const MOST_BYTES = 2 ** 31;
/** The compiler keeps its static data at the start of memory. */
const RESERVED_BYTES = 1024;
const ALIGNMENT = 64;
/** A vector's load may reach past the last array. */
const SPARE_BYTES = 16;

const compiled = new Map<string, WebAssembly.Module>();

export interface Instance<Exports, Name extends string> {
  readonly exports: Exports;
  /** Zeroed arrays in the kernel's memory. Pass an array's `byteOffset` as its pointer. */
  readonly arrays: Readonly<Record<Name, Float64Array>>;
}

/**
 * A kernel with a memory of its own, sized once for the named arrays. The memory never grows, so the
 * arrays stay valid, and it is collected with its owner, so a cancelled run leaks nothing.
 */
export function instantiate<Exports, Name extends string>(
  binary: string,
  lengths: Readonly<Record<Name, number>>,
  host: WebAssembly.ModuleImports = {},
): Instance<Exports, Name> {
  let module = compiled.get(binary);
  if (!module) {
    module = new WebAssembly.Module(Uint8Array.from(atob(binary), (letter) => letter.charCodeAt(0)));
    compiled.set(binary, module);
  }

  let bytes = RESERVED_BYTES;
  const places = (Object.entries(lengths) as [Name, number][]).map(([name, length]) => {
    const offset = bytes;
    bytes += Math.ceil((8 * length) / ALIGNMENT) * ALIGNMENT;
    return { name, offset, length };
  });
  if (bytes > MOST_BYTES) throw new NumericalError("the problem needs more than 2 GB in one block of memory");

  const pages = Math.ceil((bytes + SPARE_BYTES) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const arrays = {} as Record<Name, Float64Array>;
  for (const { name, offset, length } of places)
    arrays[name] = new Float64Array(memory.buffer, offset, length);
  const { exports } = new WebAssembly.Instance(module, { env: { memory }, host });
  return { exports: unpinned(exports) as Exports, arrays };
}

/**
 * V8 pins optimised code to the very function that it has seen called, and each instance has functions of its own,
 * so the next run would throw that code away. It does not pin a call through a proxy.
 */
function unpinned(exports: WebAssembly.Exports): WebAssembly.Exports {
  return Object.fromEntries(
    Object.entries(exports).map(([name, value]) => [
      name,
      typeof value === "function" ? new Proxy(value, {}) : value,
    ]),
  );
}

/** The same memory as twice as many 32-bit integers. */
export function integers(array: Float64Array): Int32Array {
  return new Int32Array(array.buffer, array.byteOffset, 2 * array.length);
}
