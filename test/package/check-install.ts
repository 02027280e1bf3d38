/** Installs the package outside the checkout, from `npm pack` and from a git URL, and uses each. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/root";
import type { SolveJson } from "../../src/formats";

const NOT_SOURCE = [".git", "node_modules", "dist", "release", "test-results"];
const RECTANGLE = "id,x,y\na,0,0\nb,3,0\nc,3,4\nd,0,4\n";

const STUDY = `import { type Plan, read, solve } from "menger";
const plan: Plan = await read(["sites.csv"], { k: 2, connectivity: "node" });
const result = await solve(plan, { timeLimit: 60, onEvent: ({ gap }) => gap?.toFixed() });
// @ts-expect-error The types are real, and not any.
void result.price;
console.log(result.cost?.toFixed(1));
`;

const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

/** On Windows, npm and what it installs are shell scripts, so Node runs npm itself. */
const npm = (cwd: string, ...args: string[]) =>
  run(cwd, process.execPath, process.env.npm_execpath!, ...args);

/** A repository of the files as they are now, committed or not. */
function copyAsRepository(folder: string): void {
  cpSync(ROOT, folder, {
    recursive: true,
    filter: (path) => !NOT_SOURCE.includes(relative(ROOT, path)),
  });
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", "--all");
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  run(folder, "git", ...author, "commit", "--quiet", "--no-gpg-sign", "--message=Copy");
}

function installAndSolve(folder: string, spec: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  writeFileSync(join(folder, "sites.csv"), RECTANGLE);
  npm(folder, "install", "--prefer-offline", "--no-audit", "--no-fund", spec);
  const { status, cost } = JSON.parse(
    npm(folder, "exec", "--no", "--", "menger", "solve", "sites.csv", "--json"),
  ) as SolveJson;
  assert.deepEqual({ status, cost }, { status: "optimal", cost: 14 });

  writeFileSync(join(folder, "study.mts"), STUDY);
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  run(
    folder,
    process.execPath,
    tsc,
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "study.mts",
  );
  assert.equal(run(folder, process.execPath, "study.mjs").trim(), "14.0");
  console.log(`The command and the library work when installed from ${spec}`);
}

const scratch = mkdtempSync(join(tmpdir(), "menger-install-"));
try {
  const source = join(scratch, "source");
  copyAsRepository(source);
  installAndSolve(join(scratch, "from-git"), `git+${pathToFileURL(source)}`);

  symlinkSync(join(ROOT, "node_modules"), join(source, "node_modules"), "junction");
  const archive = npm(source, "pack", "--silent", "--pack-destination", scratch).trim();
  rmSync(source, { recursive: true });
  installAndSolve(join(scratch, "from-pack"), join(scratch, archive));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
