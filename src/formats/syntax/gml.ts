/** The Graph Modelling Language: nested lists of keys and values. */
import { decodeHTMLStrict } from "entities/decode";
import { quoted } from "../../text/words";
import { Scanner } from "./scanner";
import { checkDepth } from "./size-limits";

export interface GmlList {
  readonly place: string;
  /** Numbers stay text, as they may be ids. A key that repeats has an array of its values. */
  readonly values: Record<string, unknown>;
}

/** Gets a list as it closes, with the keys that lead to it. Says whether it has taken the list. */
export type GmlHandler = (path: readonly string[], list: GmlList) => boolean;

const KEY = /[\p{L}_][^\s[\]"]*/uy;
const OPEN = /\[/y;
const CLOSE = /\]/y;
const STRING = /"[^"]*"/y;
const BARE_VALUE = /[^\s[\]"]+/y;
/** Far more than any site or link needs, and few enough to hold in memory. */
const VALUES_HELD = 1_000_000;

/** The outermost list, without those that the handler took. */
export function parseGml(text: string, handler: GmlHandler): GmlList {
  const scanner = new Scanner(text, "#");
  const path: string[] = [];
  let held = 0;

  function readList(): GmlList {
    const list: GmlList = {
      place: scanner.place,
      values: Object.create(null) as GmlList["values"],
    };
    while (path.length === 0 ? scanner.peek() !== undefined : scanner.take(CLOSE) === undefined) {
      const key =
        scanner.take(KEY) ?? scanner.unexpected(path.length === 0 ? "a key" : 'a key or "]"');
      const value = scanner.take(OPEN) === undefined ? readScalar(scanner, key) : readInner(key);
      if (value === undefined) continue;
      if (++held > VALUES_HELD)
        scanner.fail("a list holds more than the limit of a million values.");
      add(list.values, key, value);
    }
    return list;
  }

  function readInner(key: string): GmlList["values"] | undefined {
    checkDepth(path.push(key), () => scanner.place);
    const heldBefore = held;
    const list = readList();
    const taken = handler(path, list);
    path.pop();
    if (!taken) return list.values;
    held = heldBefore;
    return undefined;
  }

  return readList();
}

function readScalar(scanner: Scanner, key: string): string {
  const string = scanner.take(STRING);
  if (string !== undefined) return decodeHTMLStrict(string.slice(1, -1));
  if (scanner.peek() === '"')
    scanner.fail("the text that starts here has no closing quote. Add it.");
  return scanner.take(BARE_VALUE) ?? scanner.unexpected(`the value of ${quoted(key)}`);
}

function add(values: GmlList["values"], key: string, value: unknown): void {
  const earlier = values[key];
  // NetworkX starts a list of one item so, lest it be read as the item alone.
  if (value === "_networkx_list_start") values[key] = [];
  else if (Array.isArray(earlier)) earlier.push(value);
  else values[key] = earlier === undefined ? value : [earlier, value];
}
