/** KML and KMZ, as Google Earth and GIS tools save them. */
import { InputError } from "../../network/input-error";
import { LIMITS } from "../../network/limits";
import type { Position } from "../../network/model";
import { counted, listed } from "../../text/words";
import type { Reader } from "../format";
import { asPosition } from "../graphs/positions";
import type { Source } from "../source";
import { inFile } from "../syntax/in-file";
import { asText, type JsonObject } from "../syntax/json";
import { checkCount, checkMatches } from "../syntax/size-limits";
import { childText, descendants, scanXml, type XmlElement, xmlRoot } from "../syntax/xml";
import { decodeText } from "../text/decode";
import { unzip } from "../unzip";
import { fieldsInDescription } from "./kml-description";
import { type Feature, type Layer, ShapeList, type Use } from "./layer";
import { layerDraft } from "./layer-draft";

export const kmlReader: Reader = {
  id: "kml",
  label: "KML or KMZ",
  extensions: [".kml", ".kmz"],
  recognises: (source) =>
    /^(?:kml|Document|Folder)$/.test(xmlRoot(source.head) ?? "") || documentsIn(source).length > 0,
  read: (source, choices) => {
    const layer = kmlLayer(source);
    return inFile(source.name, () => layerDraft(layer, choices));
  },
};

const LONGEST_STEP_DEGREES = 10;
const UNFOLLOWED = "Other files are never opened: in Google Earth, save their contents as one KML.";

/** macOS adds hidden twins of each. */
const documentsIn = ({ entries }: Source): string[] =>
  entries.filter((name) => /\.kml$/i.test(name) && !name.startsWith("__MACOSX/"));

interface Pointer {
  readonly place: string;
  readonly href: string;
}

type Document = Layer & { readonly pointers: readonly Pointer[] };

export function kmlLayer(source: Source, use: Use = "network"): Layer {
  const { pointers, ...layer } =
    documentsIn(source).length > 0
      ? archiveLayer(source, use)
      : inFile(source.name, () => scanLayer(source.text, use));
  if (pointers.length === 0) return layer;
  const places = pointers.map(({ place }) => place);
  if (layer.features.length === 0) {
    throw InputError.at(
      `${source.name}, ${places[0]}`,
      `it only points to another file. ${UNFOLLOWED}`,
    );
  }
  const warning = `Left out ${counted(places.length, "NetworkLink")}, at ${listed(places)}. ${UNFOLLOWED}`;
  return { ...layer, warnings: [...layer.warnings, warning] };
}

/** doc.kml and the members that it points to, or with no doc.kml, all the KML files. */
function archiveLayer(source: Source, use: Use): Document {
  const names = documentsIn(source);
  const contents = unzip(source, (name) => names.includes(name));
  const main = names.find((name) => name.toLowerCase() === "doc.kml");
  const wanted = new Set(main ? [main] : names);
  const documents: Document[] = [];
  for (const name of wanted) {
    const isAlone = name === main || names.length === 1;
    const text = decodeText(contents.get(name) ?? new Uint8Array());
    const found = inFile(isAlone ? source.name : `${source.name}, ${name}`, () =>
      scanLayer(text, use),
    );
    const placed = <Item extends { place: string }>(item: Item): Item =>
      isAlone ? item : { ...item, place: `${item.place} of ${name}` };
    const pointers = found.pointers.filter(({ href }) => {
      const member = memberAt(href, name, names);
      if (member) wanted.add(member);
      return !member;
    });
    documents.push({
      ...found,
      features: found.features.map(placed),
      pointers: pointers.map(placed),
    });
  }
  const unread = names.filter((name) => !wanted.has(name));
  return {
    ...documents[0],
    name: main || names.length === 1 ? documents[0].name : undefined,
    features: documents.flatMap(({ features }) => features),
    pointers: documents.flatMap(({ pointers }) => pointers),
    warnings:
      unread.length > 0 ? [`Left out ${listed(unread)}, to which doc.kml does not point.`] : [],
  };
}

/** A path counts from the file that it is in, though some tools count from the top of the archive. */
function memberAt(href: string, from: string, names: readonly string[]): string | undefined {
  const resolved = (folders: string[]): string => {
    for (const step of href.replaceAll("%20", " ").split(/[/\\]/)) {
      if (step === "..") folders.pop();
      else if (step !== ".") folders.push(step);
    }
    return folders.join("/");
  };
  return [from.split("/").slice(0, -1), []].map(resolved).find((path) => names.includes(path));
}

function scanLayer(text: string, use: Use): Document {
  checkMatches("links", text, /<(?:\w+:)?Placemark\b/g, LIMITS.sites);
  let pins = 0;
  const features: Feature[] = [];
  const pointers: Pointer[] = [];
  let document: XmlElement | undefined;
  scanXml(text, {
    Placemark(placemark) {
      const feature = toFeature(placemark);
      features.push(feature);
      const isPin = feature.points.length === 1 && feature.lines.length === 0;
      if (isPin && use === "network") checkCount("sites", ++pins, feature.place);
    },
    NetworkLink: (link) =>
      pointers.push({
        place: link.place,
        href: descendants(link, "href").at(0)?.text.trim() ?? "",
      }),
    // Folders and styles have handlers so that what is in them is not held with the document.
    Folder: () => undefined,
    Style: () => undefined,
    StyleMap: () => undefined,
    Document: (element) => (document = element),
  });
  return {
    name: document && asText(childText(document, "name")?.replace(/\.km[lz]$/i, "")),
    currency: document && asText(dataOf(document).currency),
    coordinates: "geographic",
    features,
    warnings: [],
    pointers,
  };
}

function toFeature(placemark: XmlElement): Feature {
  const shapes = new ShapeList();
  for (const point of descendants(placemark, "Point")) shapes.addPoint(coordinatesOf(point).at(0));
  for (const line of descendants(placemark, "LineString")) shapes.addLine(coordinatesOf(line));
  if (shapes.lines.length === 0 && descendants(placemark, "Polygon").length === 0) {
    for (const ring of descendants(placemark, "LinearRing")) shapes.addLine(coordinatesOf(ring));
  }
  for (const track of descendants(placemark, "Track")) {
    shapes.addLine(
      descendants(track, "coord").map(({ text }) => asPosition(text.trim().split(/\s+/))),
    );
  }
  for (const polygon of descendants(placemark, "Polygon")) {
    shapes.addArea(descendants(polygon, "LinearRing").map(coordinatesOf));
  }
  const data = dataOf(placemark);
  const attributes =
    Object.keys(data).length > 0 ? data : fieldsInDescription(childText(placemark, "description"));
  const name = asText(childText(placemark, "name"));
  // A site with no name is labelled with its id.
  return {
    place: placemark.place,
    attributes,
    name: name === asText(data.id) ? undefined : name,
    ...shapes,
  };
}

/** Tuples of longitude,latitude,height, in which some tools put spaces after the commas. */
function coordinatesOf(shape: XmlElement): (Position | undefined)[] {
  const text = childText(shape, "coordinates")?.replace(/\s+/g, " ").replace(/ ?, ?/g, ",");
  return text ? text.split(" ").flatMap(tuplesIn).map(asPosition) : [];
}

/** Some tools put commas between the tuples too. Without heights, every second number is a longitude. */
function tuplesIn(run: string): string[][] {
  const numbers = run.replace(/,$/, "").split(",");
  if (numbers.length <= 3) return [numbers];
  const isNearby = (size: number): boolean =>
    numbers.every(
      (number, at) =>
        at < size ||
        at % size > 1 ||
        Math.abs(Number(number) - Number(numbers[at - size])) < LONGEST_STEP_DEGREES,
    );
  const sizes = [3, 2].filter((size) => numbers.length % size === 0);
  const size = sizes.find(isNearby) ?? sizes.at(0);
  if (size === undefined) return [[]];
  return Array.from({ length: numbers.length / size }, (_, at) =>
    numbers.slice(at * size, (at + 1) * size),
  );
}

function dataOf(feature: XmlElement): JsonObject {
  const entries = [
    ...descendants(feature, "Data").map(
      (data) => [data.attributes.name ?? "", childText(data, "value")] as const,
    ),
    ...descendants(feature, "SimpleData").map(
      (data) => [data.attributes.name ?? "", data.text] as const,
    ),
  ];
  return Object.fromEntries(entries);
}
