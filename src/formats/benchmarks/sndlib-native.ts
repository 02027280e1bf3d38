/** SNDlib's native network format. Demands and admissible paths are passed over. */
import { parseDecimal } from "../../text/numbers";
import { quoted } from "../../text/words";
import type { Draft, DraftSite } from "../draft";
import type { Reader } from "../format";
import { guessCoordinates } from "../graphs/positions";
import { inFile } from "../syntax/in-file";
import { Scanner } from "../syntax/scanner";
import { checkCount, checkDepth } from "../syntax/size-limits";
import { sndlibDraft, type SndlibLink } from "./sndlib-draft";

const HEADER = /\?[^\n]*/y;
const WORD = /[^\s()#]+/y;
const OPEN = /\(/y;
const CLOSE = /\)/y;
const UNBRACKETED = /[^()#]+/y;

export const sndlibNativeReader: Reader = {
  id: "sndlib",
  label: "SNDlib native",
  extensions: [".sndlib"],
  recognises: ({ head }) => /^\?SNDlib/i.test(head) || /^[ \t]*NODES[ \t]*\([ \t]*$/m.test(head),
  read: ({ name, text }) => inFile(name, () => readSndlibNative(text)),
};

function readSndlibNative(text: string): Draft {
  const scanner: Scanner = new Scanner(text, "#");
  const type = /type:\s*(\w{1,40})/i.exec(scanner.take(HEADER) ?? "")?.[1] ?? "network";
  if (type.toLowerCase() !== "network") {
    scanner.fail(`this is an SNDlib ${type} file. Open the network file that goes with it.`);
  }
  const sections = new Set<string>();
  let sites: DraftSite[] | undefined;
  let links: SndlibLink[] | undefined;
  while (scanner.peek() !== undefined) {
    const section = word(scanner, "a section such as NODES or LINKS").toUpperCase().slice(0, 40);
    if (sections.has(section)) scanner.fail(`this is a second ${section} section. Join the two.`);
    sections.add(section);
    bracket(scanner, OPEN, `"(" after ${section}`);
    if (section === "NODES") sites = readList(scanner, "sites", readSite);
    else if (section === "LINKS") links = readList(scanner, "links", readLink);
    else skipSection(scanner, section);
  }
  if (!sites || !links) scanner.unexpected(`the ${sites ? "LINKS" : "NODES"} section`);
  const name = /^# network (\S+)/m.exec(text.slice(0, 4096))?.[1];
  return sndlibDraft({ name, coordinates: guessCoordinates(sites) }, sites, links);
}

function readList<T>(scanner: Scanner, what: "sites" | "links", read: (s: Scanner) => T): T[] {
  const items: T[] = [];
  while (scanner.take(CLOSE) === undefined) {
    checkCount(what, items.push(read(scanner)), scanner.place);
  }
  return items;
}

/** `name ( x y )`, or the name alone. */
function readSite(scanner: Scanner): DraftSite {
  const id = word(scanner, 'a site or the ")" that ends NODES');
  const place = scanner.place;
  if (scanner.take(OPEN) === undefined) return { id, place };
  const position = { x: number(scanner, "the site's x"), y: number(scanner, "the site's y") };
  bracket(scanner, CLOSE, '")" after the position');
  return { id, place, position };
}

/** `id ( a b ) capacity capacity_cost routing_cost setup_cost ( module_capacity module_cost ... )` */
function readLink(scanner: Scanner): SndlibLink {
  const id = word(scanner, 'a link or the ")" that ends LINKS');
  const place = scanner.place;
  bracket(scanner, OPEN, '"(" before the link\'s two sites');
  const source = word(scanner, "the link's first site");
  const target = word(scanner, "the link's second site");
  bracket(scanner, CLOSE, '")" after the link\'s two sites');
  number(scanner, "the installed capacity");
  number(scanner, "the cost of the installed capacity");
  number(scanner, "the routing cost");
  const setupCost = number(scanner, "the setup cost");
  bracket(scanner, OPEN, '"(" before the link\'s modules');
  let firstModuleCost: number | undefined;
  while (scanner.take(CLOSE) === undefined) {
    number(scanner, "a module's capacity");
    const cost = number(scanner, "a module's cost");
    firstModuleCost ??= cost;
  }
  return { id, place, source, target, setupCost, firstModuleCost };
}

function skipSection(scanner: Scanner, section: string): void {
  for (let depth = 1; depth > 0;) {
    if (scanner.take(UNBRACKETED) !== undefined) continue;
    if (scanner.take(OPEN) !== undefined) checkDepth(++depth, () => scanner.place);
    else {
      bracket(scanner, CLOSE, `the ")" that ends ${section}`);
      depth--;
    }
  }
}

function word(scanner: Scanner, expected: string): string {
  return scanner.take(WORD) ?? scanner.unexpected(expected);
}

function bracket(scanner: Scanner, pattern: RegExp, expected: string): void {
  if (scanner.take(pattern) === undefined) scanner.unexpected(expected);
}

function number(scanner: Scanner, what: string): number {
  const token = word(scanner, what);
  return (
    parseDecimal(token) ??
    scanner.fail(`${what}, ${quoted(token)}, is not a number. Write it like 1234.5.`)
  );
}
