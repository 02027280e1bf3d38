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
    "renderer/base/button.ts": 'import "../state/project";',
    "renderer/state/project.ts": "",
    "renderer/features/solve/panel.ts": 'import "../help/guide";',
    "renderer/features/help/guide.ts": "",
    "main/menu.ts": 'import "../renderer/state/project";',
    "renderer/main.tsx": 'import "../src/jobs/run";',
  });
  expect(status).toBe(1);
  expect(stdout).toContain("layer-of-analysis");
  expect(stdout).toContain("node-only-where-it-runs");
  for (const rule of ["layer-of-renderer/base", "no-feature-imports-another", "layer-of-main"]) {
    expect(stdout).toContain(rule);
  }
  expect(stdout).toContain("the-page-never-solves");
  expect(stdout).toContain("6 errors");
});

it("fails when it finds no module", () => {
  const { status, stdout } = checkLayers({});
  expect(stdout).toContain("0 modules");
  expect(status).toBe(1);
});
