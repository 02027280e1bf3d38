/** Net2Plan's .n2p designs, of every version. Demands, routes and resources are passed over. */
import { InputError } from "../../network/input-error";
import type { Reader } from "../format";
import { type Graph, graphDraft } from "../graphs/graph-draft";
import { type LinkRecord, Notes, type SiteRecord } from "../graphs/records";
import { inFile, WHOLE_FILE } from "../syntax/in-file";
import { asText, type JsonObject } from "../syntax/json";
import { checkCount, checkMatches } from "../syntax/size-limits";
import { scanXml, type XmlElement, xmlRoot } from "../syntax/xml";
import { listed, quoted } from "../../text/words";

export const net2planReader: Reader = {
  id: "net2plan",
  label: "Net2Plan",
  extensions: [".n2p"],
  recognises: ({ head }) =>
    xmlRoot(head) === "network" && /\b(?:xCoord|physicalTopology|nextElementId)\b/.test(head),
  read: ({ name, text }, choices) =>
    inFile(name, () => {
      const notes = new Notes(choices);
      return graphDraft(toGraph(scanDesign(text), notes), notes);
    }),
};

interface Design {
  name?: string;
  readonly sites: SiteRecord[];
  /** By the element around them: a layer, or the first version's physical topology. */
  readonly layers: Map<XmlElement, LinkRecord[]>;
  /** Links that are carried over a lower layer. */
  readonly carried: Set<string | undefined>;
  readonly riskGroups: XmlElement[];
}

function scanDesign(text: string): Design {
  checkMatches("links", text, /<link\s/g);
  const design: Design = { sites: [], layers: new Map(), carried: new Set(), riskGroups: [] };
  const membersOf = new Map<XmlElement, XmlElement[]>();
  const noteCarried = ({ attributes }: XmlElement): void => {
    design.carried.add(attributes.upperLayerLinkId);
  };
  scanXml(text, {
    node(node, ancestors) {
      if (ancestors.at(-1)?.name === "srg") return;
      design.name = asText(ancestors.at(0)?.attributes.name);
      checkCount("sites", design.sites.push(toSite(node, design.sites.length)), node.place);
    },
    link(link, ancestors) {
      const parent = ancestors.at(-1);
      if (!parent) return;
      if (parent.name === "srg") listAt(membersOf, parent).push(link);
      else {
        const links = listAt(design.layers, parent);
        links.push(toLink(link, links.length));
      }
    },
    srg: (srg) => design.riskGroups.push({ ...srg, children: membersOf.get(srg) ?? [] }),
    layerCouplingDemand: noteCarried,
    sameLayerCouplingDemand: ({ attributes }) => design.carried.add(attributes.layerLinkId),
  });
  return design;
}

function listAt<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}

/** The planner's own `<attribute key value>` pairs. */
function ownAttributes({ children }: XmlElement): JsonObject {
  const pairs = children.filter(({ name }) => name === "attribute");
  return Object.fromEntries(
    pairs.map(({ attributes }) => [attributes.key ?? "", attributes.value]),
  );
}

/** The first version gives no ids, and counts from 0. */
function toSite(node: XmlElement, index: number): SiteRecord {
  const { id, name, xCoord, yCoord } = node.attributes;
  const pos = xCoord === undefined && yCoord === undefined ? undefined : [xCoord, yCoord];
  return {
    place: node.place,
    attributes: { ...ownAttributes(node), pos },
    id: asText(id) ?? String(index),
    name: asText(name),
  };
}

function toLink(link: XmlElement, index: number): LinkRecord {
  const { id, originNodeId, destinationNodeId, lengthInKm, linkLengthInKm } = link.attributes;
  return {
    place: link.place,
    attributes: { ...ownAttributes(link), length: lengthInKm ?? linkLengthInKm },
    id: asText(id) ?? String(index),
    source: asText(originNodeId),
    target: asText(destinationNodeId),
  };
}

function toGraph(design: Design, notes: Notes): Graph {
  const { name, sites } = design;
  if (sites.length === 0) {
    const message = "there is no node in it. Open a Net2Plan design, not a traffic matrix.";
    throw InputError.at(WHOLE_FILE, message);
  }
  const [layer, records = []] = physicalLayer(design, notes) ?? [];
  const groupsOf = riskGroupsByLink(design.riskGroups, layer?.attributes.id);
  const links = records.map((link) => ({ ...link, riskGroups: groupsOf.get(link.id) }));
  return { name, sites, links, directions: "oneWay" };
}

/** The layer that no other carries. Among several: one named for fibre, the default, or the first. */
function physicalLayer(
  { layers, carried }: Design,
  notes: Notes,
): [XmlElement, LinkRecord[]] | undefined {
  const rank = ([{ attributes }, links]: [XmlElement, LinkRecord[]]): number =>
    (links.some(({ id }) => carried.has(id)) ? 0 : 4) +
    (/wdm|optical|fib(?:re|er)|physical/i.test(attributes.name ?? "") ? 2 : 0) +
    (attributes.isDefaultLayer === "true" ? 1 : 0);
  const [chosen, ...others] = [...layers].sort((a, b) => rank(b) - rank(a));
  if (others.length > 0) {
    const label = ([{ attributes }]: [XmlElement, unknown]): string =>
      quoted(attributes.name || attributes.id || "");
    notes.warnings.push(
      `Read the links of the lowest layer, ${label(chosen)}, and left out those of ${listed(others.map(label))}.`,
    );
  }
  return chosen;
}

/** Newer versions list a group's links in an attribute, older ones as elements. */
function riskGroupsByLink(
  groups: readonly XmlElement[],
  layerId: string | undefined,
): Map<string | undefined, string[]> {
  const groupsOf = new Map<string | undefined, string[]>();
  const taken = new Set<string>();
  groups.forEach(({ attributes, children }, index) => {
    const numbered = `SRG ${attributes.id ?? index}`;
    const own = asText(attributes.name);
    const name = own === undefined ? numbered : taken.has(own) ? `${own} (${numbered})` : own;
    taken.add(name);
    const members = children
      .filter((link) => (link.attributes.layerId ?? layerId) === layerId)
      .map((link) => link.attributes.linkId ?? link.attributes.id);
    for (const id of new Set([...(attributes.links?.match(/\d+/g) ?? []), ...members])) {
      listAt(groupsOf, id).push(name);
    }
  });
  return groupsOf;
}
