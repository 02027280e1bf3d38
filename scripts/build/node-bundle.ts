import { copyFile, readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { ROOT } from "../root";

const require = createRequire(import.meta.url);

/** They find each other in one folder. */
export const COMMAND_AND_LIBRARY = {
  main: "src/cli/main.ts",
  index: "src/index.ts",
  solver: "src/node/solver.ts",
  tasks: "src/library/tasks.ts",
};

/** As an object literal, the world map would be scanned at every start of the command line. */
const mapAsText: Plugin = {
  name: "map-as-text",
  setup: (bundler) =>
    bundler.onLoad({ filter: /world-atlas.*\.json$/ }, async ({ path }) => ({
      contents: `export default JSON.parse(${JSON.stringify(await readFile(path, "utf8"))});`,
    })),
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
    plugins: [mapAsText],
    metafile: true,
    logLevel: "warning",
  });
  await copyFile(require.resolve("highs/runtime"), join(folder, "highs.wasm"));
  return Object.keys(metafile.inputs).map((input) => resolve(ROOT, input));
}
