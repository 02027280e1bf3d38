/** Runs sandboxed, so it may import nothing but Electron's renderer API and types. */
import { contextBridge, ipcRenderer, webUtils } from "electron";
import type { Ask, Bridge, Listen, Notices, Requests } from "../src/host/bridge";

function ask<Name extends keyof Requests>(name: Name): Ask<Name> {
  return (...args) => ipcRenderer.invoke(name, ...args);
}

function listen<Name extends keyof Notices>(name: Name): Listen<Name> {
  const listeners = new Set<(...args: Notices[Name]) => void>();
  // Electron's event stays here: it would hand the page the whole of ipcRenderer.
  ipcRenderer.on(name, (_event, ...args) => {
    for (const listener of [...listeners]) listener(...(args as Notices[Name]));
  });
  return (listener) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
}

const bridge: Bridge = {
  startJob: ask("startJob"),
  stopJob: ask("stopJob"),
  chooseFiles: ask("chooseFiles"),
  takeWaitingFiles: ask("takeWaitingFiles"),
  adoptDropped: (file) => ask("adoptDropped")(webUtils.getPathForFile(file)),
  recentFiles: ask("recentFiles"),
  openRecent: ask("openRecent"),
  saveProject: ask("saveProject"),
  exportFile: ask("exportFile"),
  exportPdf: ask("exportPdf"),
  writeRecovery: ask("writeRecovery"),
  readRecovery: ask("readRecovery"),
  setDocumentState: ask("setDocumentState"),
  setMenu: ask("setMenu"),
  close: ask("close"),
  on: {
    jobEvent: listen("jobEvent"),
    filesWaiting: listen("filesWaiting"),
    menuCommand: listen("menuCommand"),
    closeRequested: listen("closeRequested"),
  },
};

contextBridge.exposeInMainWorld("menger", bridge);
