import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename, dirname, isAbsolute } from "node:path";
import { buffer } from "node:stream/consumers";
import { isProjectName, type FileRef, type OpenedFile } from "../../renderer/host/host";
import { LIMITS } from "../../src/network/limits";
import { explained } from "./file-errors";
import type { RecentFiles } from "./recent-files";

/** The files that the planner has chosen. The page knows each by a handle, never by its path. */
export class ChosenFiles {
  private readonly paths = new Map<string, string>();
  /** By path: the time and size of each project when we last read or wrote it. */
  private readonly stamps = new Map<string, string | null>();
  /** Where the next dialog starts. */
  lastFolder: string | undefined;

  constructor(private readonly recent: RecentFiles) {}

  pathOf(handle: string): string | undefined {
    return this.paths.get(handle);
  }

  listRecent(): FileRef[] {
    return this.recent.paths.map((path) => this.refTo(path));
  }

  async read(path: string): Promise<OpenedFile> {
    try {
      // One byte past the limit is enough for the readers to refuse the file by name.
      const bytes = await explained(
        path,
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

  /** Notes that the file on disk is now the one that the page has. */
  async used(path: string): Promise<FileRef> {
    this.lastFolder = dirname(path);
    if (isProjectName(path)) {
      this.stamps.set(path, await stampOf(path));
      this.recent.add(path);
    }
    return this.refTo(path);
  }

  /** `unknown` is any file that we have not read or written as a project. */
  async stateOf(path: string): Promise<"same" | "changed" | "unknown"> {
    const now = await stampOf(path);
    if (now === null || !this.stamps.has(path)) return "unknown";
    return now === this.stamps.get(path) ? "same" : "changed";
  }

  private refTo(path: string): FileRef {
    const handle = [...this.paths].find(([, known]) => known === path)?.[0] ?? crypto.randomUUID();
    this.paths.set(handle, path);
    return { handle, name: basename(path) };
  }
}

function stampOf(path: string): Promise<string | null> {
  return stat(path).then(
    ({ mtimeMs, size }) => `${mtimeMs} ${size}`,
    () => null,
  );
}
