/** GraphML, with the labels, geometry and groups of yEd. */
import { InputError } from "../../network/input-error";
import type { Reader } from "../format";
import { inFile, WHOLE_FILE } from "../syntax/in-file";
import { asText, type JsonObject } from "../syntax/json";
import { checkCount, checkMatches } from "../syntax/size-limits";
import { childText, descendants, scanXml, type XmlElement, xmlRoot } from "../syntax/xml";
import { type Graph, graphDraft } from "./graph-draft";
import { asPosition } from "./positions";
import { directionsOf, isTrue, type LinkRecord, Notes, type SiteRecord } from "./records";

export const graphmlReader: Reader = {
  id: "graphml",
  label: "GraphML",
  extensions: [".graphml"],
  recognises: ({ head }) => xmlRoot(head) === "graphml",
  read: ({ name, text }, choices) =>
    inFile(name, () => graphDraft(readGraph(text), new Notes(choices))),
};

/** The attribute that holds an id which is no XML name token. */
export const OWN_ID = "menger_id";

/** The attributes that a file declares. Their ids mean nothing outside that file. */
class Keys {
  private readonly names = new Map<string, string>();
  private readonly defaults: { scope: string; name: string; value: string }[] = [];

  declare(key: XmlElement): void {
    const { id = "", for: scope = "all", "attr.name": name = id } = key.attributes;
    this.names.set(`${scope} ${id}`, name);
    const value = childText(key, "default");
    if (!value) return;
    // Each default is copied to every site or link.
    if (this.defaults.push({ scope, name, value }) > MOST_DEFAULTS) {
      const message = `more keys have a default than the limit of ${MOST_DEFAULTS}. Remove those unused.`;
      throw InputError.at(key.place, message);
    }
  }

  attributesOf(element: XmlElement): JsonObject {
    const attributes = Object.create(null) as Record<string, string>;
    for (const { scope, name, value } of this.defaults) {
      if (scope === element.name || scope === "all") attributes[name] = value;
    }
    for (const data of element.children) {
      if (data.name !== "data" || data.children.length > 0) continue;
      const { key = "" } = data.attributes;
      const name = this.names.get(`${element.name} ${key}`) ?? this.names.get(`all ${key}`);
      attributes[name ?? key] = data.text;
    }
    return attributes;
  }
}

const MOST_DEFAULTS = 200;

function readGraph(text: string): Graph {
  checkMatches("links", text, /<edge\s/g);
  const keys = new Keys();
  const sites: SiteRecord[] = [];
  const groups: SiteRecord[] = [];
  const links: LinkRecord[] = [];
  const holders = new Set<XmlElement>();
  let oneWayCount = 0;
  let graph: JsonObject | undefined;
  /** yEd embeds pictures, whose elements may be named like GraphML's. */
  const inGraph = (ancestors: readonly XmlElement[]): boolean => ancestors.at(-1)?.name === "graph";

  scanXml(text, {
    key(key, ancestors) {
      if (ancestors.length !== 1) return;
      if (graph) throw InputError.at(key.place, "this <key> comes after the graph. Move it above.");
      keys.declare(key);
    },
    graph(element, ancestors) {
      if (ancestors.length > 1) holders.add(ancestors[ancestors.length - 1]);
      else if (!graph) graph = keys.attributesOf(element);
      else throw InputError.at(element.place, "this is a second graph. Give each its own file.");
    },
    node(node, ancestors) {
      if (!inGraph(ancestors)) return;
      const kept = holders.has(node) ? groups : sites;
      checkCount("sites", kept.push(toSite(node, keys)), node.place);
    },
    edge(edge, ancestors) {
      if (!inGraph(ancestors)) return;
      const { directed } = edge.attributes;
      const byDefault = ancestors.at(-1)?.attributes.edgedefault === "directed";
      if (directed === undefined ? byDefault : isTrue(directed)) oneWayCount++;
      checkCount("links", links.push(toLink(edge, keys)), edge.place);
    },
    hyperedge({ place }) {
      throw InputError.at(place, "a link joins two sites. Draw this hyperedge as a junction site.");
    },
  });
  if (!graph) throw InputError.at(WHOLE_FILE, "there is no <graph> in it. Export it again.");
  return {
    name: asText(graph.name) ?? asText(graph.label),
    currency: asText(graph.currency),
    inDegrees: /\b4326$/.test(asText(graph.crs) ?? ""),
    ...withOwnIds(sites, links),
    groups,
    directions: directionsOf(oneWayCount, links.length),
  };
}

function withOwnIds(sites: SiteRecord[], links: LinkRecord[]): Pick<Graph, "sites" | "links"> {
  const restored = <Item extends SiteRecord | LinkRecord>(item: Item): Item => {
    if (!(OWN_ID in item.attributes)) return item;
    const { [OWN_ID]: id, ...attributes } = item.attributes;
    return { ...item, id: asText(id), attributes };
  };
  const own = new Map(sites.map((site) => [site.id, restored(site).id]));
  return {
    sites: sites.map(restored),
    links: links.map((link) => ({
      ...restored(link),
      source: own.get(link.source) ?? link.source,
      target: own.get(link.target) ?? link.target,
    })),
  };
}

function toSite(node: XmlElement, keys: Keys): SiteRecord {
  // yEd Live and yFiles 3 name these differently from the desktop editor.
  const [geometry] = [...descendants(node, "Geometry"), ...descendants(node, "RectD")];
  const { x, y, X, Y } = geometry?.attributes ?? {};
  const labels = [
    ...descendants(node, "NodeLabel").map(({ text }) => text),
    ...descendants(node, "Label").map(
      (label) => childText(label, "Label.Text") ?? label.attributes.Text,
    ),
  ];
  return {
    place: node.place,
    attributes: keys.attributesOf(node),
    id: asText(node.attributes.id),
    name: labels.map((label) => asText(label?.replace(/\s+/g, " "))).find(Boolean),
    canvas: asPosition([x ?? X, y ?? Y]),
  };
}

function toLink(edge: XmlElement, keys: Keys): LinkRecord {
  const { id, source, target } = edge.attributes;
  return {
    place: edge.place,
    attributes: keys.attributesOf(edge),
    id: asText(id),
    source: asText(source),
    target: asText(target),
  };
}
