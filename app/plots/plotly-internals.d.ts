declare module "plotly.js/src/plots/plots.js" {
  export function doCalcdata(plot: HTMLElement): void;
  export function rehover(plot: HTMLElement): void;
}

declare module "plotly.js/src/plot_api/subroutines.js" {
  export function doColorBars(plot: HTMLElement): Promise<unknown> | undefined;
  export function drawData(plot: HTMLElement): void;
}
