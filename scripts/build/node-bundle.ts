import { copyFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { ROOT } from "../root";
import { ATLAS_SOURCES, atlasBeside } from "./atlas";
import { GAZETTEER_SOURCE, gazetteerBeside } from "./gazetteer";

const require = createRequire(import.meta.url);

/** They find each other in one folder. */
export const COMMAND_AND_LIBRARY = {
  main: "src/cli/main.ts",
  index: "src/index.ts",
  solver: "src/node/solver.ts",
  tasks: "src/library/tasks.ts",
};

/** One CommonJS file an entry, since a sandboxed preload can be nothing else, beside highs.wasm. */
export async function bundleForNode(
  folder: string,
  entryPoints: Record<string, string>,
): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints,
    outdir: folder,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    external: ["electron"],
    // A library's UMD build may require its parts in a way that no bundler can follow.
    mainFields: ["module", "main"],
    // Its ES module needs import.meta.url, which CommonJS lacks.
    alias: { highs: require.resolve("highs") },
    plugins: [atlasBeside(folder), gazetteerBeside(folder)],
    metafile: true,
    logLevel: "warning",
  });
  await copyFile(require.resolve("highs/runtime"), join(folder, "highs.wasm"));
  return [
    ...Object.keys(metafile.inputs).map((input) => resolve(ROOT, input)),
    ...ATLAS_SOURCES,
    GAZETTEER_SOURCE,
  ];
}
