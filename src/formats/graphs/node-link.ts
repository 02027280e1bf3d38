/** Node-link JSON, as NetworkX, TopoHub, D3, vis.js and Graphology write it. */
import { InputError } from "../../network/input-error";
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
import { siteFieldOf } from "../tables/fields";
import { type Graph, graphDraft } from "./graph-draft";
import { isTrue, type LinkRecord, Notes, type SiteRecord } from "./records";

export const nodeLinkReader: Reader = {
  id: "node-link",
  label: "Node-link JSON",
  extensions: [".json"],
  recognises: (source) => graphIn(jsonOf(source)) !== undefined,
  read: (source, choices) =>
    readJson(source, (json) => graphDraft(readGraph(json), new Notes(choices))),
};

const SITE_LISTS = ["nodes", "sites", "vertices"];
const LINK_LISTS = ["links", "edges"];

/** The JSON Graph Format holds the lists one level down. */
function graphIn(json: unknown): JsonObject | undefined {
  return [asObject(json), asObject(asObject(json).graph)].find((graph) =>
    [...SITE_LISTS, ...LINK_LISTS].some((key) => isList(graph[key])),
  );
}

function readGraph(json: unknown): Graph {
  const graph = graphIn(json);
  if (!graph) {
    throw InputError.at(
      WHOLE_FILE,
      'this JSON holds no network that Menger knows. Give it a list of "nodes" and a list of "links".',
    );
  }
  const sites = recordsIn(graph, SITE_LISTS, "sites", toSite);
  const links = [...recordsIn(graph, LINK_LISTS, "links", toLink), ...adjacentLinks(graph, sites)];
  const about = asObject(graph.graph);
  const stated =
    graph.directed === undefined ? "unknown" : isTrue(graph.directed) ? "oneWay" : "undirected";
  return {
    name: asText(about.name) ?? asText(graph.name) ?? asText(graph.label),
    currency: asText(about.currency),
    inDegrees: /\b4326$/.test(asText(about.crs) ?? ""),
    sites: countsFromZero(sites, links)
      ? sites.map((site, at) => ({ ...site, id: `${at}` }))
      : sites,
    links,
    // An adjacency list has every link at both of its ends.
    directions: isList(graph.adjacency) ? "oneWay" : stated,
  };
}

function recordsIn<T>(
  graph: JsonObject,
  keys: readonly string[],
  what: "sites" | "links",
  toRecord: (item: unknown, place: string) => T,
): T[] {
  const key = keys.find((name) => Object.keys(graph[name] ?? {}).length > 0);
  if (key === undefined) return [];
  const list = graph[key];
  if (!isList(list) && !isObject(list)) {
    throw InputError.at(`"${key}"`, `this should be a list of ${what}, in [ ].`);
  }
  const items = isList(list)
    ? list
    : Object.entries(list).map(([id, item]) => ({ id, ...asObject(item) }));
  checkCount(what, items.length, `"${key}"`);
  return items.map((item, index) => toRecord(item, `"${key}" item ${index + 1}`));
}

/** Some tools keep all but the id and the ends in an inner object. */
function flattened(item: JsonObject): JsonObject {
  const inner = [item.attributes, item.data, item.properties, item.metadata].find(isObject);
  return inner ? { ...inner, ...item } : item;
}

/** NetworkX allows a tuple as an id, and D3 puts the whole node at a link's end. */
function idOf(value: unknown): string | undefined {
  if (isList(value)) return value.map(asText).join(",");
  return asText(isObject(value) ? (value.id ?? value.index ?? value.name) : value);
}

function toSite(item: unknown, place: string): SiteRecord {
  if (!isObject(item)) return { place, attributes: {}, id: idOf(item) };
  return { place, attributes: flattened(item), id: idOf(item.id) };
}

function toLink(item: unknown, place: string): LinkRecord {
  if (isList(item)) {
    const attributes = isObject(item[2]) ? item[2] : { weight: item[2] };
    return { place, attributes, source: idOf(item[0]), target: idOf(item[1]) };
  }
  const link = asObject(item);
  return {
    place,
    attributes: flattened(link),
    source: idOf(link.source),
    target: idOf(link.target),
  };
}

function adjacentLinks({ adjacency }: JsonObject, sites: readonly SiteRecord[]): LinkRecord[] {
  return asList(adjacency).flatMap((neighbours, index) =>
    asList(neighbours).map((neighbour) => {
      const { id, ...attributes } = asObject(neighbour);
      const place = `"adjacency" item ${index + 1}`;
      return { place, attributes, source: sites.at(index)?.id, target: idOf(id) };
    }),
  );
}

/** In D3's older form nodes have no id, and a link gives their places in the list. */
function countsFromZero(sites: readonly SiteRecord[], links: readonly LinkRecord[]): boolean {
  const isIndex = (end: unknown): boolean =>
    typeof end === "number" || typeof asObject(end).index === "number";
  const unnumbered = ({ id, attributes }: SiteRecord): boolean =>
    id === undefined && !Object.keys(attributes).some((key) => siteFieldOf(key) === "id");
  return (
    links.length > 0 &&
    sites.every(unnumbered) &&
    links.every(({ attributes }) => isIndex(attributes.source))
  );
}
