export type { Changed, Changes } from "./assembly/changes";
export type { SourceFile } from "./draft";
export type { Export, Writer } from "./format";
export { pastedFile, previewFiles, readFiles } from "./read";
export type { Imported, Preview, ReadOptions } from "./read";
export { READ_EXTENSIONS, WRITERS } from "./registry";
export { checkFileSize } from "./source";
export { writeAs, writerFor, type Written } from "./write";
export { solveJson, type SolveJson } from "./writers/solve-json";
