import { PROJECT_EXTENSION } from "../../../../src/formats/project-file";
import type { FileFilter } from "../../../../src/host/host";
import printPage from "./print.html?url";

/** Long enough for a browser that first asks where to put a download. */
const DOWNLOAD_LIFETIME_MS = 10 * 60 * 1000;

/** A picker needs one, and adds the extensions that the system knows for it. */
const MEDIA_TYPE = "application/x-menger";

interface PickerOptions {
  readonly types: readonly { description: string; accept: Record<string, readonly string[]> }[];
  readonly multiple?: boolean;
  readonly suggestedName?: string;
}

/** The part of the File System Access API that only some browsers have, and TypeScript lacks. */
declare global {
  function showOpenFilePicker(options: PickerOptions): Promise<FileSystemFileHandle[]>;
  function showSaveFilePicker(options: PickerOptions): Promise<FileSystemFileHandle>;
  interface FileSystemHandle {
    requestPermission(): Promise<PermissionState>;
  }
}

export interface PickedFile {
  readonly file: File;
  /** With the File System Access API, the way to read and write the file again. */
  readonly onDisk?: FileSystemFileHandle;
}

export async function pickFiles(filters: readonly FileFilter[]): Promise<PickedFile[]> {
  const extensions = filters
    .flatMap((filter) => filter.extensions)
    .flatMap((each) => (each === "*" ? [] : `.${each}`));
  if (!canWriteFiles()) {
    return (await pickWithInput(extensions)).map((file) => ({ file }));
  }
  const types = [{ description: filters[0].name, accept: { [MEDIA_TYPE]: extensions } }];
  const picked = await showOpenFilePicker({ types, multiple: true }).catch(nullIfCancelled);
  return Promise.all(
    (picked ?? []).map(async (onDisk) => ({ file: await onDisk.getFile(), onDisk })),
  );
}

export const canWriteFiles = (): boolean => "showSaveFilePicker" in window;

/** Null when the planner cancels. The browser asks before it replaces a file, and empties it. */
export function pickWhereToSave(suggestedName: string): Promise<FileSystemFileHandle | null> {
  const types = [{ description: "Menger project", accept: { [MEDIA_TYPE]: [PROJECT_EXTENSION] } }];
  return showSaveFilePicker({ suggestedName, types }).catch(nullIfCancelled);
}

function nullIfCancelled(error: Error): null {
  if (error.name !== "AbortError") throw error;
  return null;
}

function pickWithInput(extensions: readonly string[]): Promise<File[]> {
  const input = document.createElement("input");
  input.type = "file";
  input.multiple = true;
  input.accept = extensions.join(",");
  // Safari may discard an input that is not in the page while its dialog is still open.
  input.hidden = true;
  document.body.append(input);
  return new Promise<File[]>((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  }).finally(() => input.remove());
}

export function download(name: string, bytes: Uint8Array): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS);
}

/** Opens the browser's print dialog, which offers "Save as PDF", on a page of its own. */
export async function printHtml(html: string): Promise<void> {
  const frame = document.createElement("iframe");
  frame.hidden = true;
  frame.src = printPage;
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  const page = frame.contentWindow;
  if (!page) throw new Error("The browser gave no page to print from.");
  page.document.documentElement.innerHTML = html;
  page.onafterprint = () => setTimeout(() => frame.remove());
  page.print();
}
