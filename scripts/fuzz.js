import "./setup.js";
import { runBundled } from "./bundle.js";

await runBundled("testing", ["fuzz"]);
