import type { Host, Unsubscribe } from "../host";
import { SolverPool } from "../solver-pool";
import { download } from "./file-dialogs";
import { launchWorker } from "./jobs";
import { printHtml } from "./print";
import { ProjectFiles } from "./project-files";
import { listRecent } from "./recent-copies";
import { TabRecovery } from "./recovery";

/** A browser has no native menu, opens no file for us, and asks its own question on closing. */
const never = (): Unsubscribe => () => undefined;

export function createBrowserHost(): Host {
  const files = new ProjectFiles();
  const solvers = new SolverPool(launchWorker);
  const warnOfChanges = (event: BeforeUnloadEvent): void => event.preventDefault();

  return {
    kind: "browser",
    cores: navigator.hardwareConcurrency,
    startJob: (request, onEvent) => solvers.startJob(request, onEvent),

    chooseFiles: (filters) => files.choose(filters),
    readDropped: (dropped) => Promise.all(dropped.map((file) => files.read({ file }))),
    onOpenFiles: never,
    recentFiles: listRecent,
    openRecent: (handle) => files.openRecent(handle),

    saveProject: (request) => files.save(request),
    async exportFile(name, bytes) {
      download(name, bytes);
      return true;
    },
    async exportPdf(_name, html) {
      await printHtml(html);
      return true;
    },

    recovery: new TabRecovery(),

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
