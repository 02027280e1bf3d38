/** KML and KMZ, as Google Earth and GIS tools save them. */
import { InputError } from "../../network/input-error";
import { LIMITS } from "../../network/limits";
import type { Position } from "../../network/model";
import type { Reader } from "../format";
import { asPosition } from "../graphs/positions";
import type { Source } from "../source";
import { inFile } from "../syntax/in-file";
import { asText, type JsonObject } from "../syntax/json";
import { checkCount, checkMatches } from "../syntax/size-limits";
import { childText, descendants, scanXml, type XmlElement, xmlRoot } from "../syntax/xml";
import { decodeText } from "../text/decode";
import { unzip } from "../unzip";
import { counted, listed } from "../../text/words";
import { readJoined } from "./join-layers";
import { type Feature, type Layer, ShapeList, type Use } from "./layer";
import { layerDraft } from "./layer-draft";

export const kmlReader: Reader = {
  id: "kml",
  label: "KML or KMZ",
  extensions: [".kml", ".kmz"],
  recognises: (source) =>
    /^(?:kml|Document|Folder)$/.test(xmlRoot(source.head) ?? "") || mainEntry(source) !== undefined,
  read: (source, choices) => readJoined([source], kmlLayer, (layer) => layerDraft(layer, choices)),
  readTogether: (sources) => readJoined(sources, kmlLayer, (layer) => layerDraft(layer, {})),
};

/** A KMZ's document is doc.kml, or else its first KML file. macOS adds hidden twins of each. */
function mainEntry({ entries }: Source): string | undefined {
  const documents = entries.filter((name) => /\.kml$/i.test(name) && !name.startsWith("__MACOSX/"));
  return documents.find((name) => name.toLowerCase() === "doc.kml") ?? documents.at(0);
}

export function kmlLayer(source: Source, use: Use = "network"): Layer {
  const entry = mainEntry(source);
  const packed =
    entry === undefined ? undefined : unzip(source, (name) => name === entry).get(entry);
  return inFile(source.name, () => scanLayer(packed ? decodeText(packed) : source.text, use));
}

function scanLayer(text: string, use: Use): Layer {
  checkMatches("links", text, /<(?:\w+:)?Placemark\b/g, LIMITS.sites);
  let pins = 0;
  const features: Feature[] = [];
  const pointers: string[] = [];
  let document: XmlElement | undefined;
  scanXml(text, {
    Placemark(placemark) {
      const feature = toFeature(placemark);
      features.push(feature);
      const isPin = feature.points.length === 1 && feature.lines.length === 0;
      if (isPin && use === "network") checkCount("sites", ++pins, feature.place);
    },
    NetworkLink: ({ place }) => pointers.push(place),
    // Folders and styles have handlers so that what is in them is not held with the document.
    Folder: () => undefined,
    Style: () => undefined,
    StyleMap: () => undefined,
    Document: (element) => (document = element),
  });
  const unfollowed =
    "Other files are never opened: in Google Earth, save their contents as one KML.";
  if (features.length === 0 && pointers.length > 0) {
    throw InputError.at(pointers[0], `it only points to another file. ${unfollowed}`);
  }
  const warnings =
    pointers.length === 0
      ? []
      : [
          `Left out ${counted(pointers.length, "NetworkLink")}, at ${listed(pointers)}. ${unfollowed}`,
        ];
  return {
    name: document && asText(childText(document, "name")?.replace(/\.km[lz]$/i, "")),
    currency: document && asText(dataOf(document).currency),
    coordinates: "geographic",
    features,
    warnings,
  };
}

function toFeature(placemark: XmlElement): Feature {
  const shapes = new ShapeList();
  for (const point of descendants(placemark, "Point")) shapes.addPoint(coordinatesOf(point).at(0));
  for (const line of descendants(placemark, "LineString")) shapes.addLine(coordinatesOf(line));
  for (const track of descendants(placemark, "Track")) {
    shapes.addLine(
      descendants(track, "coord").map(({ text }) => asPosition(text.trim().split(/\s+/))),
    );
  }
  for (const polygon of descendants(placemark, "Polygon")) {
    shapes.addArea(descendants(polygon, "LinearRing").map(coordinatesOf));
  }
  const attributes = dataOf(placemark);
  const name = asText(childText(placemark, "name"));
  // A site with no name is labelled with its id.
  return {
    place: placemark.place,
    attributes,
    name: name === asText(attributes.id) ? undefined : name,
    ...shapes,
  };
}

/** Tuples of longitude,latitude,height, in which some tools put spaces after the commas. */
function coordinatesOf(shape: XmlElement): (Position | undefined)[] {
  const text = childText(shape, "coordinates")?.replace(/\s+/g, " ").replace(/ ?, ?/g, ",");
  return text ? text.split(" ").map((tuple) => asPosition(tuple.split(","))) : [];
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
