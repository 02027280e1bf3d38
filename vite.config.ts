import { join } from "node:path";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { atlasAsText } from "./scripts/build/atlas.ts";
import { contentSecurityPolicy } from "./scripts/build/content-security-policy.ts";
import { gazetteerAsText } from "./scripts/build/gazetteer.ts";
import { ROOT } from "./scripts/root.ts";

// Some modules load on first use for the command line's sake, though the page has them already.
const checks = { ineffectiveDynamicImport: false, bundlerTimings: false };

// HiGHS and SQLite import these only when they find themselves in Node.
const external = ["node:module", "node:fs", "node:crypto"];

export default defineConfig({
  root: join(ROOT, "renderer"),
  publicDir: false,
  plugins: [react(), atlasAsText(), gazetteerAsText(), contentSecurityPolicy()],
  resolve: {
    alias: { "react-style-singleton": join(ROOT, "renderer/base/host/style-singleton.ts") },
  },
  server: { host: "127.0.0.1" },

  worker: {
    format: "es",
    plugins: () => [atlasAsText(), gazetteerAsText()],
    rolldownOptions: { external, checks },
  },
  build: {
    target: "es2022",
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // The app is read from the planner's own disk, so the size of a chunk costs little.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: { external, checks },
  },
});
