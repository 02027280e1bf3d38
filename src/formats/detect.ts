import { InputError } from "../network/input-error";
import { listed } from "../text/words";
import type { Reader } from "./format";
import { READERS } from "./registry";
import type { Source } from "./source";

/** Files that planners may well try, by their first bytes, and what to do about each. */
const UNREADABLE: readonly (readonly [start: string, message: string])[] = [
  [
    "\xD0\xCF\x11\xE0",
    "this is an old .xls workbook, or one with a password. Save it as .xlsx, with no password.",
  ],
  [
    "\x00\x00\x27\x0A",
    "this is one part of a Shapefile. Zip it with its .dbf and .prj, and give the zip.",
  ],
  ["%PDF", "this is a PDF. Copy its table into a spreadsheet."],
  ["\x1F\x8B", "this file is compressed. Unpack it first."],
];

export const hasExtension = (name: string, extension: string): boolean =>
  name.toLowerCase().endsWith(extension);

/** By content first and by extension second. */
export function readerFor(source: Source): Reader {
  const start = String.fromCharCode(...source.bytes.subarray(0, 16));
  const unreadable = UNREADABLE.find(([signature]) => start.startsWith(signature));
  if (unreadable) throw InputError.at(source.name, unreadable[1]);

  const isArchive = source.entries.length > 0;
  if (!isArchive && source.head === "" && source.text.trim() === "") {
    throw InputError.at(source.name, "the file is empty. Is it the right one?");
  }
  const reader = READERS.find((candidate) => candidate.recognises(source));
  if (reader) return reader;
  if (isArchive) {
    const message =
      "this archive is not an .xlsx workbook, a KMZ or a Shapefile. Unpack it, or save it as .xlsx.";
    throw InputError.at(source.name, message);
  }
  const named = READERS.findLast(({ extensions }) =>
    extensions.some((extension) => hasExtension(source.name, extension)),
  );
  if (named) return named;
  const labels = [...new Set(READERS.map(({ label }) => label))];
  throw InputError.at(source.name, `its format is not one of ${listed(labels, Infinity)}.`);
}
