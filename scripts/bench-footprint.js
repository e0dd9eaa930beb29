// What a page and its workers hold after a collection.

/** WebAssembly memories are counted as they are made, and while they live. */
function countMemories() {
  globalThis.memories = [];
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
    construct(Memory, args) {
      const memory = new Memory(...args);
      memories.push(new WeakRef(memory));
      return memory;
    },
  });
}

async function collect() {
  for (let i = 0; i < 3; i++) await gc({ type: "major", execution: "async" });
  return {
    heap: performance.memory?.usedJSHeapSize,
    wasm: globalThis.memories?.reduce((sum, each) => sum + (each.deref()?.buffer.byteLength ?? 0), 0),
  };
}

/** The part of the heap that is bytecode and machine code. It grows as the engine optimises what it runs often. */
async function codeBytes(session) {
  const chunks = [];
  const gather = ({ chunk }) => chunks.push(chunk);
  session.on("HeapProfiler.addHeapSnapshotChunk", gather);
  await session.send("HeapProfiler.takeHeapSnapshot");
  session.off("HeapProfiler.addHeapSnapshotChunk", gather);
  const { snapshot, nodes } = JSON.parse(chunks.join(""));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = [fields.indexOf("type"), fields.indexOf("self_size")];
  let bytes = 0;
  for (let i = 0; i < nodes.length; i += fields.length)
    if (types[type][nodes[i + type]] === "code") bytes += nodes[i + size];
  return bytes;
}

/** Starts counting, and gives the function that measures. Sizes are in MB. */
export async function watchFootprint(page) {
  const watch = (worker) => worker.evaluate(countMemories).catch(() => {});
  page.on("worker", watch);
  await Promise.all(page.workers().map(watch));
  const session = await page.context().newCDPSession(page);
  return async () => {
    const workers = await Promise.all(page.workers().map((worker) => worker.evaluate(collect)));
    const code = (await codeBytes(session)) / 1e6;
    const heap = (await page.evaluate(collect)).heap / 1e6;
    const wasm = workers.reduce((sum, each) => sum + each.wasm, 0) / 1e6;
    return { heap, code, data: heap - code, wasm, workers: workers.length };
  };
}
