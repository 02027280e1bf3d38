/** Streaming XML that expands no entity and opens nothing that a file points to. */
import { SaxesParser } from "saxes";
import { InputError } from "../../network/input-error";
import { checkDepth } from "./size-limits";

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  text: string;
  readonly place: string;
}

/** Gets a whole element as it closes, with the elements around it, outermost first. */
export type XmlHandler = (element: XmlElement, ancestors: readonly XmlElement[]) => void;

/** Far more than any one site or link needs, and few enough to hold in memory. */
const ELEMENTS_HELD = 500_000;

/**
 * Hands each element to the handler of its name, then forgets it. Only what lies inside such an
 * element is ever held, so a file's demands, pictures and styles take no memory.
 */
export function scanXml(text: string, handlers: Readonly<Record<string, XmlHandler>>): void {
  const handlerOf = new Map(Object.entries(handlers));
  const body = text.trimStart();
  const blankLines = text.slice(0, text.length - body.length).split("\n").length - 1;
  const parser = new SaxesParser();
  const place = (): string => `line ${parser.line + blankLines}`;
  const open: XmlElement[] = [];
  const heldBefore: number[] = [];
  let held = 0;

  parser.on("doctype", (doctype) => {
    if (!doctype.includes("<!ENTITY")) return;
    const message = "the file declares XML entities, which are never expanded. Remove its DOCTYPE.";
    throw InputError.at(place(), message);
  });
  parser.on("opentag", (tag) => {
    checkDepth(open.length + 1, place);
    const name = localName(tag.name);
    const element = { name, attributes: tag.attributes, children: [], text: "", place: place() };
    if (handlerOf.has(name)) heldBefore.push(held);
    else if (heldBefore.length > 0) {
      if (++held > ELEMENTS_HELD) throw tooLarge(place());
      open[open.length - 1].children.push(element);
    }
    open.push(element);
  });
  const addText = (chunk: string): void => {
    if (heldBefore.length > 0) open[open.length - 1].text += chunk;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const element = open.pop();
    const handler = element && handlerOf.get(element.name);
    if (!handler) return;
    held = heldBefore.pop() ?? 0;
    handler(element, open);
  });
  parser.on("error", (error) => {
    throw InputError.at(place(), describeFault(error));
  });
  parser.write(body).close();
}

function describeFault(error: Error): string {
  const cause = error.message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 120);
  const wayOut = /^unclosed tag|^unexpected end/.test(cause)
    ? "The file is cut short, or has an & that should be &amp;."
    : "Correct it, or export the file again.";
  return `this is not well-formed XML (${cause}). ${wayOut}`;
}

function tooLarge(place: string): InputError {
  const limit = ELEMENTS_HELD.toLocaleString("en-US");
  return InputError.at(place, `one record holds more than the limit of ${limit} XML elements.`);
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** The name of the outermost element, told from the start of the text alone. */
export function xmlRoot(head: string): string | undefined {
  if (!head.startsWith("<")) return undefined;
  const start = head.replace(/<!--[^]*?(?:-->|$)/g, "");
  const name = /<([A-Za-z_][\w.:-]*)/.exec(start)?.[1];
  return name === undefined ? undefined : localName(name);
}

/** The first element down a path of names. */
export function child(parent: XmlElement, ...path: string[]): XmlElement | undefined {
  return path.reduce<XmlElement | undefined>(
    (element, name) => element?.children.find((candidate) => candidate.name === name),
    parent,
  );
}

export function childText(parent: XmlElement, ...path: string[]): string | undefined {
  return child(parent, ...path)?.text.trim();
}

export function descendants(
  parent: XmlElement,
  name: string,
  found: XmlElement[] = [],
): XmlElement[] {
  for (const element of parent.children) {
    if (element.name === name) found.push(element);
    else descendants(element, name, found);
  }
  return found;
}
