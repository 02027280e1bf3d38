import { InputError } from "../network/input-error";
import { LIMITS } from "../network/limits";
import { megabytes } from "../text/words";
import type { SourceFile } from "./draft";
import { decodeText } from "./text/decode";
import { isZip, zipEntryNames } from "./unzip";

const HEAD_LENGTH = 65_536;

/** A file as readers see it. Its text is decoded once, when first asked for. */
export class Source implements SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  #text?: string;
  #head?: string;
  #entries?: readonly string[];

  constructor(
    { name, bytes }: SourceFile,
    readonly encoding?: string,
  ) {
    checkFileSize(name, bytes.length);
    this.name = name;
    this.bytes = bytes;
  }

  /** With no byte-order mark, and every line ending as "\n". */
  get text(): string {
    return (this.#text ??= decodeText(this.bytes, this.encoding));
  }

  /** The start of the text, from its first visible character, for telling formats apart. Empty for a zip. */
  get head(): string {
    return (this.#head ??= isZip(this.bytes) ? "" : this.text.slice(0, HEAD_LENGTH).trimStart());
  }

  /** The names of the files in a zip. Empty for anything else. */
  get entries(): readonly string[] {
    return (this.#entries ??= isZip(this.bytes) ? zipEntryNames(this) : []);
  }
}

/** Lets a caller refuse a file before loading it. */
export function checkFileSize(name: string, size: number): void {
  if (size <= LIMITS.fileBytes) return;
  throw InputError.at(
    name,
    `the file is larger than the limit of ${megabytes(LIMITS.fileBytes)}. Remove what is not sites or links.`,
  );
}
