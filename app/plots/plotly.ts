import Plotly from "plotly.js/lib/core";
import heatmap from "plotly.js/lib/heatmap";
import { redraw } from "./redraw.ts";

Plotly.register([heatmap]);

export default Object.assign(Plotly, { redraw });
