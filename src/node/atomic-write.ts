import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { open, realpath, rename, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { onExit } from "signal-exit";

/** On Windows a virus scanner or an indexer holds a new file for a moment. */
const PASSING_REFUSALS = ["EPERM", "EACCES", "EBUSY"];
const RETRY_AFTER_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

async function patiently(step: () => Promise<void>): Promise<void> {
  for (const wait of RETRY_AFTER_MS) {
    try {
      return await step();
    } catch (error) {
      if (!PASSING_REFUSALS.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      await setTimeout(wait);
    }
  }
  return step();
}

/**
 * Whatever happens, the file is afterwards either all of the old one or all of the new.
 * `lastCheck` runs just before the old one is replaced, and throws to keep it.
 */
export async function writeAtomically(
  path: string,
  content: string | Uint8Array,
  lastCheck?: () => Promise<void>,
): Promise<void> {
  // A rename would replace a symbolic link, not the file that it points to.
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => null);
  if (existing && !existing.isFile()) return writeFile(target, content);
  // A rename would also replace a read-only file.
  if (existing) await (await open(target, "r+")).close();

  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}.tmp`);
  const removeTemporary = (): void => rmSync(temporary, { force: true });
  const stopWatchingExit = onExit(removeTemporary);
  try {
    const file = await open(temporary, "wx", existing?.mode);
    try {
      await file.writeFile(content);
      // Some network drives have no modes to set.
      if (existing) await file.chmod(existing.mode).catch(() => undefined);
      await file.sync();
    } finally {
      await file.close();
    }
    await patiently(async () => {
      await lastCheck?.();
      await rename(temporary, target);
    });
  } finally {
    stopWatchingExit();
    removeTemporary();
  }
}
