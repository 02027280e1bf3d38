/** Drives the desktop app, on Electron or on its stand-in, by code run in the main process. */
import { mkdir, readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import type * as Electron from "electron";
import type { App, Surroundings } from "./app";

export interface Running {
  readonly page: Page;
  /** The function is sent as text, so it can use nothing but its arguments. */
  inMain<Result, Argument>(
    work: (electron: typeof Electron, argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Result>;
  kill(): Promise<void>;
}

export type Launch = (userData: string, files: readonly string[]) => Promise<Running>;

export interface DesktopApp extends App {
  readonly userData: string;
  inMain: Running["inMain"];
  /** `files` are given on the command line, as by a double click. */
  crashAndRestart(files?: readonly string[]): Promise<Page>;
}

/** Chooses as the keyboard does, which Electron reports as an accelerator. A disabled entry does nothing. */
function clickMenu({ Menu, BrowserWindow }: typeof Electron, labels: string[]): boolean {
  let items = Menu.getApplicationMenu()?.items;
  let entry: Electron.MenuItem | undefined;
  for (const label of labels) {
    entry = items?.find((item) => item.label.replace(/&(.)/g, "$1") === label);
    items = entry?.submenu?.items;
  }
  const [window] = BrowserWindow.getAllWindows();
  if (entry?.enabled) entry.click({ triggeredByAccelerator: true }, window, window.webContents);
  return entry?.enabled ?? false;
}

function solverIds({ app }: typeof Electron): number[] {
  return app.getAppMetrics().flatMap(({ name, pid }) => (name === "Menger Solver" ? pid : []));
}

/** Each file of a folder with its identity, which an atomic save changes. */
async function versionsIn(folder: string): Promise<Map<string, string>> {
  const names = (await readdir(folder)).filter((name) => !name.startsWith("."));
  const versions = names.map(async (name) => {
    const { ino, mtimeMs } = await stat(join(folder, name));
    return [join(folder, name), `${ino} ${mtimeMs}`] as const;
  });
  return new Map(await Promise.all(versions));
}

export async function startDesktopApp(
  launch: Launch,
  { folder }: Surroundings,
): Promise<DesktopApp> {
  const userData = join(folder, ".user-data");
  await mkdir(userData);
  let running = await launch(userData, []);

  return {
    userData,
    get page() {
      return running.page;
    },
    inMain: (work, argument) => running.inMain(work, argument),

    async menu(...labels) {
      const message = `an enabled menu entry ${labels.join(" > ")}`;
      await expect.poll(() => running.inMain(clickMenu, labels), { message }).toBe(true);
    },
    async chooseFiles(paths, action) {
      await running.inMain(
        ({ dialog }, filePaths) => {
          dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
        },
        [...paths],
      );
      await action();
    },
    async savedFile(action) {
      await running.inMain(({ dialog }, into) => {
        dialog.showSaveDialog = async (...args: unknown[]) => {
          const { defaultPath = "" } = args.at(-1) as Electron.SaveDialogOptions;
          return { canceled: false, filePath: `${into}/${defaultPath.split(/[\\/]/).at(-1)}` };
        };
      }, folder);
      const before = await versionsIn(folder);
      await action();
      const written = async (): Promise<string | undefined> =>
        [...(await versionsIn(folder))].find(([path, now]) => before.get(path) !== now)?.[0];
      await expect.poll(written, { message: "a saved file" }).toBeDefined();
      return (await written())!;
    },
    recoveryCopy: () => readFile(join(userData, "recovery.json"), "utf8").catch(() => null),
    solverCount: async () => (await running.inMain(solverIds)).length,
    async killSolvers() {
      for (const id of await running.inMain(solverIds)) process.kill(id, "SIGKILL");
    },
    closeWindow: () =>
      running.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close()),
    async crashAndRestart(files = []) {
      await running.kill();
      running = await launch(userData, files);
      return running.page;
    },
    stop: () => running.kill(),
  };
}
