/** SNDlib's XML network format. Demands and admissible paths are passed over. */
import { InputError } from "../../network/input-error";
import { parseDecimal } from "../../text/numbers";
import { quoted } from "../../text/words";
import type { Draft, DraftSite } from "../draft";
import type { Reader } from "../format";
import { guessCoordinates } from "../graphs/positions";
import { inFile, WHOLE_FILE } from "../syntax/in-file";
import { checkCount, checkMatches } from "../syntax/size-limits";
import { child, childText, scanXml, type XmlElement, xmlRoot } from "../syntax/xml";
import { sndlibDraft, type SndlibLink } from "./sndlib-draft";

export const sndlibXmlReader: Reader = {
  id: "sndlib-xml",
  label: "SNDlib XML",
  extensions: [".xml"],
  recognises: ({ head }) =>
    xmlRoot(head) === "network" && /sndlib\.zib\.de|networkStructure\b/.test(head),
  read: ({ name, text }) => inFile(name, () => readSndlibXml(text)),
};

function readSndlibXml(text: string): Draft {
  checkMatches("links", text, /<link\s/g);
  const sites: DraftSite[] = [];
  const links: SndlibLink[] = [];
  let inPixels = false;
  scanXml(text, {
    node(node, ancestors) {
      inPixels = ancestors.at(-1)?.attributes.coordinatesType === "pixel";
      checkCount("sites", sites.push(toSite(node)), node.place);
    },
    link(link) {
      checkCount("links", links.push(toLink(link)), link.place);
    },
  });
  if (sites.length === 0) {
    throw InputError.at(WHOLE_FILE, "there is no <node> in it. Open an SNDlib network file.");
  }
  // A file that says "geographical" is not taken at its word: some of those hold a grid.
  return sndlibDraft({ coordinates: inPixels ? "plane" : guessCoordinates(sites) }, sites, links);
}

function toSite(node: XmlElement): DraftSite {
  const site = { id: node.attributes.id?.trim() || missing(node, "id"), place: node.place };
  const coordinates = child(node, "coordinates");
  if (!coordinates) return site;
  const axis = (name: string): number => number(coordinates, name) ?? missing(coordinates, name);
  return { ...site, position: { x: axis("x"), y: axis("y") } };
}

function toLink(link: XmlElement): SndlibLink {
  return {
    id: link.attributes.id?.trim(),
    place: link.place,
    source: childText(link, "source") || missing(link, "source"),
    target: childText(link, "target") || missing(link, "target"),
    setupCost: number(link, "setupCost") ?? 0,
    firstModuleCost: number(link, "additionalModules", "addModule", "cost"),
  };
}

function number(parent: XmlElement, ...path: string[]): number | undefined {
  const element = child(parent, ...path);
  if (!element) return undefined;
  const text = element.text.trim();
  const value = parseDecimal(text);
  if (value !== undefined) return value;
  const message = `the ${element.name} ${quoted(text)} is not a number. Write it like 1234.5.`;
  throw InputError.at(element.place, message);
}

function missing(element: XmlElement, what: string): never {
  throw InputError.at(element.place, `this <${element.name}> has no ${what}. Add it.`);
}
