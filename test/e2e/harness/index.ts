/**
 * `test` runs a spec in each form of the app: in a browser against `menger serve`, through the built
 * main, preload and solver bundles on a stand-in for Electron, and on Electron where it is installed.
 */
import { mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { electronRuntime, hasDisplay } from "../../../scripts/electron-runtime";
import type { App, Form } from "./app";
import { startBrowserApp, startServer, type Served } from "./browser-app";
import { startDesktopApp, type DesktopApp } from "./desktop-app";
import { onStandIn } from "./electron-stand-in/launch";
import { onElectron } from "./real-electron";

export { dropFiles } from "./drop";
export { expect };
export type { App, DesktopApp };

interface Fixtures {
  form: Form;
  /** An empty folder of this test's own. */
  folder: string;
  app: App;
  /** The same app, with what only the desktop has. For desktop.spec.ts. */
  desktop: DesktopApp;
}

export const test = base.extend<Fixtures, { server: () => Promise<Served> }>({
  form: ["browser", { option: true }],

  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
    async ({}, use) => {
      let served: Promise<Served> | undefined;
      await use(() => (served ??= startServer()));
      (await served)?.stop();
    },
    { scope: "worker" },
  ],

  async folder({ form }, use) {
    const folder = await realpath(await mkdtemp(join(tmpdir(), `menger-${form}-`)));
    await use(folder);
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  async app({ form, folder, context, server }, use) {
    const runtime = electronRuntime();
    test.skip(form === "electron" && !runtime, "Electron's runtime is not installed");
    test.skip(form === "electron" && !hasDisplay(), "Electron has no display");
    const faults: string[] = [];
    const surroundings = { folder, faults };
    const app =
      form === "browser"
        ? await startBrowserApp(context, (await server()).address, surroundings)
        : await startDesktopApp(
            form === "electron" ? onElectron(runtime!, faults) : await onStandIn(context, faults),
            surroundings,
          );
    await use(app);
    await app.stop();
    expect(faults, "console errors, outside requests and misuses of Electron").toEqual([]);
  },

  desktop: ({ app }, use) => use(app as DesktopApp),

  page: ({ app }, use) => use(app.page),
});
