import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** Files that the system has asked us to open, perhaps before there is a page to open them in. */
export class WaitingFiles {
  private paths: string[] = [];

  onAdd: () => void = () => undefined;

  add(paths: readonly string[]): void {
    this.paths.push(...paths);
    this.onAdd();
  }

  take(): string[] {
    return this.paths.splice(0);
  }
}

/**
 * Unpackaged, Electron's first argument is the app itself. Chromium's switches may be anywhere,
 * and a Linux launcher passes URLs.
 */
export function pathsIn(argv: readonly string[], folder: string, packaged: boolean): string[] {
  return argv
    .filter((argument) => !argument.startsWith("-"))
    .slice(packaged ? 1 : 2)
    .map((path) => (path.startsWith("file://") ? fileURLToPath(path) : resolve(folder, path)));
}
