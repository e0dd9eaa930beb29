import type { Data, Layout } from "plotly.js";
import type { Theme } from "../state/theme.ts";
import { numeral } from "../ui/format.ts";
import { colourOf, colourStops, PALETTES, type Palette } from "./palette.ts";
import type { ColourScale, Line, MapPicture, Picture, PictureAxis, Slice } from "./picture.ts";

export interface Figure {
  data: Data[];
  layout: Partial<Layout>;
}

// Plotly's own types do not cover its surfaces, nor typed rows.
type Attributes = Record<string, unknown>;

const DASHES = { solid: "solid", dashed: "dash", dotted: "dot", none: "solid" } as const;
const POWERS = { exponentformat: "power", minexponent: 4 };
/** Where the margin has room for any label. To look for one that overflows takes a fifth of a redraw. */
const UNCHECKED = { ticklabeloverflow: "allow" };

/** Plotly reads titles and names as HTML, and templates in them. */
export function plainText(text: string): string {
  return text.replace(/[&<>%$]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

/** A margin has room for five characters or so. */
function tickText(value: number): string {
  const [plain, power] = [numeral(value, 7), value.toExponential().replace("+", "").replace("-", "−")];
  return plain.length > 5 && power.length < plain.length ? power : plain;
}

function axisOf({ title, range, log, ticks }: PictureAxis, { grid, frame }: Palette): Attributes {
  return {
    ...POWERS,
    // "150k" fits a margin, where "150,000" does not.
    ...(range && !log && range[1] > 1 && range[1] < 1e9 && { exponentformat: "SI", minexponent: 3 }),
    title: { text: plainText(title), standoff: 6 },
    type: log ? "log" : "linear",
    ...(range ? { range: log ? range.map(Math.log10) : [...range] } : { autorange: true }),
    // Over a few decades Plotly would label 2 and 5 as well, which reads badly.
    ...(log &&
      range &&
      range[1] > 20 * range[0] && { dtick: Math.ceil(Math.log10(range[1] / range[0]) / 6) }),
    ...(ticks && { tickvals: [...ticks], ticktext: ticks.map(tickText) }),
    gridcolor: grid,
    linecolor: frame,
    zerolinecolor: frame,
    showline: true,
    ticklabelstandoff: 3,
  };
}

function lineTrace(line: Line, index: number, theme: Theme, zoom = 1): Attributes {
  const { name, x, y, stroke = "solid", points, filled, unlisted } = line;
  const color = colourOf(line.colour ?? index, theme);
  return {
    type: "scatter",
    name: plainText(name),
    x,
    y,
    mode: stroke === "none" ? "markers" : points ? "lines+markers" : "lines",
    line: {
      color,
      dash: DASHES[stroke],
      width: zoom * (line.thin ? 1.25 : stroke === "solid" ? 2.25 : 1.75),
    },
    ...(points && { marker: { color, size: points } }),
    ...(filled && { fill: "tozeroy", fillcolor: `${color}1c` }),
    showlegend: !unlisted,
    hovertemplate: "%{x:.5~g}, %{y:.5~g}",
  };
}

function colouring({ title, kind }: ColourScale): Attributes {
  const colorbar = {
    ...POWERS,
    ...UNCHECKED,
    title: { text: plainText(title) },
    thickness: 10,
    outlinewidth: 0,
    xpad: 6,
    ypad: 0,
  };
  return { colorscale: colourStops(kind), colorbar };
}

function mapTraces(
  { raster: { x, y, rows }, scale, cells, outline }: MapPicture,
  theme: Theme,
): Attributes[] {
  const spacing = (along: Float64Array) => (along.at(-1)! - along[0]) / (along.length - 1) || 1;
  const map = {
    type: "heatmap",
    x0: x[0],
    dx: spacing(x),
    y0: y[0],
    dy: spacing(y),
    z: rows,
    zmin: scale.range[0],
    zmax: scale.range[1],
    zsmooth: cells || scale.kind === "cyclic" ? false : "fast",
    ...colouring(scale),
    hoverongaps: false,
    hovertemplate: "%{x:.4~g}, %{y:.4~g}: %{z:.4~g}<extra></extra>",
  };
  if (!outline) return [map];
  const edge = lineTrace(
    { name: "outline", ...outline, colour: "ink", thin: true, unlisted: true },
    0,
    theme,
  );
  return [map, { ...edge, hoverinfo: "skip", hovertemplate: "" }];
}

function surfaceTrace(place: Attributes, scale: ColourScale): Attributes {
  return {
    type: "surface",
    ...place,
    ...colouring(scale),
    cmin: scale.range[0],
    cmax: scale.range[1],
    contours: { x: { highlight: false }, y: { highlight: false }, z: { highlight: false } },
    hoverinfo: "skip",
  };
}

function sliceTrace({ normal, at, raster }: Slice, scale: ColourScale): Attributes {
  const sheet = (value: (i: number, j: number) => number) =>
    raster.rows.map((row, j) =>
      Array.from(row, (inside, i) => (Number.isNaN(inside) ? inside : value(i, j))),
    );
  const spans = [sheet((i) => raster.x[i]), sheet((_, j) => raster.y[j])];
  const [x, y, z] = spans.toSpliced(
    normal,
    0,
    sheet(() => at),
  );
  const flat = { lighting: { ambient: 1, diffuse: 0, specular: 0 }, showscale: normal === 0 };
  return surfaceTrace({ x, y, z, surfacecolor: raster.rows, ...flat }, scale);
}

function tracesOf(picture: Picture, theme: Theme, zoom: number): Attributes[] {
  switch (picture.kind) {
    case "lines":
      return picture.lines.map((line, index) => lineTrace(line, index, theme, zoom));
    case "map":
      return mapTraces(picture, theme);
    case "surface": {
      const { x, y, rows } = picture.raster;
      // Plotly's own lighting bleaches a pale surface, and its relief with it.
      const lighting = {
        ambient: picture.scale.kind === "diverging" ? 0.48 : 0.75,
        diffuse: 0.45,
        specular: 0.02,
      };
      return [surfaceTrace({ x, y, z: rows, lighting }, picture.scale)];
    }
    case "slices":
      return picture.slices.map((slice) => sliceTrace(slice, picture.scale));
    case "path": {
      const [x, y, z] = picture.path;
      return [
        {
          type: "scatter3d",
          mode: "lines",
          x,
          y,
          z,
          line: { color: colourOf(0, theme), width: 3 },
          hoverinfo: "skip",
        },
      ];
    }
  }
}

/** The box of a 3D picture: lengths keep their proportions. */
function boxOf(picture: Exclude<Picture, { kind: "lines" }>): Attributes {
  const length = ({ range = [0, 1] }: PictureAxis) => range[1] - range[0];
  if (picture.kind === "path") return { x: 1, y: 1, z: 1 };
  if (picture.kind !== "slices" && !picture.toScale) return { x: 1.2, y: 1.2, z: 0.7 };
  const sides = [picture.x, picture.y, ...("z" in picture ? [picture.z] : [])].map(length);
  const [x, y, z = 0.65] = sides.map((side) =>
    Math.max(0.3, ("z" in picture ? 1 : 1.4) * (side / Math.max(...sides))),
  );
  return { x, y, z };
}

function axesOf(picture: Picture, palette: Palette, zoom: number): Attributes {
  const margin = (l: number, r: number, b: number) => ({
    l: l * zoom,
    r: r * zoom,
    t: 8 * zoom,
    b: b * zoom,
  });
  const [xaxis, yaxis] = [axisOf(picture.x, palette), axisOf(picture.y, palette)];
  if (picture.kind === "lines") {
    return {
      xaxis,
      yaxis: { ...yaxis, ...UNCHECKED, ...(picture.toScale && { scaleanchor: "x" }) },
      showlegend: false,
      margin: margin(62, 18, 46),
    };
  }
  if (picture.kind === "map") {
    const bare = {
      ...UNCHECKED,
      showgrid: false,
      zeroline: false,
      showline: false,
      ticks: "outside",
      ticklen: 3,
      constrain: "domain",
    };
    return {
      xaxis: { ...xaxis, ...bare },
      yaxis: { ...yaxis, ...bare, ...(picture.toScale && { scaleanchor: "x" }) },
      showlegend: false,
      margin: margin(52, 62, 46),
    };
  }
  const z =
    "z" in picture ? picture.z : { title: picture.scale.title, range: picture.height ?? picture.scale.range };
  const solid = { gridcolor: palette.frame, showspikes: false, nticks: 5 };
  const scene = {
    xaxis: { ...xaxis, ...solid },
    yaxis: { ...yaxis, ...solid },
    zaxis: { ...axisOf(z, palette), ...solid },
    aspectmode: "manual",
    aspectratio: boxOf(picture),
    camera: { eye: { x: -1.35, y: -1.85, z: 1.15 }, center: { x: 0, y: 0, z: -0.15 } },
  };
  return { scene, showlegend: false, margin: margin(0, 0, 8) };
}

/** A picture in Plotly's terms. `zoom` enlarges its type, and its margins and lines with it. */
export function figureOf(picture: Picture, theme: Theme, zoom = 1): Figure {
  const palette = PALETTES[theme];
  const layout = {
    font: { family: "Inter Variable, Inter, system-ui, sans-serif", size: 12 * zoom, color: palette.muted },
    paper_bgcolor: palette.paper,
    plot_bgcolor: palette.paper,
    hoverlabel: { bgcolor: palette.paper, bordercolor: palette.frame, font: { color: palette.ink } },
    ...axesOf(picture, palette, zoom),
  };
  return { data: tracesOf(picture, theme, zoom), layout } as Figure;
}
