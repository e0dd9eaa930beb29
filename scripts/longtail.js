// The command line of a checkout.
import "./setup.js";
import { runBundled } from "./bundle.js";
import { buildSite } from "./site.js";

if (process.argv[2] === "serve") await buildSite();
// npm runs scripts from the project's root, but the user's paths start where they stand.
process.chdir(process.env.INIT_CWD ?? ".");
await runBundled("cli", ["main", "worker"]);
