/** Cytoscape JSON, from the desktop application (.cyjs), Cytoscape.js and NetworkX. */
import type { Reader } from "../format";
import { WHOLE_FILE } from "../syntax/in-file";
import {
  asList,
  asObject,
  asText,
  isList,
  isObject,
  jsonOf,
  type JsonObject,
  readJson,
} from "../syntax/json";
import { checkCount } from "../syntax/size-limits";
import { type Graph, graphDraft } from "./graph-draft";
import { asPosition } from "./positions";
import { type LinkRecord, Notes, type SiteRecord } from "./records";

export const cytoscapeReader: Reader = {
  id: "cytoscape",
  label: "Cytoscape JSON",
  extensions: [".cyjs"],
  recognises(source) {
    const [first] = elementsOf(jsonOf(source));
    // Other tools have an inner "data" too, but keep the id and the ends outside it.
    return first !== undefined && isObject(first.data) && !("id" in first || "source" in first);
  },
  read: (source, choices) =>
    readJson(source, (json) => graphDraft(readGraph(json), new Notes(choices))),
};

/** They come in one list, or in one of nodes and one of edges, with or without "elements" around. */
function elementsOf(json: unknown): JsonObject[] {
  const elements = asObject(json).elements ?? json;
  const { nodes, edges } = asObject(elements);
  return (isList(elements) ? elements : asList(nodes).concat(asList(edges))).map(asObject);
}

function readGraph(json: unknown): Graph {
  const nodes: SiteRecord[] = [];
  const links: LinkRecord[] = [];
  const edges = asList(asObject(asObject(json).elements ?? json).edges);
  checkCount("links", edges.length, WHOLE_FILE);
  const edgeList = new Set(edges);
  for (const element of elementsOf(json)) {
    const attributes = asObject(element.data);
    const [id, source, target] = [attributes.id, attributes.source, attributes.target].map(asText);
    if (edgeList.has(element) || element.group === "edges" || (source && target)) {
      const place = `edge ${links.length + 1}`;
      checkCount("links", links.push({ place, attributes, id, source, target }), place);
    } else {
      const place = `node ${nodes.length + 1}`;
      const canvas = asPosition(element.position);
      checkCount("sites", nodes.push({ place, attributes, id, canvas }), place);
    }
  }
  const parents = new Set(nodes.flatMap(({ attributes }) => asText(attributes.parent) ?? []));
  const isGroup = ({ id }: SiteRecord): boolean => id !== undefined && parents.has(id);
  const { data, directed } = asObject(json);
  return {
    name: asText(asObject(data).name),
    sites: nodes.filter((node) => !isGroup(node)),
    groups: nodes.filter(isGroup),
    links,
    directions: directed === undefined ? "unknown" : directed === true ? "oneWay" : "undirected",
  };
}
