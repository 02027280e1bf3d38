import { columnName, SITE_AMOUNTS, SITE_FIELDS } from "../../network/fields";
import { escapeXml } from "../../text/escape";
import type { Writer, WriterInput } from "../format";
import { routeWkt } from "../text/wkt";
import { OWN_ID } from "./graphml";
import {
  linkAttributes,
  networkAttributes,
  positionAttributes,
  siteAttributes,
  textEntries,
  type Written,
} from "./written-attributes";

export const graphmlWriter: Writer = {
  id: "graphml",
  label: "GraphML",
  extension: ".graphml",
  mediaType: "application/graphml+xml",
  lacks: ["TSPLIB weights", "control characters in names"],
  write,
};

const WHOLE_NUMBERS = new Set(
  SITE_AMOUNTS.filter((key) => SITE_FIELDS[key].range?.integer).map(columnName),
);

function typeOf(name: string, value: unknown): string {
  if (typeof value === "number") return WHOLE_NUMBERS.has(name) ? "int" : "double";
  return typeof value === "boolean" ? "boolean" : "string";
}

const NOT_IN_TOKEN = /[^\w.:\-\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff]/g;

/** GraphML's ids are XML name tokens. An id that is none gets a stand-in that no other has. */
function tokensFor(items: readonly { id: string }[]): (id: string) => string {
  const taken = new Set(items.map(({ id }) => id));
  const standIns = new Map<string, string>();
  for (const { id } of items) {
    const stem = id.replace(NOT_IN_TOKEN, "_");
    if (stem === id) continue;
    let free = taken.has(stem) ? `${stem}.${standIns.size}` : stem;
    while (taken.has(free)) free += "_";
    taken.add(free);
    standIns.set(id, free);
  }
  return (id) => standIns.get(id) ?? id;
}

function write(input: WriterInput): string {
  const { network } = input;
  const keys = new Set<string>();
  const data = (scope: string, attributes: Written): string =>
    textEntries(attributes)
      .map(([name, text]) => {
        const [id, type] = [`${scope}_${name}`, typeOf(name, attributes[name])];
        keys.add(`  <key id="${id}" for="${scope}" attr.name="${name}" attr.type="${type}"/>`);
        return `<data key="${id}">${escapeXml(text)}</data>`;
      })
      .join("");

  const [siteToken, linkToken] = [tokensFor(network.sites), tokensFor(network.links)];
  const ownId = (id: string, token: string): Written => (id === token ? {} : { [OWN_ID]: id });
  const about = data("graph", networkAttributes(input));
  const nodes = network.sites.map((site) => {
    // Gephi and yEd show "label".
    const { name: label, ...others } = siteAttributes(site);
    const id = siteToken(site.id);
    const attributes = {
      ...ownId(site.id, id),
      label,
      ...positionAttributes(site, network),
      ...others,
    };
    return `    <node id="${id}">${data("node", attributes)}</node>`;
  });
  const edges = network.links.map((link) => {
    const [id, source, target] = [
      linkToken(link.id),
      siteToken(link.source),
      siteToken(link.target),
    ];
    const attributes = {
      ...ownId(link.id, id),
      ...linkAttributes(link),
      geometry: link.route && routeWkt(link.route),
    };
    return `    <edge id="${id}" source="${source}" target="${target}">${data("edge", attributes)}</edge>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keys,
    `  <graph edgedefault="undirected">${about}`,
    ...nodes,
    ...edges,
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
}
