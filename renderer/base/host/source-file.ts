import type { SourceFile } from "../../../src/formats/draft";
import { InputError } from "../../../src/network/input-error";
import { LIMITS } from "../../../src/network/limits";

export async function readSourceFile(file: File): Promise<SourceFile> {
  // One byte past the limit is enough for the readers to refuse the file by name.
  const start = file.slice(0, LIMITS.fileBytes + 1);
  try {
    return { name: file.name, bytes: new Uint8Array(await start.arrayBuffer()) };
  } catch {
    throw InputError.at(file.name, "It cannot be read. If it is a folder, choose the files in it.");
  }
}
