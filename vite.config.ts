import { readFileSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

// Plotly and KaTeX set styles inline, and Plotly draws maps through data and blob images.
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, since a static host sends no headers. The development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
};

/** Leaves out the styles of Plotly's street maps, and KaTeX's fonts in formats older than WOFF2. */
const leanStyles: Plugin = {
  name: "lean-styles",
  enforce: "pre",
  transform: {
    filter: { id: /(maplibre-gl|katex\.min)\.css$/ },
    handler: (css, id) =>
      id.includes("maplibre") ? "" : css.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, ""),
  },
};

/** The special functions of stdlib bring their own exp, log, pow and sin, 7 kB that every browser has. */
const nativeMath: Plugin = {
  name: "native-math",
  enforce: "pre",
  transform: {
    filter: { id: /@stdlib\/math-base-special-(exp|ln|pow|sin|cos)\/lib\/index\.js$/ },
    handler: (_code, id) =>
      `module.exports = Math.${/special-(\w+)\/lib/.exec(id)![1].replace("ln", "log")};`,
  },
};

/** Plotly's core registers controls that no picture here has. It takes a missing one as a no-op. */
const leanPlotly: Plugin = {
  name: "lean-plotly",
  enforce: "pre",
  transform: {
    filter: { id: /plotly\.js\/src\/core\.js$/ },
    handler: (code) =>
      code.replace(
        /require\('\.\/components\/(annotations|annotations3d|images|updatemenus|sliders|rangeslider|rangeselector)'\),/g,
        "",
      ),
  },
};

/** The service worker is built apart from the bundle, so Vite's list of licences misses it. */
const workboxLicence: Plugin = {
  name: "workbox-licence",
  generateBundle() {
    const source = readFileSync(new URL("node_modules/workbox-core/LICENSE", import.meta.url));
    this.emitFile({ type: "asset", fileName: "licence-workbox.txt", source });
  },
};

const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: "Longtail",
    short_name: "Longtail",
    description: "A playground for differential equations of variable fractional order",
    theme_color: "#ffffff",
    icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
  },
  workbox: {
    globPatterns: ["**/*.{html,js,css,svg,png,webp,woff2}"],
    ignoreURLParametersMatching: [/.*/],
    navigateFallback: null,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig({
  // Relative addresses let the site stand under any path.
  base: "./",
  plugins: [react(), leanStyles, leanPlotly, nativeMath, contentSecurityPolicy, offline, workboxLicence],
  // Plotly's sources expect Node's name for it.
  define: { global: "globalThis" },
  worker: { format: "es", plugins: () => [nativeMath] },
  build: {
    target: "es2023",
    chunkSizeWarningLimit: 1400,
    assetsInlineLimit: 0,
    license: { fileName: "licences.md" },
  },
});
