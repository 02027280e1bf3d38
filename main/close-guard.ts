import type { BrowserWindow } from "electron";

export interface CloseGuard {
  setEdited(edited: boolean): void;
}

/** Holds back a close while there are unsaved changes, so that the page can ask about them. */
export function guardClosing(window: BrowserWindow, askPage: () => void): CloseGuard {
  let edited = false;
  // A page that hangs or has crashed cannot answer. Its work is in the recovery file.
  let responsive = true;
  window.on("unresponsive", () => (responsive = false));
  window.on("responsive", () => (responsive = true));
  window.on("close", (event) => {
    if (!edited || !responsive || window.webContents.isCrashed()) return;
    event.preventDefault();
    askPage();
  });
  return {
    setEdited(now) {
      edited = now;
      window.setDocumentEdited(now);
    },
  };
}
