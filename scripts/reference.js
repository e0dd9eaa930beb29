// Rewrites the files that are made from the models' descriptions.
import "./setup.js";
import { runBundled } from "./bundle.js";
import { writeWhole } from "./files.js";

const { referenceFiles } = await runBundled("reference", ["files"]);
for (const [path, text] of Object.entries(await referenceFiles())) writeWhole(path, text);
