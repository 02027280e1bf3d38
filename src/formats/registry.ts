/** Every format. Heavy libraries are imported on first use, to keep start-up quick. */
import type { Reader, Writer } from "./format";

/** The most particular come first, since the first to recognise a file reads it. */
export const READERS: readonly Reader[] = [];

/** In the order of the Export menu. */
export const WRITERS: readonly Writer[] = [];
