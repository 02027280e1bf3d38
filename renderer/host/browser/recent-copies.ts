/** A page cannot reopen a file by itself, so it keeps copies of the projects last used. */
import { createStore, get, update } from "idb-keyval";
import type { SourceFile } from "../../../src/formats/draft";
import { InputError } from "../../../src/network/input-error";
import { isProjectName, RECENT_FILE_COUNT, type FileRef, type OpenedFile } from "../host";

/** A change of shape takes a new key, and migrates from this one. */
const KEY = "version-1";
const store = createStore("menger-recent", "files");

async function copies(): Promise<OpenedFile[]> {
  return (await get<OpenedFile[]>(KEY, store)) ?? [];
}

export async function remember(file: SourceFile): Promise<OpenedFile> {
  const copy = { ...file, handle: crypto.randomUUID() };
  if (!isProjectName(file.name)) return copy;
  const putFirst = (others: OpenedFile[] = []): OpenedFile[] =>
    [copy, ...others.filter(({ name }) => name !== copy.name)].slice(0, RECENT_FILE_COUNT);
  // Storage that is full or switched off must not keep a file from being opened or saved.
  await update(KEY, putFirst, store).catch(console.warn);
  return copy;
}

export async function listRecent(): Promise<FileRef[]> {
  return (await copies()).map(({ handle, name }) => ({ handle, name }));
}

export async function readRecent(handle: string): Promise<OpenedFile> {
  const copy = (await copies()).find((each) => each.handle === handle);
  if (!copy)
    throw InputError.at("Recent project", "The browser no longer has its copy. Open the file.");
  return remember(copy);
}
