import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { dialog, type BrowserWindow } from "electron";
import { isProjectName, type SaveRequest } from "../../src/host/host";
import { writeAtomically } from "../../src/node/atomic-write";
import { onFile } from "../../src/node/file-errors";
import { InputError } from "../../src/network/input-error";
import { refuseToOverwriteNewer } from "../../src/network/project-file";
import type { Handlers } from "../bridge/requests";
import { type ChosenFiles, digestOfFile } from "./chosen-files";
import { askToReplace, askWhereToSave, askWhichFiles } from "./file-dialogs";
import { printToPdf } from "./pdf";
import type { WaitingFiles } from "./waiting-files";

type OpenHandlers = Pick<
  Handlers,
  "chooseFiles" | "takeWaitingFiles" | "adoptDropped" | "recentFiles" | "openRecent"
>;
type SaveHandlers = Pick<Handlers, "saveProject" | "exportFile" | "exportPdf">;

export function openHandlers(
  window: BrowserWindow,
  chosen: ChosenFiles,
  waiting: WaitingFiles,
): OpenHandlers {
  const readAll = (paths: string[]): ReturnType<Handlers["chooseFiles"]> =>
    Promise.all(paths.map((path) => chosen.read(path)));
  return {
    chooseFiles: async (filters) =>
      readAll(await askWhichFiles(window, chosen.lastFolder, filters)),
    async takeWaitingFiles() {
      try {
        return await readAll(waiting.take());
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const message = "The file could not be opened.";
        await dialog.showMessageBox(window, { type: "error", message, detail: error.message });
        return [];
      }
    },
    adoptDropped: (path) => chosen.adoptDropped(path),
    recentFiles: () => chosen.listRecent(),
    openRecent(handle) {
      const path = chosen.pathOf(handle);
      if (!path) throw new Error("Refused openRecent: the planner has chosen no such file.");
      return chosen.read(path);
    },
  };
}

export function saveHandlers(window: BrowserWindow, chosen: ChosenFiles): SaveHandlers {
  const askWhere = (name: string): Promise<string | null> =>
    askWhereToSave(window, chosen.lastFolder, name);

  async function whereToSave(request: SaveRequest): Promise<string | null> {
    const { handle, saveAs, suggestedName } = request;
    const own = saveAs ? null : await chosen.projectPath(handle);
    const path = own ?? (await askWhere(suggestedName));
    if (path === null) return null;
    let known = await chosen.knownDigest(path, handle);
    // The file may change again while the question is open.
    for (;;) {
      const now = await digestOfFile(path);
      if (known === null || now === null || now === known) return path;
      const answer = await askToReplace(window, path, "has been changed by another program");
      if (answer === "cancel") return null;
      if (answer === "elsewhere") return whereToSave({ ...request, saveAs: true });
      known = now;
    }
  }

  async function exportAs(name: string, make: () => Promise<Uint8Array>): Promise<boolean> {
    const path = await askWhere(name);
    if (path === null) return false;
    await write(path, await make());
    return true;
  }

  return {
    async saveProject(request) {
      const path = await whereToSave(request);
      if (path === null) return null;
      await write(path, request.text);
      return chosen.used(path, request.text);
    },
    exportFile: (name, bytes) => exportAs(name, async () => bytes),
    exportPdf: (name, html) => exportAs(name, () => printToPdf(html)),
  };
}

async function write(path: string, content: string | Uint8Array): Promise<void> {
  if (isProjectName(path)) {
    refuseToOverwriteNewer(await readFile(path, "utf8").catch(() => ""), basename(path));
  }
  await onFile(basename(path), "written", () => writeAtomically(path, content));
}
