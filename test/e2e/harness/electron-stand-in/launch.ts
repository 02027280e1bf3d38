import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import type { BrowserContext } from "@playwright/test";
import { BUILD } from "../build-folder";
import type { Launch } from "../desktop-app";
import { watch } from "../watch";
import type { BrowserWindow } from "./browser-window";
import { createElectron } from "./electron";
import { toAppUrl } from "./runtime";

const MAIN = join(BUILD, "desktop/main.cjs");
const isAppUrl = ({ href }: URL): boolean => toAppUrl(href).startsWith("app:");

/** Runs the built main bundle here, with the stand-in for its `electron`. */
export async function onStandIn(context: BrowserContext, faults: string[]): Promise<Launch> {
  await watch(context, "http://menger.localhost/", faults);
  const source = await readFile(MAIN, "utf8");
  const require = createRequire(MAIN);

  return async (userData, files) => {
    const { electron, kill } = createElectron(context, userData, faults);
    await context.route(isAppUrl, electron.protocol.answer);
    const scope = {
      require: (name: string): unknown => (name === "electron" ? electron : require(name)),
      __dirname: dirname(MAIN),
      process: Object.create(process, { argv: { value: ["menger", ...files] } }),
      console: { error: (error: unknown) => faults.push(`Main process: ${error}`) },
    };
    compileFunction(source, Object.keys(scope), { filename: MAIN })(...Object.values(scope));

    const window: BrowserWindow = (await once(electron.app, "browser-window-created"))[1];
    await once(window, "ready-to-show");
    return {
      page: await window.webContents.page,
      inMain: async (work, argument) => await work(electron as never, argument as never),
      kill,
    };
  };
}
