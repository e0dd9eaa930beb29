import { testCases } from "../../testing/cases.ts";
import foadian from "./cases/foadian-bspline.json" with { type: "json" };
import jia from "./cases/jia-hidden-memory.json" with { type: "json" };
import liu from "./cases/liu-qsc.json" with { type: "json" };
import zhang from "./cases/zhang-robust-fast.json" with { type: "json" };
import zou from "./cases/zou-dg.json" with { type: "json" };

for (const file of [zhang, foadian, zou, jia, liu]) testCases(file);
