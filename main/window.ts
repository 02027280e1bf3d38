import { join } from "node:path";
import { BrowserWindow, dialog } from "electron";
import { APP_URL } from "./app-url";
import { SANDBOXED } from "./confinement";

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    name: "main",
    windowStatePersistence: true,
    title: "Menger",
    width: 1360,
    height: 860,
    minWidth: 900,
    minHeight: 560,
    show: false,
    webPreferences: { ...SANDBOXED, preload: join(__dirname, "preload.cjs") },
  });
  // The title follows the open project, not the page's <title>.
  window.on("page-title-updated", (event) => event.preventDefault());
  window.once("ready-to-show", () => window.show());
  window.webContents.on("render-process-gone", () => void offerToReopen(window));
  return window;
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}

async function offerToReopen(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: "error",
    message: "Menger's window stopped unexpectedly.",
    detail: "Unsaved work is recovered when it opens again.",
    buttons: ["Reopen", "Quit"],
    cancelId: 1,
  });
  if (response === 0) await window.loadURL(APP_URL);
  else window.destroy();
}
