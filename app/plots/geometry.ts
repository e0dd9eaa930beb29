// Where a drawn plot's axes lie. Plotly has no public way to ask, so this file reads its internals.

interface DrawnAxis {
  _offset: number;
  _length: number;
  type: string;
  range: [number, number];
}

/** An axis on the screen: the pixels and the data at its two ends. */
export interface Ruler {
  readonly pixels: readonly [number, number];
  readonly range: readonly [number, number];
  readonly log: boolean;
}

export interface Geometry {
  readonly x: Ruler;
  readonly y: Ruler;
}

export function geometryOf(plot: HTMLElement): Geometry | undefined {
  const { xaxis, yaxis } =
    (plot as { _fullLayout?: { xaxis?: DrawnAxis; yaxis?: DrawnAxis } })._fullLayout ?? {};
  if (!xaxis?._length || !yaxis?._length) return undefined;
  const ruler = ({ range, type }: DrawnAxis, from: number, to: number): Ruler => ({
    pixels: [from, to],
    range: [range[0], range[1]],
    log: type === "log",
  });
  return {
    x: ruler(xaxis, xaxis._offset, xaxis._offset + xaxis._length),
    y: ruler(yaxis, yaxis._offset + yaxis._length, yaxis._offset),
  };
}

/** Takes the place of a 3D plot's own recovery from a lost WebGL context, which throws once the plot is replaced. */
export function onContextLoss(plot: HTMLElement, listener: () => void): void {
  const scene = (plot as { _fullLayout?: { scene?: { _scene?: object } } })._fullLayout?.scene?._scene;
  if (scene) Object.assign(scene, { recoverContext: listener });
}

function carry(value: number, from: Ruler["range"], to: Ruler["range"]): number | undefined {
  const share = (value - from[0]) / (from[1] - from[0]);
  return share >= -1e-9 && share <= 1 + 1e-9 ? to[0] + share * (to[1] - to[0]) : undefined;
}

/** Undefined off the axis. */
export function pixelOf({ pixels, range, log }: Ruler, value: number): number | undefined {
  return carry(log ? Math.log10(value) : value, range, pixels);
}

export function valueOf({ pixels, range, log }: Ruler, pixel: number): number | undefined {
  const value = carry(pixel, pixels, range);
  return log && value !== undefined ? 10 ** value : value;
}
