/** Usage: npm run build -- [cli] [desktop] [renderer] [types] [--out FOLDER]. No target means all. */
import { rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { writeDeclarations } from "./build/declarations";
import { bundleForNode, COMMAND_AND_LIBRARY } from "./build/node-bundle";
import { writeNotices } from "./build/notices";
import { bundleRenderer } from "./build/renderer-bundle";
import { ROOT } from "./root";

/** Fills a folder, and answers with the source files that went into it. */
type Target = (folder: string) => Promise<string[]>;

const TARGETS = new Map<string, Target>([
  ["cli", (folder) => bundleForNode(folder, COMMAND_AND_LIBRARY)],
  [
    "desktop",
    (folder) =>
      bundleForNode(folder, {
        main: "main/main.ts",
        preload: "main/preload.ts",
        solver: "main/solver.ts",
      }),
  ],
  ["renderer", bundleRenderer],
  ["types", writeDeclarations],
]);

const { values, positionals } = parseArgs({
  options: { out: { type: "string", default: join(ROOT, "dist") } },
  allowPositionals: true,
});

for (const name of positionals.length > 0 ? positionals : TARGETS.keys()) {
  const target = TARGETS.get(name);
  if (!target)
    throw new Error(`No target "${name}". Choose from ${[...TARGETS.keys()].join(", ")}.`);
  const folder = resolve(values.out, name);
  await rm(folder, { recursive: true, force: true });
  await writeNotices(folder, await target(folder));
  // Standard output belongs to whoever runs us: `npm pack` prints the archive's name there.
  console.error(`Built ${folder}`);
}
