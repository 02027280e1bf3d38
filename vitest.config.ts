import { defineConfig } from "vitest/config";
import { atlasAsText } from "./scripts/build/atlas.ts";

export default defineConfig({
  plugins: [atlasAsText()],
  test: { include: ["test/**/*.test.{ts,tsx}"], testTimeout: 120_000, hookTimeout: 120_000 },
});
