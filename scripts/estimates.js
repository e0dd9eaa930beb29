import "./setup.js";
import { runBundled } from "./bundle.js";

await runBundled("bench", ["estimates"]);
