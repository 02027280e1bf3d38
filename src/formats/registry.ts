/** Every format. Heavy libraries are imported on first use, to keep start-up quick. */
import { sndlibNativeReader } from "./benchmarks/sndlib-native";
import { sndlibXmlReader } from "./benchmarks/sndlib-xml";
import { tsplibReader } from "./benchmarks/tsplib";
import type { Reader, Writer } from "./format";
import { PROJECT_EXTENSION, projectWriter } from "./project-file";
import { solveJsonWriter } from "./writers/solve-json";

/** The most particular come first, since the first to recognise a file reads it. */
export const READERS: readonly Reader[] = [tsplibReader, sndlibNativeReader, sndlibXmlReader];

/** In the order of the Export menu. */
export const WRITERS: readonly Writer[] = [solveJsonWriter, projectWriter];

/** For the filters of an Open dialog. */
export const READ_EXTENSIONS: readonly string[] = [
  ...new Set([PROJECT_EXTENSION, ...READERS.flatMap((reader) => reader.extensions)]),
];
