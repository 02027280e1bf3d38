/** GML, as the Internet Topology Zoo, NetworkX, igraph, Gephi and yEd write it. */
import { InputError } from "../../network/input-error";
import type { Reader } from "../format";
import { type GmlList, parseGml } from "../syntax/gml";
import { inFile, WHOLE_FILE } from "../syntax/in-file";
import { asText } from "../syntax/json";
import { checkCount, checkMatches } from "../syntax/size-limits";
import { type Graph, graphDraft } from "./graph-draft";
import { asPosition } from "./positions";
import { isTrue, type LinkRecord, Notes, type SiteRecord } from "./records";

export const gmlReader: Reader = {
  id: "gml",
  label: "GML",
  extensions: [".gml"],
  recognises: ({ head }) => /^[\w#]/.test(head) && /(?:^|\s)graph\s*\[/i.test(head),
  read: ({ name, text }, choices) =>
    inFile(name, () => graphDraft(readGraph(text), new Notes(choices))),
};

function readGraph(text: string): Graph {
  if (text.trimStart().startsWith("<")) {
    const message =
      "this is Geography Markup Language, not a GML graph. Export the layer as GeoJSON.";
    throw InputError.at(WHOLE_FILE, message);
  }
  checkMatches("links", text, /\bedge\s*\[/g);
  const sites: SiteRecord[] = [];
  const groups: SiteRecord[] = [];
  const links: LinkRecord[] = [];
  let graph: GmlList | undefined;
  parseGml(text, (path, list) => {
    const kind = path.join("/").toLowerCase();
    if (kind === "graph/node") {
      const kept = isTrue(list.values.isGroup) ? groups : sites;
      checkCount("sites", kept.push(toSite(list)), list.place);
    } else if (kind === "graph/edge") {
      checkCount("links", links.push(toLink(list)), list.place);
    } else if (kind === "graph") {
      if (graph) throw InputError.at(list.place, "this is a second graph. Give each its own file.");
      graph = list;
    } else return false;
    return true;
  });
  if (!graph)
    throw InputError.at(WHOLE_FILE, 'there is no "graph [" in it. Export it again as GML.');
  const { label, name, directed } = graph.values;
  const directions = isTrue(directed) ? "oneWay" : "undirected";
  return { name: asText(name) ?? asText(label), sites, groups, links, directions };
}

function toSite({ place, values }: GmlList): SiteRecord {
  return { place, attributes: values, id: asText(values.id), canvas: asPosition(values.graphics) };
}

function toLink({ place, values }: GmlList): LinkRecord {
  return {
    place,
    attributes: values,
    source: asText(values.source),
    target: asText(values.target),
  };
}
