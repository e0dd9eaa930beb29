import type { Theme } from "../state/theme.ts";
import type { ColourScale, Line } from "./picture.ts";

export interface Palette {
  readonly ink: string;
  readonly muted: string;
  readonly grid: string;
  readonly frame: string;
  readonly paper: string;
  /** Orange is kept for the order. */
  readonly lines: readonly string[];
}

export const PALETTES: Readonly<Record<Theme, Palette>> = {
  light: {
    ink: "#1b2030",
    muted: "#5d667a",
    grid: "#eceff4",
    frame: "#cfd5e0",
    paper: "#ffffff",
    lines: ["#2f54d4", "#0b9470", "#b5389e", "#b58300", "#1597c4", "#7048e8", "#c92a4b", "#5c7a1d"],
  },
  dark: {
    ink: "#e8ebf2",
    muted: "#a0a9bc",
    grid: "#272d3b",
    frame: "#3d4558",
    paper: "#1a1f2b",
    lines: ["#86a2ff", "#3fd0a4", "#ee86dc", "#f2c94c", "#5cc9f0", "#b197fc", "#ff8098", "#a9d15b"],
  },
};

const stops = (colours: string): string[] => colours.split(" ").map((hex) => `#${hex}`);

/** Viridis (van der Walt and Smith); red and blue from ColorBrewer (Brewer); a hue circle; the order's orange. */
const RAMPS: Readonly<Record<ColourScale["kind"], readonly string[]>> = {
  sequential: stops("440154 482878 3e4989 31688e 26828e 1f9e89 35b779 6ece58 b5de2b fde725"),
  diverging: stops("053061 2166ac 4393c3 92c5de d1e5f0 f7f7f7 fddbc7 f4a582 d6604d b2182b 67001f"),
  cyclic: stops("dc7b8e d38a4f a9a03a 62b073 1bb2b2 4ba6e0 9992e6 c981c3 dc7b8e"),
  order: stops("4a1505 8c2a08 d9480f f58f4c fcc99a fff3e4"),
};

export function colourStops(kind: ColourScale["kind"]): [number, string][] {
  return RAMPS[kind].map((colour, i, all) => [i / (all.length - 1), colour]);
}

/** Red, green and blue at a share of the way along a scale. */
export function rampColour(kind: ColourScale["kind"], share: number): number[] {
  const ramp = RAMPS[kind];
  const place = share * (ramp.length - 1);
  const low = Math.min(ramp.length - 2, Math.floor(place));
  return [1, 3, 5].map((k) => {
    const [from, to] = [ramp[low], ramp[low + 1]].map((hex) => Number.parseInt(hex.slice(k, k + 2), 16));
    return Math.round(from + (place - low) * (to - from));
  });
}

/** Viridis without the end that fades into the background. */
function alongViridis(share: number, theme: Theme): string {
  const channels = rampColour("sequential", (theme === "light" ? 7.5 * share : 2.5 + 6.49 * share) / 9);
  return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

export function colourOf(colour: NonNullable<Line["colour"]>, theme: Theme): string {
  const palette = PALETTES[theme];
  if (typeof colour === "object") return alongViridis(colour.share, theme);
  return typeof colour === "string" ? palette[colour] : palette.lines[colour % palette.lines.length];
}
