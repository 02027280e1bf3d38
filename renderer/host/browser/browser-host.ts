import type { Host, Unsubscribe } from "../host";
import { SolverPool } from "../solver-pool";
import { readSourceFile } from "../source-file";
import { download, pickFiles } from "./file-dialogs";
import { launchWorker } from "./jobs";
import { printHtml } from "./print";
import { listRecent, readRecent, remember } from "./recent-copies";
import { createRecovery } from "./recovery";

/** A browser has no native menu, opens no file for us, and asks its own question on closing. */
const never = (): Unsubscribe => () => undefined;

export function createBrowserHost(): Host {
  const recovery = createRecovery();
  const solvers = new SolverPool(launchWorker);
  const warnOfChanges = (event: BeforeUnloadEvent): void => event.preventDefault();
  const readAll: Host["readDropped"] = (files) =>
    Promise.all(files.map(async (file) => remember(await readSourceFile(file))));

  return {
    kind: "browser",
    cores: navigator.hardwareConcurrency,
    startJob: (request, onEvent) => solvers.startJob(request, onEvent),

    chooseFiles: async (filters) => readAll(await pickFiles(filters)),
    readDropped: readAll,
    onOpenFiles: never,
    recentFiles: listRecent,
    openRecent: readRecent,

    async saveProject(_handle, name, text) {
      const bytes = new TextEncoder().encode(text);
      download(name, bytes);
      const { handle } = await remember({ name, bytes });
      return { handle, name };
    },
    async exportFile(name, bytes) {
      download(name, bytes);
      return true;
    },
    async exportPdf(_name, html) {
      await printHtml(html);
      return true;
    },

    writeRecovery: recovery.write,
    readRecovery: recovery.read,

    setDocumentState({ title, edited }) {
      document.title = `${edited ? "• " : ""}${title} – Menger`;
      if (edited) window.addEventListener("beforeunload", warnOfChanges);
      else window.removeEventListener("beforeunload", warnOfChanges);
    },
    onCloseRequest: never,
    setMenu: () => undefined,
    onMenuCommand: never,
  };
}
