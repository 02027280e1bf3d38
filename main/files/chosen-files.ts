import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute } from "node:path";
import { buffer } from "node:stream/consumers";
import { isProjectName, type FileRef, type OpenedFile, type RecentFile } from "../../src/host/host";
import { onFile } from "../../src/node/file-errors";
import { LIMITS } from "../../src/network/limits";
import type { RecentFiles } from "./recent-files";

interface Chosen {
  readonly path: string;
  /**
   * Of a project's bytes as the page was given them or wrote them, since a time and a size can stay
   * the same through a change. Null if the page has done neither.
   */
  readonly digest: string | null;
}

/** The files that the planner has chosen. The page knows each by a handle, never by its path. */
export class ChosenFiles {
  /** The last used comes last. */
  private readonly byHandle = new Map<string, Chosen>();
  /** Where the next dialog starts. */
  lastFolder: string | undefined;

  constructor(private readonly recent: RecentFiles) {}

  pathOf(handle: string): string | undefined {
    return this.byHandle.get(handle)?.path;
  }

  /** The project that a handle may save over, if it is still there. */
  async projectPath(handle: string | null): Promise<string | null> {
    const chosen = this.byHandle.get(handle ?? "");
    return chosen?.digest && (await isFile(chosen.path)) ? chosen.path : null;
  }

  /** What the page takes a file to hold: as of its handle, or else as it last saw it. */
  async knownDigest(path: string, handle: string | null): Promise<string | null> {
    const target = await realPathOf(path);
    const latestFirst = [...this.byHandle.values()].reverse();
    for (const chosen of [this.byHandle.get(handle ?? ""), ...latestFirst]) {
      if (chosen?.digest && (await realPathOf(chosen.path)) === target) return chosen.digest;
    }
    return null;
  }

  listRecent(): RecentFile[] {
    return this.recent.paths.map((path) => ({
      ...this.refTo({ path, digest: null }),
      detail: basename(dirname(path)),
    }));
  }

  async read(path: string): Promise<OpenedFile> {
    try {
      const bytes = await onFile(basename(path), "read", () => readStart(path));
      // A copy, since a Buffer may be a view of memory that holds other things too.
      return { ...this.used(path, bytes), bytes: new Uint8Array(bytes) };
    } catch (error) {
      this.recent.remove(path);
      throw error;
    }
  }

  /** Only a project needs a handle. The page reads any other dropped file itself. */
  async adoptDropped(path: string): Promise<string | null> {
    const isProject = isAbsolute(path) && isProjectName(path) && (await isFile(path));
    return isProject ? this.refTo({ path, digest: null }).handle : null;
  }

  /** Notes what the page has just read from a file, or written to it. */
  used(path: string, content: string | Uint8Array): FileRef {
    this.lastFolder = dirname(path);
    if (!isProjectName(path)) return this.refTo({ path, digest: null });
    this.recent.add(path);
    return this.refTo({ path, digest: digestOf(content) });
  }

  private refTo({ path, digest }: Chosen): FileRef {
    const known = [...this.byHandle].find(
      ([, each]) => each.path === path && each.digest === digest,
    );
    const handle = known?.[0] ?? crypto.randomUUID();
    this.byHandle.delete(handle);
    this.byHandle.set(handle, { path, digest });
    return { handle, name: basename(path) };
  }
}

/** Null if there is no such file. */
export async function digestOfFile(path: string): Promise<string | null> {
  if (!(await isFile(path))) return null;
  return digestOf(await onFile(basename(path), "read", () => readStart(path)));
}

const digestOf = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex");

/** One byte past the limit is enough for the readers to refuse the file by name. */
const readStart = (path: string): Promise<Buffer> =>
  buffer(createReadStream(path, { end: LIMITS.fileBytes }));

const realPathOf = (path: string): Promise<string> => realpath(path).catch(() => path);

const isFile = (path: string): Promise<boolean> =>
  stat(path).then(
    (found) => found.isFile(),
    () => false,
  );
