import {
  type Link,
  LINK_STATUSES,
  type LinkStatus,
  type Network,
  type Position,
  type Site,
} from "../../network/model";
import { linkLabel, siteLabel, siteLabeller } from "../../network/words";
import { escapeXml } from "../../text/escape";
import type { Writer, WriterInput } from "../format";
import {
  linkAttributes,
  networkAttributes,
  siteAttributes,
  textEntries,
  type Written,
} from "../graphs/written-attributes";
import { drawnLine } from "./lines";

export const kmlWriter: Writer = {
  id: "kml",
  label: "KML",
  extension: ".kml",
  mediaType: "application/vnd.google-earth.kml+xml",
  lacks: ["TSPLIB weights", "control characters in names"],
  refusal: ({ coordinates }) =>
    coordinates === "geographic"
      ? null
      : "KML needs latitudes and longitudes, and this network has none. Write GraphML or GeoJSON instead.",
  write,
};

/** Colours are alpha, blue, green, red. */
const LINE_STYLES: Record<LinkStatus, string> = {
  candidate: "<color>ff009fe6</color><width>3</width>",
  required: "<color>ffe9b456</color><width>4</width>",
  existing: "<color>ffffffff</color><width>2</width>",
  forbidden: "<color>80808080</color><width>1</width>",
};

/** The default balloon would show names and data as HTML. This shows only the escaped description. */
const BALLOON = "<BalloonStyle><text>$[description]</text></BalloonStyle>";

function write(input: WriterInput): string {
  const { network } = input;
  const { name, ...about } = networkAttributes(input);
  const labelOf = siteLabeller(network);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2">',
    `<Document>${name === undefined ? "" : tag("name", String(name))}`,
    `<Style id="site">${BALLOON}</Style>`,
    ...LINK_STATUSES.map(
      (status) =>
        `<Style id="${status}"><LineStyle>${LINE_STYLES[status]}</LineStyle>${BALLOON}</Style>`,
    ),
    extendedData(about),
    "<Folder><name>Sites</name>",
    ...network.sites.map(sitePlacemark),
    "</Folder>",
    "<Folder><name>Links</name>",
    ...network.links.map((link) => linkPlacemark(link, linkLabel(link, labelOf), network)),
    "</Folder>",
    "</Document>",
    "</kml>\n",
  ].join("\n");
}

const tag = (name: string, text: string): string => `<${name}>${escapeXml(text)}</${name}>`;

const coordinates = (points: readonly Position[]): string =>
  tag("coordinates", points.map(({ x, y }) => `${x},${y}`).join(" "));

function sitePlacemark(site: Site): string {
  const point = site.position ? `<Point>${coordinates([site.position])}</Point>` : "";
  return placemark(siteLabel(site), "site", { id: site.id, ...siteAttributes(site) }, point);
}

function linkPlacemark(link: Link, label: string, network: Network): string {
  const { id, source, target, status = "candidate" } = link;
  const line = drawnLine(link, network);
  // Tessellated lines follow the ground, where others would cut through it.
  const shape = line
    ? `<LineString><tessellate>1</tessellate>${coordinates(line)}</LineString>`
    : "";
  return placemark(label, status, { id, source, target, ...linkAttributes(link) }, shape);
}

function placemark(label: string, style: string, attributes: Written, shape: string): string {
  const rows = textEntries(attributes).map(([name, text]) => `${name}: ${escapeXml(text)}`);
  const html = [`<b>${escapeXml(label)}</b>`, ...rows].join("<br>");
  const heading = tag("name", label) + tag("description", html) + tag("styleUrl", `#${style}`);
  return `<Placemark>${heading}${extendedData(attributes)}${shape}</Placemark>`;
}

function extendedData(attributes: Written): string {
  const data = textEntries(attributes).map(
    ([name, text]) => `<Data name="${name}">${tag("value", text)}</Data>`,
  );
  return `<ExtendedData>${data.join("")}</ExtendedData>`;
}
