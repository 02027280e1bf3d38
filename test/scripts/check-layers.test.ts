import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "../../scripts/root";
import { scratchFolder } from "../support/scratch-folder";

const TSX = createRequire(import.meta.url).resolve("tsx/cli");

function checkLayers(sources: Record<string, string>) {
  const cwd = scratchFolder();
  for (const folder of ["src", "main", "renderer"]) mkdirSync(join(cwd, folder));
  for (const [path, text] of Object.entries({
    ...sources,
    "tsconfig.json": "{}",
    "other.ts": "",
  })) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const script = join(ROOT, "scripts/check-layers.ts");
  return spawnSync(process.execPath, [TSX, script], { cwd, encoding: "utf8" });
}

it("fails on each broken rule", () => {
  const { status, stdout } = checkLayers({
    "src/engine/solve.ts": "export type Design = number;",
    "src/analysis/check.ts": 'import type { Design } from "../engine/solve";',
    "src/network/read.ts": 'import "node:fs";',
    "src/jobs/run.ts": 'import "../engine/solve";',
    "renderer/main.tsx": 'import "../src/jobs/run";',
  });
  expect(status).toBe(1);
  expect(stdout).toContain("layer-of-analysis");
  expect(stdout).toContain("node-only-in-cli-and-main");
  expect(stdout).toContain("the-page-never-solves");
  expect(stdout).toContain("3 errors");
});

it("fails when it finds no module", () => {
  const { status, stdout } = checkLayers({});
  expect(stdout).toContain("0 modules");
  expect(status).toBe(1);
});
