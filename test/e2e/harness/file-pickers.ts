/**
 * Playwright cannot answer the pickers of the File System Access API. These give the page real file
 * handles all the same, from the origin's private file system, whose root stands for the disk.
 */
import { EventEmitter } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import type { BrowserContext, Page } from "@playwright/test";

interface Outside {
  offered: Promise<FileSystemFileHandle[]>;
  fileWritten(name: string, text: string): Promise<void>;
}

function replacePickers(): void {
  if (!isSecureContext) return;
  const outside = window as unknown as Outside;
  window.showOpenFilePicker = () => outside.offered;
  window.showSaveFilePicker = async ({ suggestedName = "" }) =>
    (await navigator.storage.getDirectory()).getFileHandle(suggestedName, { create: true });

  const { createWritable } = FileSystemFileHandle.prototype;
  FileSystemFileHandle.prototype.createWritable = async function (options) {
    const stream = await createWritable.call(this, options);
    const close = stream.close.bind(stream);
    stream.close = async () => {
      await close();
      // With an option, it is the test that writes.
      if (!options) await outside.fileWritten(this.name, await (await this.getFile()).text());
    };
    return stream;
  };
}

/** Emits "written" with a file's name, and a function that copies it to a path. */
export async function answerPickers(context: BrowserContext): Promise<EventEmitter> {
  const disk = new EventEmitter();
  await context.exposeFunction("fileWritten", (name: string, text: string) => {
    disk.emit("written", name, (path: string) => writeFile(path, text));
  });
  await context.addInitScript(replacePickers);
  return disk;
}

/** Copies files to the page's disk, as another program would, and has the next picker choose them. */
export async function offerFiles(page: Page, paths: readonly string[]): Promise<void> {
  const files = await Promise.all(
    paths.map(async (path) => ({ name: basename(path), base64: await readFile(path, "base64") })),
  );
  await page.evaluate(async (sent) => {
    const root = await navigator.storage.getDirectory();
    const handles = sent.map(async ({ name, base64 }) => {
      const handle = await root.getFileHandle(name, { create: true });
      const stream = await handle.createWritable({ keepExistingData: false });
      await stream.write(Uint8Array.from(atob(base64), (each) => each.charCodeAt(0)));
      await stream.close();
      return handle;
    });
    await ((window as unknown as Outside).offered = Promise.all(handles));
  }, files);
}
