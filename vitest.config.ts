import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["solver-core/**/*.test.ts", "app/**/*.test.ts", "tests/**/*.test.ts"],
    // The modules keep no state between tests, and sharing them keeps the compiled hot loops warm.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 120_000,
  },
});
