// Two thirds of a `react` go on defaults, axes and titles. Plotly's public way round that, `animate`, waits for a
// frame and leaves out heat maps, so the same steps are taken here. A browser test holds the two to one picture.
import type { Config, PlotlyHTMLElement } from "plotly.js";
import Plotly from "plotly.js/lib/core";
import { doColorBars, drawData } from "plotly.js/src/plot_api/subroutines.js";
import { doCalcdata, rehover } from "plotly.js/src/plots/plots.js";
import type { Figure } from "./figure.ts";

interface Trace {
  x?: ArrayLike<number>;
  y?: ArrayLike<number>;
  z?: ArrayLike<unknown>;
  zmin?: number;
  zmax?: number;
}

interface DrawnPlot {
  data: Trace[];
  _fullData?: (Trace & { visible: boolean; _length: number | null })[];
  _dragging?: boolean;
  emit(event: string): void;
}

const settings = new WeakMap<HTMLElement, string>();

/** All of a figure but its values and colour range. Undefined where the values move the axes, or there are none to draw. */
function settingOf({ data, layout }: Figure): string | undefined {
  const traces = data as Trace[];
  if (!layout.xaxis?.range || !layout.yaxis?.range || traces.some(({ y, z }) => !(z ?? y)?.length))
    return undefined;
  return JSON.stringify([layout, traces.map((trace) => ({ ...trace, x: 0, y: 0, z: 0, zmin: 0, zmax: 0 }))]);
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
  const traces = figure.data as Trace[];
  const rescaled = traces.some(({ zmin, zmax }, i) => zmin !== data[i].zmin || zmax !== data[i].zmax);
  traces.forEach(({ x, y, z, zmin, zmax }, i) => {
    const values = z ? { z, zmin, zmax } : { x, y };
    Object.assign(data[i], values);
    Object.assign(drawn[i], values, y && { _length: y.length });
  });
  doCalcdata(element);
  drawData(element);
  if (rescaled) await doColorBars(element);
  rehover(element);
  plot.emit("plotly_afterplot");
}
