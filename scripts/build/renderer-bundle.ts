import { join } from "node:path";
import type { Plugin } from "vite";
import { ROOT } from "../root";

export async function bundleRenderer(folder: string): Promise<string[]> {
  const { build } = await import("vite");
  const sources: string[] = [];
  const listSources = (): Plugin => ({
    name: "list-sources",
    renderChunk: (_code, chunk) => void sources.push(...chunk.moduleIds),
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
