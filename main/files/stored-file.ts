import { mkdir, readFile, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { writeAtomically } from "../../src/node/atomic-write";
import { onFile } from "../../src/node/file-errors";

/** A file of our own in the user's data folder. Calls take effect in the order they were made. */
export class StoredFile {
  private last: Promise<unknown> = Promise.resolve();
  /** Why the last read failed, if it did. */
  private readError: Error | undefined;

  constructor(private readonly path: string) {}

  /** Null if there is none. */
  read(): Promise<string | null> {
    return this.inTurn("read", () => {
      this.readError = undefined;
      return readFile(this.path, "utf8").catch((error: NodeJS.ErrnoException) => {
        if (error.code === "ENOENT") return null;
        this.readError = error;
        throw error;
      });
    });
  }

  /** Null removes it. A file that could not be read is left alone: it may be read next time. */
  write(text: string | null): Promise<void> {
    return this.inTurn("written", async () => {
      if (this.readError) throw this.readError;
      if (text === null) return rm(this.path, { force: true });
      await mkdir(dirname(this.path), { recursive: true });
      await writeAtomically(this.path, text);
    });
  }

  private inTurn<Result>(action: "read" | "written", work: () => Promise<Result>): Promise<Result> {
    const result = onFile(this.path, action, () => this.last.then(work, work));
    this.last = result;
    return result;
  }
}
