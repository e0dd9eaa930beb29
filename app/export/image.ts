import type { Layout, PlotlyHTMLElement } from "plotly.js";
import { loadPlotly } from "../plots/drawing.ts";
import { figureOf, plainText } from "../plots/figure.ts";
import type { Picture } from "../plots/picture.ts";

export interface ImageOptions {
  readonly format: "png" | "svg";
  readonly width: number;
  readonly height: number;
  /** Pixels for each point. */
  readonly scale?: number;
  readonly title?: string;
  /** The plot on the page, whose zoom and camera the image takes over. */
  readonly like?: Element;
}

/** Black on white, in a font that every reader of the file has, with its legend inside the image. */
function printLayout(
  picture: Picture,
  layout: Partial<Layout>,
  { title, like }: ImageOptions,
): Partial<Layout> {
  const seen = like?.querySelector<PlotlyHTMLElement>(".js-plotly-plot")?.layout;
  const listed = picture.kind === "lines" && picture.lines.filter((line) => !line.unlisted).length > 1;
  const axis = (name: "xaxis" | "yaxis") =>
    layout[name] && {
      [name]: {
        ...layout[name],
        ...(seen?.[name]?.range && { range: [...seen[name].range], autorange: false }),
        linecolor: "#000000",
        ticks: "outside",
        tickcolor: "#000000",
        automargin: true,
      },
    };
  return {
    ...layout,
    ...axis("xaxis"),
    ...axis("yaxis"),
    ...(layout.scene && { scene: { ...layout.scene, camera: seen?.scene?.camera ?? layout.scene.camera } }),
    ...(title && { title: { text: plainText(title), x: 0.02, y: 0.97, font: { size: 15 } } }),
    font: { family: "Helvetica, Arial, sans-serif", size: 15, color: "#000000" },
    margin: { ...layout.margin, t: title || listed ? 40 : 16 },
    showlegend: listed,
    legend: { orientation: "h", x: 1, xanchor: "right", y: 1, yanchor: "bottom" },
  };
}

export async function imageOf(picture: Picture, options: ImageOptions): Promise<Blob> {
  const { format, width, height, scale = 1 } = options;
  const plotly = await loadPlotly(picture);
  const { data, layout } = figureOf(picture, "light", 1.25);
  const figure = { data, layout: printLayout(picture, layout, options) };
  const content = (await plotly.toImage(figure, { format, width, height, scale })).replace(/^[^,]*,/, "");
  if (format === "svg") return new Blob([decodeURIComponent(content)], { type: "image/svg+xml" });
  return new Blob([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))], { type: "image/png" });
}
