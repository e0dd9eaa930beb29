// A small picture of a real solution, drawn without a browser. scripts/thumbnails.js writes the files.
import { evolve, type Frame, type GridMesh, type Scenario } from "../../solver-core/index.ts";
import { rampColour } from "../plots/palette.ts";
import type { Numbers } from "../plots/picture.ts";
import { extentOf, scaleFor, union } from "../plots/ranges.ts";
import { planeRasteriser } from "../plots/raster.ts";
import { viewNumber } from "../state/view.ts";
import type { Extent } from "../workers/protocol.ts";
import { isMap } from "./entries.ts";
import { palettePng } from "./png.ts";

const [WIDTH, HEIGHT, MARGIN] = [640, 400, 36];
const FRAMES = 20;
/** The frames of a curve that are drawn. The first would often dwarf the rest. */
const PROFILES = [2, 5, 9, 14, 20];
/** From early to late. They stand out on a light and on a dark ground. */
const STROKES = ["#9a6cf0", "#5b7cf5", "#2f9bdc", "#14a9b0", "#1fb27a"];
const [COLUMNS, ROWS, SHADES] = [192, 120, 96];

type Curve = readonly [x: Numbers, y: Numbers];

function mainField({ fields }: Frame): Float64Array {
  const { re, im } = fields;
  return re && im ? re.map((part, i) => Math.hypot(part, im[i])) : Object.values(fields)[0];
}

function pathOf([x, y]: Curve, across: Extent, up: Extent): string {
  const scaled = (value: number, [least, most]: Extent, size: number): number =>
    Math.round(MARGIN + ((size - 2 * MARGIN) * (value - least)) / (most - least));
  let [column, row] = [scaled(x[0], across, WIDTH), HEIGHT - scaled(y[0], up, HEIGHT)];
  let path = `M${column} ${row}l`;
  for (let i = 1; i < x.length; i++) {
    const [right, down] = [scaled(x[i], across, WIDTH) - column, HEIGHT - scaled(y[i], up, HEIGHT) - row];
    if (Math.hypot(right, down) < 6 && i < x.length - 1) continue;
    path += ` ${right} ${down}`;
    [column, row] = [column + right, row + down];
  }
  return path.replaceAll(" -", "-");
}

function curvesSvg(curves: readonly Curve[], width = 5): string {
  const [across, up] = [0, 1].map((k) => union(curves.map((curve) => extentOf(curve[k]))));
  const paths = curves.map(
    (curve, i) => `<path stroke="${STROKES[curves.length > 1 ? i : 1]}" d="${pathOf(curve, across, up)}"/>`,
  );
  const style = `fill="none" stroke-width="${width}" stroke-linejoin="round" stroke-linecap="round"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" ${style}>${paths.join("")}</svg>\n`;
}

/** The widest part of the domain, about its centre, that has the thumbnail's shape; or all of a region with an outline. */
function mapPng(frame: Frame): Uint8Array {
  const { x, y, rows } = planeRasteriser(frame.mesh, 160)(mainField(frame));
  const { kind, range } = scaleFor("", union(rows.map(extentOf)));
  const [width, height] = [x, y].map((places) => places.at(-1)! - places[0]);
  const outlined = rows.some((row) => row.some(Number.isNaN));
  const pixel = (outlined ? Math.max : Math.min)(width / COLUMNS, height / ROWS);
  const shadeAt = (i: number, j: number): number => {
    const [column, row] = [
      (0.5 + ((i - (COLUMNS - 1) / 2) * pixel) / width) * (x.length - 1),
      (0.5 - ((j - (ROWS - 1) / 2) * pixel) / height) * (y.length - 1),
    ];
    const [left, low] = [Math.floor(column), Math.floor(row)];
    const [below, above] = [rows[low], rows[low + 1]].map((line) =>
      line ? line[left] + (column - left) * (line[left + 1] - line[left]) : Number.NaN,
    );
    const share = (below + (row - low) * (above - below) - range[0]) / (range[1] - range[0]);
    return Number.isNaN(share) ? 0 : 1 + Math.round((SHADES - 1) * Math.max(0, share));
  };
  return palettePng(
    Array.from({ length: ROWS }, (_, j) => Array.from({ length: COLUMNS }, (_row, i) => shadeAt(i, j))),
    [[0, 0, 0], ...Array.from({ length: SHADES }, (_, k) => rampColour(kind, k / (SHADES - 1)))],
  );
}

/** A PNG of a map at the share `view.thumbnailTime` of the run, or an SVG of curves. */
export async function drawThumbnail(scenario: Scenario): Promise<Uint8Array | string> {
  const frames: Frame[] = [];
  for await (const event of evolve(scenario, { frames: FRAMES })) {
    if (event.type === "frame") frames.push(event);
  }
  const at = (share: number): Frame => frames[Math.round(share * (frames.length - 1))];
  if (isMap(scenario)) return mapPng(at(viewNumber(scenario, "thumbnailTime") ?? 0.6));
  if (scenario.domain.x) {
    const x = (frames[0].mesh as GridMesh).axes[0].coordinates;
    const shown = new Set(PROFILES.map((frame) => at(frame / FRAMES)));
    return curvesSvg([...shown].map((frame) => [x, mainField(frame)]));
  }
  const { t, fields } = at(1).records.at(-1)!;
  const unknowns = Object.values(fields);
  return unknowns.length > 1
    ? curvesSvg([[unknowns[0], unknowns.at(-1)!]], 2.5)
    : curvesSvg([[t, unknowns[0]]]);
}
