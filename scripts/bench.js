// Measures the solver, then the page. Sections are chosen by name; with none, all are run.
import "./setup.js";

import { runBundled } from "./bundle.js";

await runBundled("bench", ["main", "worker", "peak"]);

const names = process.argv.slice(2);
if (names.length === 0 || names.includes("page")) await import("./bench-page.js");
