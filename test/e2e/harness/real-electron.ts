import { once } from "node:events";
import { join } from "node:path";
import { _electron } from "@playwright/test";
import { BUILD } from "./build-folder";
import type { Launch, Running } from "./desktop-app";
import { watch } from "./watch";

export function onElectron(executablePath: string, faults: string[]): Launch {
  return async (userData, files) => {
    const electron = await _electron.launch({
      executablePath,
      args: [join(BUILD, "desktop/main.cjs"), `--user-data-dir=${userData}`, ...files],
    });
    const child = electron.process();
    const ended = once(child, "exit");
    electron.on("console", (message) => {
      if (message.type() === "error") faults.push(`Main process: ${message.text()}`);
    });
    await watch(electron.context(), "app://", faults);
    const page = await electron.firstWindow();
    await page.setViewportSize({ width: 1280, height: 720 });
    return {
      page,
      inMain: electron.evaluate.bind(electron) as Running["inMain"],
      async kill() {
        child.kill("SIGKILL");
        await ended;
      },
    };
  };
}
