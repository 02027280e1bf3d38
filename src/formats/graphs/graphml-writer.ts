import type { Writer, WriterInput } from "../format";
import { escapeXml } from "../syntax/xml-escape";
import { routeWkt } from "../text/wkt";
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
  lacks: ["TSPLIB weights"],
  write,
};

const WHOLE_NUMBERS = new Set(["paths", "max_links"]);

function typeOf(name: string, value: unknown): string {
  if (typeof value === "number") return WHOLE_NUMBERS.has(name) ? "int" : "double";
  return typeof value === "boolean" ? "boolean" : "string";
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

  const about = data("graph", networkAttributes(input));
  const nodes = network.sites.map((site) => {
    // Gephi and yEd show "label".
    const { name: label, ...others } = siteAttributes(site);
    const attributes = { label, ...positionAttributes(site, network), ...others };
    return `    <node id="${escapeXml(site.id)}">${data("node", attributes)}</node>`;
  });
  const edges = network.links.map((link) => {
    const [id, source, target] = [link.id, link.source, link.target].map(escapeXml);
    const attributes = { ...linkAttributes(link), geometry: link.route && routeWkt(link.route) };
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
