declare module "plotly.js/src/plots/plots.js" {
  export function doCalcdata(plot: HTMLElement): void;
  export function rehover(plot: HTMLElement): void;
}

declare module "plotly.js/src/plot_api/subroutines.js" {
  export function drawData(plot: HTMLElement): void;
}
