import { BrowserWindow } from "electron";
import { withReportUrl } from "../app-scheme";
import { SANDBOXED } from "../confinement";

/** Prints a report in a hidden window that has no bridge and may run no script. */
export function printToPdf(html: string): Promise<Uint8Array> {
  return withReportUrl(html, async (url) => {
    const window = new BrowserWindow({ show: false, webPreferences: SANDBOXED });
    try {
      await window.loadURL(url);
      return await window.webContents.printToPDF({
        pageSize: "A4",
        preferCSSPageSize: true,
        printBackground: true,
      });
    } finally {
      window.destroy();
    }
  });
}
