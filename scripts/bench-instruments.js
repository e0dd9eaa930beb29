/** Runs in the page before its own code, and leaves the benchmark's stopwatches in `bench`. */
export function instruments() {
  const one = (selector) => document.querySelector(selector);
  const plot = () => one(".main-card .js-plotly-plot");
  const frame = () => new Promise(requestAnimationFrame);
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const until = async (test) => {
    while (!test()) await pause(2);
  };
  const pointer = (element, type) => element.dispatchEvent(new PointerEvent(type, { bubbles: true }));
  const firstSlider = () => one(".parameter .slider");

  /** Sets a slider to one of a few places near its middle, as an input event would. */
  function slide(slider, k) {
    const [min, max] = [Number(slider.min), Number(slider.max)];
    const set = (share) =>
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(
        slider,
        min + share * (max - min),
      );
    const before = slider.value;
    set(0.45 + 0.1 * (k % 4));
    if (slider.value === before) set(Number(before) === max ? 0 : 1);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** The next redraw whose first trace has other values than now. */
  function nextPicture() {
    const values = () => plot().data[0].z?.[plot().data[0].z.length >> 1] ?? plot().data[0].y;
    const before = values().slice();
    return new Promise((resolve) => {
      const look = () => {
        if (values().length === before.length && values().every((value, i) => Object.is(value, before[i])))
          return;
        plot().removeListener("plotly_afterplot", look);
        resolve(performance.now());
      };
      plot().on("plotly_afterplot", look);
    });
  }

  let bare;

  window.bench = {
    firstPlotAt: undefined,

    /** Until the run is drawn and the runs that follow it have ended. */
    async rest() {
      await frame();
      await until(() => one("[data-run-state=done]"));
      for (let quiet = 0; quiet < 10; quiet = running > 0 ? 0 : quiet + 1) await pause(20);
    },

    async move(k, held) {
      await bench.rest();
      const slider = firstSlider();
      if (held) pointer(slider, "pointerdown");
      const [drawn, started] = [nextPicture(), performance.now()];
      slide(slider, k);
      const wait = (await drawn) - started;
      pointer(slider, "pointerup");
      await bench.rest();
      const [, number, unit] = /Solved in ([\d.]+) (m?s)/.exec(one("[data-run-state]").textContent);
      return { wait, solve: unit === "s" ? 1000 * number : Number(number) };
    },

    async drags(moves) {
      for (let k = 0; k < moves; k++) {
        if (k % 10 === 0) pointer(firstSlider(), "pointerdown");
        slide(firstSlider(), k);
        await pause(25);
        if (k % 10 === 9) pointer(firstSlider(), "pointerup");
      }
    },

    /** A copy of the main plot that the page knows nothing of. */
    async prepareBare() {
      const { name } = performance
        .getEntriesByType("resource")
        .find((entry) => /\/plotly-[\w-]{8}\.js$/.test(entry.name));
      const plotly = Object.values(await import(name))
        .flatMap((each) => [each, each.default])
        .find((each) => each?.react);
      const element = Object.assign(document.createElement("div"), {
        style: "position: fixed; top: 100px; left: 400px",
      });
      document.body.append(element);
      bare = { plotly, element, data: structuredClone(plot().data), layout: structuredClone(plot().layout) };
      await plotly.react(element, bare.data, bare.layout, { displayModeBar: false });
    },

    async bareRedraws(count) {
      const times = [];
      for (let k = 0; k < count; k++) {
        const scaled = (values) => values.map((value) => value * (1 - (k % 7) / 50));
        const data = bare.data.map((trace) => ({
          ...trace,
          ...(trace.z ? { z: trace.z.map(scaled) } : { y: scaled(trace.y) }),
        }));
        await frame();
        const started = performance.now();
        await bare.plotly.react(bare.element, data, structuredClone(bare.layout), { displayModeBar: false });
        times.push(performance.now() - started);
      }
      return times;
    },

    dropBare() {
      bare.plotly.purge(bare.element);
      bare.element.remove();
    },

    /** Plays the run through, and counts the main plot's redraws. */
    async play() {
      let redraws = 0;
      plot().on("plotly_afterplot", () => redraws++);
      one(".time-bar .play").click();
      do await pause(200);
      while (one(".time-bar .play").ariaLabel === "Pause");
      return redraws;
    },

    /** Watches two seconds of a long run, from its first progress, and then stops it. */
    async longRun(hash) {
      location.hash = hash;
      await until(() => one(".status progress") ?? one(".placeholder button"));
      one(".placeholder button")?.click();
      await until(() => one(".status progress"));
      let longest = 0;
      const observer = new PerformanceObserver(
        (list) => (longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration))),
      );
      observer.observe({ type: "longtask" });
      await pause(2000);
      observer.disconnect();
      const started = performance.now();
      one(".status .stop").click();
      await until(() => one(".status.stopped") && running === 0);
      return { longest, stop: performance.now() - started };
    },
  };

  // A run is under way from the page's call until the worker's answer to it, or the worker's end.
  let running = 0;
  window.Worker = class extends Worker {
    #calls = new Set();
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => (running -= Number(this.#calls.delete(data.id))));
    }
    postMessage(message, transfer) {
      if (message.path?.[0] === "run") running += Number(Boolean(this.#calls.add(message.id)));
      super.postMessage(message, transfer);
    }
    terminate() {
      running -= this.#calls.size;
      this.#calls.clear();
      super.terminate();
    }
  };

  new MutationObserver((_, observer) => {
    if (!one(".main-card .main-svg")) return;
    bench.firstPlotAt = Date.now();
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
}
