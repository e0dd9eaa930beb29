// Brings a fresh clone to where every other command can run.
import { installPackages } from "./install.js";
import { buildKernels } from "./kernels.js";

await installPackages();
await buildKernels();
