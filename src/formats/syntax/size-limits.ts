import { InputError } from "../../network/input-error";
import { LIMITS } from "../../network/limits";
import { WHOLE_FILE } from "./in-file";

/** Lets a reader stop at the first site or link too many, without reading the rest. */
export function checkCount(what: "sites" | "links", count: number, place: string): void {
  if (count <= LIMITS[what]) return;
  const limit = LIMITS[what].toLocaleString("en-US");
  throw InputError.at(
    place,
    `there are more ${what} than the limit of ${limit}. Split the network.`,
  );
}

export function checkDepth(depth: number, place: () => string): void {
  if (depth <= LIMITS.nesting) return;
  throw InputError.at(
    place(),
    `the file is nested deeper than the limit of ${LIMITS.nesting} levels. Export it again, flatter.`,
  );
}

/**
 * Counts the matches of a global pattern, of which `spare` may be something else. That is far
 * quicker than parsing a file only to refuse it.
 */
export function checkMatches(
  what: "sites" | "links",
  text: string,
  pattern: RegExp,
  spare = 0,
): void {
  let count = -spare;
  pattern.lastIndex = 0;
  while (count <= LIMITS[what] && pattern.test(text)) count++;
  checkCount(what, count, WHOLE_FILE);
}

export function checkCorridorCount(lines: number, place: string): void {
  if (lines <= LIMITS.corridorPieces) return;
  const limit = LIMITS.corridorPieces.toLocaleString("en-US");
  throw InputError.at(
    place,
    `there are more lines than the limit of ${limit} for corridors. Cut the layer down to the area of the sites.`,
  );
}
