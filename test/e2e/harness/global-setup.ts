import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { electronRuntime } from "../../../scripts/electron-runtime";
import { ROOT } from "../../../scripts/root";
import { BUILD } from "./build-folder";
import { installedChromium } from "./chromium";

function succeeds(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { cwd: ROOT, env, stdio: "inherit" }).status === 0;
}

/** As root on Debian, the system's package is the way to get the libraries that it needs too. */
function installChromium(): void {
  const fromDebian = (): boolean =>
    process.getuid?.() === 0 &&
    succeeds("apt-get", "update", "-qq") &&
    succeeds(
      "apt-get",
      "install",
      "-qq",
      "--no-install-recommends",
      "chromium",
      "fonts-liberation",
    );
  const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
  if (fromDebian() || succeeds(process.execPath, playwright, "install", "chromium")) return;
  throw new Error("Chromium could not be installed. Install it, or set CHROMIUM to its path.");
}

export default function prepare(): void {
  if (!installedChromium()) installChromium();
  if (!electronRuntime())
    console.log("Electron's runtime is not installed: [electron] specs skip.");
  if (process.env.MENGER_SKIP_BUILD) return;
  if (!succeeds(process.execPath, "--import=tsx", "scripts/build.ts", "--out", BUILD)) {
    throw new Error("The build failed.");
  }
}
