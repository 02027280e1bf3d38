import { join } from "node:path";
import { app, Menu, type BrowserWindow } from "electron";
import { notifier, answerRequests } from "./bridge/requests";
import { guardClosing } from "./close-guard";
import { ChosenFiles } from "./files/chosen-files";
import { openHandlers, saveHandlers } from "./files/file-handlers";
import { RecentFiles } from "./files/recent-files";
import { StoredFile } from "./files/stored-file";
import type { WaitingFiles } from "./files/waiting-files";
import { Jobs } from "./jobs";
import { menuTemplate } from "./menu-template";

/** Gives a window's page its jobs, files and menus. */
export async function connect(window: BrowserWindow, waiting: WaitingFiles): Promise<void> {
  const page = window.webContents;
  const notify = notifier(page);
  const stored = (name: string): StoredFile => new StoredFile(join(app.getPath("userData"), name));
  const recovery = stored("recovery.json");
  const chosen = new ChosenFiles(await RecentFiles.load(stored("recent.json")));
  const jobs = new Jobs((job, event) => notify("jobEvent", job, event));
  const closing = guardClosing(window, () => notify("closeRequested"));

  waiting.onAdd = () => notify("filesWaiting");
  page.on("render-process-gone", () => jobs.stopAll());
  window.on("closed", () => jobs.stopAll());

  answerRequests(page, {
    ...openHandlers(window, chosen, waiting),
    ...saveHandlers(window, chosen),
    startJob: (job, request) => jobs.start(job, request),
    stopJob: (job) => jobs.stop(job),
    writeRecovery: (text) => recovery.write(text),
    readRecovery: () => recovery.read(),
    setDocumentState({ title, edited }) {
      // macOS marks an edited window itself.
      const mark = edited && process.platform !== "darwin" ? "• " : "";
      window.setTitle(`${mark}${title} – Menger`);
      closing.setEdited(edited);
    },
    setMenu(items, editingText) {
      const template = menuTemplate({ items, editingText, platform: process.platform }, (id) =>
        notify("menuCommand", id),
      );
      Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    },
    close: () => window.destroy(),
  });
}
