import type { Host, Unsubscribe } from "../../../../src/host/host";
import { solverCrash, type JobEvent } from "../../../../src/jobs/protocol";
import { Scheduler, type Solver } from "../../../../src/jobs/scheduler";
import { download, printHtml } from "./file-dialogs";
import { ProjectFiles } from "./project-files";
import { listRecent } from "./recent-copies";
import { TabRecovery } from "./recovery";

/** A browser has no native menu, opens no file for us, and asks its own question on closing. */
const never = (): Unsubscribe => () => undefined;

export function createBrowserHost(): Host {
  const files = new ProjectFiles();
  const solvers = new Scheduler(launchWorker, navigator.hardwareConcurrency);
  window.addEventListener("load", () => solvers.warmUp());
  const warnOfChanges = (event: BeforeUnloadEvent): void => event.preventDefault();

  return {
    kind: "browser",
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

function launchWorker(onEvent: (event: JobEvent) => void): Solver {
  const worker = new Worker(new URL("./solver-worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<JobEvent>) => onEvent(data);
  worker.onerror = (error) => {
    error.preventDefault();
    onEvent(solverCrash(error.message || "it could not be loaded"));
  };
  return { send: (request) => worker.postMessage(request), kill: () => worker.terminate() };
}
