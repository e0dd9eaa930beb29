import { spawnSync } from "node:child_process";
import { SOURCES } from "./bundle.js";
import { isStale, root } from "./files.js";
import { ensure } from "./lock.js";

/** Builds the page into dist/ unless it is fresh. It writes to standard error alone. */
export function buildSite() {
  return ensure(
    "site",
    () =>
      isStale(
        "dist/index.html",
        ...SOURCES,
        "app",
        "docs",
        "lessons",
        "public",
        "index.html",
        "vite.config.ts",
      ),
    () => {
      const { status } = spawnSync(
        process.execPath,
        ["node_modules/vite/bin/vite.js", "build", "--logLevel", "warn"],
        {
          cwd: root,
          // A test runner sets NODE_ENV, which would give React's development build.
          env: { ...process.env, NODE_ENV: "production" },
          stdio: ["ignore", process.stderr, process.stderr],
        },
      );
      if (status !== 0) throw new Error("The page does not build.");
    },
  );
}
