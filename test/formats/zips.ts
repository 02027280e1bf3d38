import type { SourceFile } from "../../src/formats";

const NAME_OFFSET = 46;
const SIZE_OFFSET = 24;

/** The archive with its directory giving another unpacked size for one entry. */
export function withDeclaredSize(zip: SourceFile, entry: string, size: number): SourceFile {
  const bytes = Buffer.from(zip.bytes);
  bytes.writeUInt32LE(size, bytes.lastIndexOf(entry) - NAME_OFFSET + SIZE_OFFSET);
  return { ...zip, bytes };
}
