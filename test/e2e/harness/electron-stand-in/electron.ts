/** The `electron` module, as far as the app uses it. Anything else is undefined, and so fails. */
import { EventEmitter } from "node:events";
import { setTimeout } from "node:timers/promises";
import type { BrowserContext } from "@playwright/test";
import type { BrowserWindowConstructorOptions, MenuItemConstructorOptions } from "electron";
import { BrowserWindow } from "./browser-window";
import { Menu } from "./menu";
import { requireReady, type Runtime } from "./runtime";
import { Scheme } from "./scheme";
import { UtilityProcess } from "./utility-process";

export function createElectron(context: BrowserContext, userData: string, faults: string[]) {
  const runtime: Runtime = { context, faults, app: new EventEmitter(), ready: false };
  const scheme = new Scheme(runtime);
  const windows: BrowserWindow[] = [];
  const children: UtilityProcess[] = [];
  const openWindows = (): BrowserWindow[] => windows.filter((window) => !window.isDestroyed());
  let menu: Menu | null = null;

  const unanswered = (...args: unknown[]): never => {
    const fault = `A native dialog that the test did not expect: ${JSON.stringify(args.at(-1))}`;
    faults.push(fault);
    throw new Error(fault);
  };

  const electron = {
    app: Object.assign(runtime.app, {
      isPackaged: true,
      requestSingleInstanceLock: () => true,
      whenReady: () => setTimeout().then(() => void (runtime.ready = true)),
      getVersion: () => "0.0.0",
      setAboutPanelOptions: () => undefined,
      getPath: () => userData,
      getAppMetrics: () =>
        children.flatMap(({ pid, serviceName }) => (pid ? { pid, name: serviceName } : [])),
      quit: () => openWindows().forEach((window) => window.close()),
    }),
    BrowserWindow: class extends BrowserWindow {
      static getAllWindows = openWindows;

      constructor(options: BrowserWindowConstructorOptions) {
        super(runtime, options);
        windows.push(this);
        runtime.app.emit("browser-window-created", {}, this);
      }
    },
    Menu: {
      buildFromTemplate: (template: MenuItemConstructorOptions[]) => new Menu(template),
      setApplicationMenu: (next: Menu | null) => void (menu = next),
      getApplicationMenu: () => menu,
    },
    dialog: {
      showOpenDialog: unanswered,
      showSaveDialog: unanswered,
      showMessageBox: unanswered,
      showErrorBox: unanswered,
    },
    protocol: scheme,
    session: {
      get defaultSession() {
        requireReady(runtime, "session");
        const ignore = (): void => undefined;
        return {
          webRequest: scheme.webRequest,
          setSpellCheckerEnabled: ignore,
          setPermissionCheckHandler: ignore,
          setPermissionRequestHandler: ignore,
        };
      },
    },
    utilityProcess: {
      fork(script: string, _args: string[], options: { serviceName?: string }) {
        requireReady(runtime, "utilityProcess");
        const child = new UtilityProcess(script, options.serviceName);
        children.push(child);
        return child;
      },
    },
  };

  /** As when the process is killed: no listener hears of it. */
  async function kill(): Promise<void> {
    for (const child of children) child.removeAllListeners().child.kill("SIGKILL");
    await Promise.all(windows.map((window) => window.webContents.destroy()));
  }

  return { electron, kill };
}
