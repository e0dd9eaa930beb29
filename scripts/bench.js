// Measures the solver, then the page. Sections are chosen by name; with none, all are run.
import "./setup.js";
import { existsSync } from "node:fs";
import { runBundled } from "./bundle.js";

await runBundled("bench", ["main", "worker", "peak"]);

const names = process.argv.slice(2);
const page = new URL("./bench-page.js", import.meta.url);
if ((names.length === 0 || names.includes("page")) && existsSync(page)) await import(page.href);
