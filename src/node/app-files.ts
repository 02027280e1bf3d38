/** The built page's files, as `menger serve` and the desktop app's own scheme both hand them out. */
import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";

export interface AppFile {
  readonly body: Uint8Array<ArrayBuffer>;
  readonly headers: Readonly<Record<string, string>>;
}

/** The build writes nothing else, and no name of this form can leave its folder. */
const APP_PATH = /^\/(assets\/)?\w[\w.-]*$/;

const CONTENT_TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".txt", "text/plain; charset=utf-8"],
  [".wasm", "application/wasm"],
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
  [".woff2", "font/woff2"],
]);

/** A page carries its own policy. A worker takes the one that its script came with. */
const PAGE_POLICY = "frame-ancestors 'self'";
const WORKER_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "connect-src 'self'",
  // The workbook writer zips large sheets in a worker that it makes itself.
  "worker-src blob:",
].join("; ");

/** Null if the app has no such file. */
export async function readAppFile(folder: string, urlPath: string): Promise<AppFile | null> {
  const path = urlPath === "/" ? "/index.html" : urlPath;
  const extension = extname(path);
  const contentType = CONTENT_TYPES.get(extension);
  if (!contentType || !APP_PATH.test(path)) return null;
  const body = await readFile(join(folder, path)).catch(() => null);
  if (!body) return null;
  const headers = {
    "Content-Type": contentType,
    "Content-Security-Policy": extension === ".html" ? PAGE_POLICY : WORKER_POLICY,
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
  };
  return { body, headers };
}
