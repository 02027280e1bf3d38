/** `npm start`: the desktop app or, where Electron's runtime cannot be had, the browser form. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ELECTRON_PACKAGE, electronRuntime, hasDisplay } from "./electron-runtime";
import { ROOT } from "./root";

const DOWNLOAD_TIME_LIMIT_MS = 5 * 60 * 1000;

function download(): string | null {
  console.error("Fetching Electron's runtime, which is needed once…");
  const installer = join(ELECTRON_PACKAGE, "install.js");
  spawnSync(process.execPath, [installer], { stdio: "ignore", timeout: DOWNLOAD_TIME_LIMIT_MS });
  return electronRuntime();
}

/** Answers with the reason, if the desktop app could not be run. */
function runDesktopApp(): string | null {
  if (!hasDisplay()) {
    return "There is no display for the desktop app.";
  }
  const runtime = electronRuntime() ?? download();
  if (!runtime) {
    return "Electron's runtime could not be downloaded. `npx install-electron` shows why.";
  }
  const { status, signal } = spawnSync(runtime, [ROOT, ...process.argv.slice(2)], {
    cwd: process.env.INIT_CWD,
    // Editors built on Electron set this in their terminals, and it would start a bare Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    stdio: "inherit",
  });
  const wasEnded = status === 0 || signal === "SIGINT" || signal === "SIGTERM";
  return wasEnded ? null : "The desktop app could not run here: see docs/desktop.md.";
}

const obstacle = runDesktopApp();
if (obstacle) {
  console.error(`${obstacle}\nServing the same app for a browser instead.`);
  const command = [join(ROOT, "dist/cli/main.cjs"), "serve"];
  process.exitCode = spawnSync(process.execPath, command, { stdio: "inherit" }).status ?? 0;
}
