// Two thirds of a `react` go on axes, titles and colour bars. Plotly's public way round that, `animate`, waits for a
// frame and leaves out heat maps, so the same steps are taken here. A browser test holds the two to one picture.
import type { Config, PlotlyHTMLElement } from "plotly.js";
import Plotly from "plotly.js/lib/core";
import { drawData } from "plotly.js/src/plot_api/subroutines.js";
import { doCalcdata, rehover } from "plotly.js/src/plots/plots.js";
import type { Figure } from "./figure.ts";

interface Trace {
  x?: ArrayLike<number>;
  y?: ArrayLike<number>;
  z?: ArrayLike<unknown>;
}

interface DrawnPlot {
  data: Trace[];
  _fullData?: (Trace & { visible: boolean; _length: number | null })[];
  _dragging?: boolean;
  emit(event: string): void;
}

const settings = new WeakMap<HTMLElement, string>();

/** All of a figure but its values. Undefined where the values move the axes, or there are none to draw. */
function settingOf({ data, layout }: Figure): string | undefined {
  const traces = data as Trace[];
  if (!layout.xaxis?.range || !layout.yaxis?.range || traces.some(({ y, z }) => !(z ?? y)?.length))
    return undefined;
  return JSON.stringify([layout, traces.map((trace) => ({ ...trace, x: 0, y: 0, z: 0 }))]);
}

/** Plotly's `react`, which draws only the traces if nothing else has changed. */
export async function redraw(
  element: PlotlyHTMLElement,
  figure: Figure,
  config: Partial<Config>,
): Promise<void> {
  const plot = element as unknown as DrawnPlot;
  const { data, _fullData: drawn, _dragging: zooming } = plot;
  const [before, setting] = [settings.get(element), settingOf(figure)];
  if (!setting || setting !== before || zooming || !drawn?.every(({ visible }) => visible)) {
    settings.delete(element);
    await Plotly.react(element, figure.data, figure.layout, config);
    if (setting) settings.set(element, setting);
    return;
  }
  (figure.data as Trace[]).forEach(({ x, y, z }, i) => {
    Object.assign(data[i], z ? { z } : { x, y });
    Object.assign(drawn[i], z ? { z } : { x, y, _length: y!.length });
  });
  doCalcdata(element);
  drawData(element);
  rehover(element);
  plot.emit("plotly_afterplot");
}
