import { basename } from "node:path";
import type { Page } from "@playwright/test";

/** Drags real files in from outside the browser. */
export async function dropFiles(page: Page, files: readonly string[]): Promise<void> {
  // Chromium does not tell a page where a file is, so the stand-in's webUtils looks here.
  const standInPaths = Object.fromEntries(files.map((path) => [basename(path), path]));
  await page.evaluate((paths) => void Object.assign(window, paths), { standInPaths });

  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [...files], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await session.send("Input.dispatchDragEvent", { type, x: 400, y: 300, data });
  }
  await session.detach();
}
