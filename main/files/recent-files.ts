import { z } from "zod";
import { RECENT_FILE_COUNT } from "../../src/host/host";
import type { StoredFile } from "./stored-file";

const VERSION = 1;
const storedList = z.object({ version: z.literal(VERSION), paths: z.array(z.string()) });

/** The paths of the projects last opened or saved, the latest first. */
export class RecentFiles {
  private constructor(
    private readonly file: StoredFile,
    public paths: readonly string[],
  ) {}

  /** A list that cannot be read is not worth a message: it starts again empty. */
  static async load(file: StoredFile): Promise<RecentFiles> {
    try {
      return new RecentFiles(file, storedList.parse(JSON.parse((await file.read()) ?? "")).paths);
    } catch {
      return new RecentFiles(file, []);
    }
  }

  add(path: string): void {
    this.set([path, ...this.paths.filter((other) => other !== path)].slice(0, RECENT_FILE_COUNT));
  }

  remove(path: string): void {
    this.set(this.paths.filter((other) => other !== path));
  }

  private set(paths: readonly string[]): void {
    this.paths = paths;
    this.file.write(JSON.stringify({ version: VERSION, paths })).catch(console.error);
  }
}
