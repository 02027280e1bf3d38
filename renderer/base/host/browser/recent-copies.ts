/** A page cannot count on reopening a file, so it keeps copies of the projects last used. */
import { get, update } from "idb-keyval";
import {
  type OpenedFile,
  RECENT_FILE_COUNT,
  type RecentFile,
  timeText,
} from "../../../../src/host/host";
import { patientStore } from "./database";

/** A project as it was read or written. Older copies have neither optional field. */
export interface Copy extends OpenedFile {
  readonly onDisk?: FileSystemFileHandle;
  readonly time?: number;
}

/** A change that older copies do not fit takes a new key, and migrates from this one. */
const KEY = "version-1";
const store = patientStore("menger-recent", "files");

export async function recentCopies(): Promise<Copy[]> {
  return (await get<Copy[]>(KEY, store)) ?? [];
}

/** Lists a copy in place of the one that it came from, and of any other copy of the same file. */
export async function remember(copy: Copy, cameFrom?: string): Promise<void> {
  const replaced = new Set([copy.handle, cameFrom]);
  const putFirst = (others: Copy[] = []): Copy[] =>
    [{ ...copy, time: Date.now() }, ...others.filter(({ handle }) => !replaced.has(handle))].slice(
      0,
      RECENT_FILE_COUNT,
    );
  try {
    for (const other of await recentCopies()) {
      if (await isSameFile(copy, other)) replaced.add(other.handle);
    }
    await update(KEY, putFirst, store);
  } catch (error) {
    // Storage that is full or switched off must not keep a file from being opened or saved.
    console.warn(error);
  }
}

/** A name proves nothing: many projects are called Untitled. */
export async function isSameFile(a: Omit<Copy, "handle">, b: Copy): Promise<boolean> {
  if (a.onDisk && b.onDisk) return a.onDisk.isSameEntry(b.onDisk);
  return a.name === b.name && isSameBytes(a.bytes, b.bytes);
}

export const isSameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, index) => byte === b[index]);

export async function listRecent(): Promise<RecentFile[]> {
  return (await recentCopies()).map(({ handle, name, time }) => ({
    handle,
    name,
    detail: time === undefined ? undefined : timeText(time),
  }));
}
