import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

export const ELECTRON_PACKAGE = dirname(createRequire(import.meta.url).resolve("electron"));

/** Null if it has not been downloaded. Importing `electron` to ask would start the download. */
export function electronRuntime(): string | null {
  const note = join(ELECTRON_PACKAGE, "path.txt");
  if (!existsSync(note)) return null;
  const runtime = join(ELECTRON_PACKAGE, "dist", readFileSync(note, "utf8"));
  return existsSync(runtime) ? runtime : null;
}

export function hasDisplay(): boolean {
  return (
    process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}
