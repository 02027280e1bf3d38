/** Installs the dependencies unless they are up to date. It is JavaScript, since tsx may be missing. */
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  const npm = [process.env.npm_execpath, "ci", "--include=dev"];
  process.exitCode = spawnSync(process.execPath, npm, { stdio: "inherit" }).status ?? 1;
}
