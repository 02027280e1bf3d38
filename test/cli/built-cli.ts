import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { bundleForNode } from "../../scripts/build/node-bundle";
import { scratchFolder } from "../support/scratch-folder";

/** Builds the command once for a file of tests, as `npm install` does. Answers with its path. */
export function builtCli(): string {
  const folder = mkdtempSync(join(tmpdir(), "menger-cli-"));
  const entries = { main: "src/cli/main.ts", solver: "src/cli/solver.ts" };
  beforeAll(async () => void (await bundleForNode(folder, entries)));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, "main.cjs");
}

/** A folder with these files in it, and a way to run the command there. */
export function workplace(cli: string, files: Record<string, string> = {}) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  function menger(line: string) {
    const args = [cli, ...line.split(/ +/).filter(Boolean)];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    return { exit: status, stdout, stderr, json: () => JSON.parse(stdout) };
  }
  return { cwd, menger };
}
