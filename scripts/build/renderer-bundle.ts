import { join, resolve } from "node:path";
import type { Plugin } from "vite";
import { ROOT } from "../root";
import { ATLAS_SOURCES } from "./atlas";
import { GAZETTEER_SOURCE } from "./gazetteer";

export async function bundleRenderer(folder: string): Promise<string[]> {
  const { build } = await import("vite");
  const sources = [...ATLAS_SOURCES, GAZETTEER_SOURCE];
  const listSources = (): Plugin => ({
    name: "list-sources",
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        // A font comes in through a style sheet, and so is in no chunk.
        const names = file.type === "chunk" ? file.moduleIds : file.originalFileNames;
        sources.push(...names.map((name) => resolve(ROOT, "renderer", name.replace("\0", ""))));
      }
    },
  });
  await build({
    configFile: join(ROOT, "vite.config.ts"),
    logLevel: "warn",
    plugins: [listSources()],
    worker: { plugins: () => [listSources()] },
    build: { outDir: folder, emptyOutDir: false },
  });
  return sources;
}
