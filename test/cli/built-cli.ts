import { spawn, spawnSync, type StdioOptions } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, onTestFinished, type TestContext } from "vitest";
import { bundleForNode } from "../../scripts/build/node-bundle";
import { scratchFolder } from "../support/scratch-folder";

/** Builds the command once for a file of tests, as `npm install` does. Answers with its path. */
export function builtCli(): string {
  const folder = mkdtempSync(join(tmpdir(), "menger-cli-"));
  const entries = { main: "src/cli/main.ts", solver: "src/node/solver.ts" };
  beforeAll(async () => void (await bundleForNode(folder, entries)));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, "main.cjs");
}

interface Conditions {
  /** Code that runs first in the command's process, or in its solver's. */
  inCommand?: string;
  inSolver?: string;
  stdio?: StdioOptions;
}

/** A folder with these files in it, and ways to run the command there. */
export function workplace(cli: string, files: Record<string, string> = {}) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const argsOf = (line: string) => [cli, ...line.split(/ +/).filter(Boolean)];
  function envOf({ inCommand = "", inSolver = "" }: Conditions) {
    if (!inCommand && !inSolver) return process.env;
    const preload = join(scratchFolder(), "preload.cjs");
    writeFileSync(
      preload,
      `const fs = require("node:fs");
      if (process.argv[1].endsWith("solver.cjs")) { ${inSolver} } else { ${inCommand} }`,
    );
    return { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
  }
  function menger(line: string, conditions: Conditions = {}) {
    const options = { cwd, env: envOf(conditions), stdio: conditions.stdio, timeout: 100_000 };
    const run = spawnSync(process.execPath, argsOf(line), { ...options, encoding: "utf8" });
    const { status, signal, stdout, stderr } = run;
    return { exit: status, signal, stdout, stderr, json: () => JSON.parse(stdout) };
  }
  /** In a process group of its own, as from a terminal. */
  function start(line: string, conditions: Conditions = {}) {
    const options = { cwd, env: envOf(conditions), detached: process.platform !== "win32" };
    const child = spawn(process.execPath, argsOf(line), options);
    onTestFinished(() => void child.kill());
    return { child, exit: once(child, "exit").then(([code]) => code) };
  }
  return { cwd, menger, start };
}

export const skipWithoutSignals = (context: TestContext) =>
  context.skip(process.platform === "win32", "one process cannot send another Ctrl-C on Windows");
