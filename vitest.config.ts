import { defineConfig } from "vitest/config";
import { atlasAsText } from "./scripts/build/atlas.ts";
import { gazetteerAsText } from "./scripts/build/gazetteer.ts";

export default defineConfig({
  plugins: [atlasAsText(), gazetteerAsText()],
  test: { include: ["test/**/*.test.{ts,tsx}"], testTimeout: 120_000, hookTimeout: 120_000 },
});
