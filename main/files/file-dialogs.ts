import { existsSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { app, dialog, type BrowserWindow } from "electron";
import type { FileFilter } from "../../src/host/host";

export async function askWhichFiles(
  window: BrowserWindow,
  folder: string | undefined,
  filters: readonly FileFilter[],
): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: folder,
    filters: filters.map(({ name, extensions }) => ({ name, extensions: [...extensions] })),
    properties: ["openFile", "multiSelections"],
  });
  return filePaths;
}

/** A path with the extension of the suggested name, or null when the planner cancels. */
export async function askWhereToSave(
  window: BrowserWindow,
  folder: string | undefined,
  suggestedName: string,
): Promise<string | null> {
  const extension = extname(suggestedName);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(folder ?? app.getPath("documents"), suggestedName),
    filters: [{ name: `${extension} files`, extensions: [extension.slice(1)] }],
    properties: ["createDirectory", "showOverwriteConfirmation"],
  });
  if (canceled) return null;
  if (filePath.toLowerCase().endsWith(extension)) return filePath;
  // Linux's dialogs add no extension, so they have not asked about the file that has one.
  const path = filePath + extension;
  if (!existsSync(path)) return path;
  const answer = await askToReplace(window, path, "already exists");
  if (answer === "elsewhere") return askWhereToSave(window, folder, suggestedName);
  return answer === "replace" ? path : null;
}

const ANSWERS = ["cancel", "replace", "elsewhere"] as const;

export async function askToReplace(
  window: BrowserWindow,
  path: string,
  reason: string,
): Promise<(typeof ANSWERS)[number]> {
  const { response } = await dialog.showMessageBox(window, {
    type: "warning",
    message: `${basename(path)} ${reason}.`,
    detail: "Replacing it loses what it holds now. To keep both, save under another name.",
    buttons: ["Cancel", "Replace", "Save As…"],
    defaultId: 2,
    cancelId: 0,
  });
  return ANSWERS[response];
}
