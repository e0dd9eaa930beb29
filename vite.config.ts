import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site stand under any path.
  base: "./",
  plugins: [react()],
  // Plotly's sources expect Node's name for it.
  define: { global: "globalThis" },
  worker: { format: "es" },
  build: { target: "es2023", chunkSizeWarningLimit: 1400, assetsInlineLimit: 0 },
});
