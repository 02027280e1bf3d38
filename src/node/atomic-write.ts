import { randomUUID } from "node:crypto";
import { open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

/** Whatever happens, the file is afterwards either all of the old one or all of the new. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  // A rename would replace a symbolic link, not the file that it points to.
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => null);
  if (existing && !existing.isFile()) return writeFile(target, content);
  // A rename would also replace a read-only file.
  if (existing) await (await open(target, "r+")).close();

  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}.tmp`);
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
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
