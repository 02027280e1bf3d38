import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "../../network/input-error";
import { LIMITS } from "../../network/limits";
import type { Source } from "../source";
import { inFile, WHOLE_FILE } from "./in-file";
import { checkCount, checkDepth } from "./size-limits";

export type JsonObject = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

/** The value if it is an object, and an empty one if not, so that absent members read as undefined. */
export const asObject = (value: unknown): JsonObject => (isObject(value) ? value : {});

export const asList = (value: unknown): readonly unknown[] => (isList(value) ? value : []);

/** A string or a number as trimmed text; undefined for blanks and anything else. */
export function asText(value: unknown): string | undefined {
  if (typeof value === "number") return String(value);
  return typeof value === "string" ? value.trim() || undefined : undefined;
}

const STARTS_LIKE_JSON = /^(?:\{\s*(?:["'}/]|\w+\s*:|$)|\[\s*(?:[{[\]]|$))/;
/** Comments and Markdown fences are not JSON, but the planner should hear that, not that it is a bad table. */
const PREAMBLE = /^(?:(?:\/\/|\/\*|```).*\n\s*)+/;

const parsed = new WeakMap<Source, unknown>();

/**
 * A file's JSON, or undefined if it does not start like JSON. It is parsed once for all the
 * readers that ask, since the members that tell their formats apart may come in any order.
 */
export function jsonOf(source: Source): unknown {
  if (!STARTS_LIKE_JSON.test(source.head.replace(PREAMBLE, ""))) return undefined;
  if (!parsed.has(source)) {
    parsed.set(
      source,
      inFile(source.name, () => parseJson(source.text)),
    );
  }
  return parsed.get(source);
}

/** Runs a reader on a file's JSON, however it starts, and names the file in whatever is wrong. */
export function readJson<T>(source: Source, read: (json: unknown) => T): T {
  const json = jsonOf(source);
  return inFile(source.name, () => read(json ?? parseJson(source.text)));
}

export function parseJson(text: string): unknown {
  checkShape(text);
  try {
    return JSON.parse(text);
  } catch {
    return parseWithPythonNumbers(text);
  }
}

/** Python writes NaN and Infinity where JSON has no number. NaN is no value, and Infinity becomes text. */
function parseWithPythonNumbers(text: string): unknown {
  const pieces: string[] = [];
  let copied = 0;
  forEachOutsideStrings(text, /["NI]|-I/g, (at) => {
    const word = /^(?:NaN|-?Infinity)/.exec(text.slice(at, at + 9))?.[0];
    if (word === undefined) return;
    pieces.push(text.slice(copied, at), word === "NaN" ? "null" : `"${word}"`);
    copied = at + word.length;
  });
  const mended = pieces.join("") + text.slice(copied);
  try {
    return JSON.parse(mended);
  } catch {
    return failAtSyntaxError(mended);
  }
}

/** Each becomes an object in memory, so a file of nothing but brackets is refused unparsed. */
const MOST_CONTAINERS = 5_000_000;

export function checkShape(text: string): void {
  const objectsAtDepth = new Int32Array(LIMITS.nesting + 2);
  let depth = 0;
  let containers = 0;
  forEachOutsideStrings(text, /["{}[\]]/g, (at) => {
    if (text[at] === "}" || text[at] === "]") {
      depth = Math.max(0, depth - 1);
      return;
    }
    // One list may hold both the sites and the links.
    if (text[at] === "{" && ++objectsAtDepth[depth] > LIMITS.links + LIMITS.sites) {
      checkCount("links", objectsAtDepth[depth], lineAt(text, at));
    }
    if (++containers > MOST_CONTAINERS) {
      const limit = MOST_CONTAINERS.toLocaleString("en-US");
      const message = `there are more lists and objects than the limit of ${limit}. Simplify the file.`;
      throw InputError.at(lineAt(text, at), message);
    }
    checkDepth(++depth, () => lineAt(text, at));
    objectsAtDepth[depth] = 0;
  });
}

/** `marks` is a global pattern that matches a quote as well as what is sought. */
function forEachOutsideStrings(text: string, marks: RegExp, found: (at: number) => void): void {
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === '"') marks.lastIndex = endOfString(text, mark.index);
    else found(mark.index);
  }
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

function lineAt(text: string, offset: number): string {
  let line = 1;
  for (let at = 0; at < offset; at++) if (text[at] === "\n") line++;
  return `line ${line}`;
}

function wayOutAt(text: string, offset: number): string {
  const rest = text.slice(offset).trimEnd();
  if (/^[}\]]/.test(rest) && text.slice(0, offset).trimEnd().endsWith(","))
    return "Remove the comma before it.";
  return rest.includes("\n")
    ? "Correct it there."
    : "Correct it, or if it is cut short, get a whole copy.";
}

/** JSON.parse words its faults differently in each runtime, and not always with a place. */
function failAtSyntaxError(text: string): never {
  const onError: JSONVisitor["onError"] = (code, offset, _length, line, column) => {
    const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
    const wayOut = wayOutAt(text, offset);
    const message = `this is not valid JSON (${cause.toLowerCase()}). ${wayOut}`;
    throw InputError.at(`line ${line + 1}, column ${column + 1}`, message);
  };
  visit(text, { onError }, { disallowComments: true });
  throw InputError.at(WHOLE_FILE, "this is not valid JSON. Export the file again.");
}
