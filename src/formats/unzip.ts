import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { InputError } from "../network/input-error";
import { LIMITS } from "../network/limits";
import type { SourceFile } from "./draft";
import { counted, megabytes } from "../text/words";

/** Deflate expands a thousandfold at most, so one such slice cannot overshoot a size by much. */
const SLICE_BYTES = 16_384;
const MOST_ENTRIES = 65_535;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9 && bytes[3] === bytes[2] + 1;
}

export function zipEntryNames(file: SourceFile): string[] {
  return [...declaredSizes(file).keys()];
}

/** Unpacks the wanted entries in memory. An entry is cut off as soon as it outgrows its declared size. */
export function unzip(
  file: SourceFile,
  wanted: (name: string) => boolean,
): Map<string, Uint8Array> {
  const sizes = declaredSizes(file);
  const contents = new Map<string, Uint8Array>();
  const unfinished = new Set([...sizes.keys()].filter(wanted));
  const stream = new Unzip((entry) => {
    if (!unfinished.has(entry.name) || contents.has(entry.name)) return;
    const content = new Uint8Array(sizes.get(entry.name) ?? 0);
    contents.set(entry.name, content);
    let filled = 0;
    entry.ondata = (error, chunk, final) => {
      if (error) throw error;
      if (filled + chunk.length > content.length) throw tooLarge(file, "it declares");
      content.set(chunk, filled);
      filled += chunk.length;
      if (final && filled === content.length) unfinished.delete(entry.name);
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  blamingTheFile(file, () => {
    for (let at = 0; at < file.bytes.length && unfinished.size > 0; at += SLICE_BYTES) {
      const end = at + SLICE_BYTES;
      stream.push(file.bytes.subarray(at, end), end >= file.bytes.length);
    }
  });
  if (unfinished.size > 0) throw damaged(file);
  return contents;
}

function declaredSizes(file: SourceFile): Map<string, number> {
  const sizes = new Map<string, number>();
  let entries = 0;
  let total = 0;
  blamingTheFile(file, () =>
    unzipSync(file.bytes, {
      filter: ({ name, originalSize }) => {
        sizes.set(name, originalSize);
        total += originalSize;
        if (total > LIMITS.unpackedBytes) throw tooLarge(file, "is allowed");
        if (++entries > MOST_ENTRIES) {
          const limit = counted(MOST_ENTRIES, "file");
          throw InputError.at(file.name, `the archive holds more than the limit of ${limit}.`);
        }
        return false;
      },
    }),
  );
  return sizes;
}

function blamingTheFile(file: SourceFile, unpack: () => void): void {
  try {
    unpack();
  } catch (error) {
    throw error instanceof InputError ? error : damaged(file);
  }
}

function tooLarge(file: SourceFile, than: string): InputError {
  const limit = megabytes(LIMITS.unpackedBytes);
  return InputError.at(
    file.name,
    `it unpacks to more than ${than} (the limit is ${limit}). Save a copy with only the sites and links.`,
  );
}

function damaged(file: SourceFile): InputError {
  return InputError.at(
    file.name,
    "the archive is damaged, cut short or locked with a password. Save it again, with no password.",
  );
}
