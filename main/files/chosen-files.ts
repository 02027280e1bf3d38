import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename, dirname, isAbsolute } from "node:path";
import { buffer } from "node:stream/consumers";
import { isProjectName, type FileRef, type OpenedFile } from "../../renderer/host/host";
import { onFile } from "../../src/node/file-errors";
import { LIMITS } from "../../src/network/limits";
import type { RecentFiles } from "./recent-files";

interface Chosen {
  readonly path: string;
  /** The time and size of a project when the page read or wrote it. Null if it has done neither. */
  readonly stamp: string | null;
}

/** The files that the planner has chosen. The page knows each by a handle, never by its path. */
export class ChosenFiles {
  private readonly byHandle = new Map<string, Chosen>();
  /** Where the next dialog starts. */
  lastFolder: string | undefined;

  constructor(private readonly recent: RecentFiles) {}

  pathOf(handle: string): string | undefined {
    return this.byHandle.get(handle)?.path;
  }

  /** The project that a handle may save over, if it is still there. */
  async projectOf(handle: string): Promise<{ path: string; changed: boolean } | null> {
    const chosen = this.byHandle.get(handle);
    if (!chosen?.stamp) return null;
    const now = await stampOf(chosen.path);
    return now === null ? null : { path: chosen.path, changed: now !== chosen.stamp };
  }

  listRecent(): FileRef[] {
    return this.recent.paths.map((path) => this.refTo({ path, stamp: null }));
  }

  async read(path: string): Promise<OpenedFile> {
    try {
      // One byte past the limit is enough for the readers to refuse the file by name.
      const bytes = await onFile(basename(path), "read", () =>
        buffer(createReadStream(path, { end: LIMITS.fileBytes })),
      );
      // A copy, since a Buffer may be a view of memory that holds other things too.
      return { ...(await this.used(path)), bytes: new Uint8Array(bytes) };
    } catch (error) {
      this.recent.remove(path);
      throw error;
    }
  }

  /** The page has read a dropped file itself. Only a project needs a handle, to be saved. */
  async adoptDropped(path: string): Promise<string | null> {
    const isProject = isAbsolute(path) && isProjectName(path) && (await stampOf(path)) !== null;
    return isProject ? (await this.used(path)).handle : null;
  }

  /** Notes that the page has the file as it now is on disk. */
  async used(path: string): Promise<FileRef> {
    this.lastFolder = dirname(path);
    if (!isProjectName(path)) return this.refTo({ path, stamp: null });
    this.recent.add(path);
    return this.refTo({ path, stamp: await stampOf(path) });
  }

  private refTo({ path, stamp }: Chosen): FileRef {
    const known = [...this.byHandle].find(([, each]) => each.path === path && each.stamp === stamp);
    const handle = known?.[0] ?? crypto.randomUUID();
    this.byHandle.set(handle, { path, stamp });
    return { handle, name: basename(path) };
  }
}

function stampOf(path: string): Promise<string | null> {
  return stat(path).then(
    ({ mtimeMs, size }) => `${mtimeMs} ${size}`,
    () => null,
  );
}
