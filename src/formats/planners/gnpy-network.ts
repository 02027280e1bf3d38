/** GNPy's network JSON: ROADMs are the sites, and each chain of fibres between two is one direction. */
import { InputError } from "../../network/input-error";
import { parseDecimal, kilometresIn } from "../../text/numbers";
import { counted, listed, quoted } from "../../text/words";
import type { Reader } from "../format";
import { type Graph, graphDraft } from "../graphs/graph-draft";
import { type LinkRecord, Notes, type SiteRecord } from "../graphs/records";
import { inFile } from "../syntax/in-file";
import { asList, asObject, asText, isList, jsonOf, type JsonObject } from "../syntax/json";
import { checkCount } from "../syntax/size-limits";

export const gnpyNetworkReader: Reader = {
  id: "gnpy",
  label: "GNPy network JSON",
  extensions: [],
  recognises: (source) => topologyIn(jsonOf(source)) !== undefined,
  read: (source, choices) =>
    inFile(source.name, () => {
      const notes = new Notes(choices);
      return graphDraft(readGraph(topologyIn(jsonOf(source)) ?? {}, notes), notes);
    }),
};

interface Element {
  readonly uid: string;
  /** In lower case. */
  readonly type: string;
  readonly place: string;
  readonly json: JsonObject;
  readonly next: Set<Element>;
}

/** The YANG form has the same lists one level down. */
function topologyIn(json: unknown): JsonObject | undefined {
  const root = asObject(json);
  return [root, asObject(root["gnpy-network-topology:topology"])].find(
    ({ elements, connections }) =>
      isList(elements) && (isList(connections) || "uid" in asObject(elements[0])),
  );
}

function readGraph(topology: JsonObject, notes: Notes): Graph {
  const elements = connectedElements(topology, notes);
  // A point-to-point line has no ROADM: it runs from one transceiver to another.
  const siteType = elements.some(({ type }) => type === "roadm") ? "roadm" : "transceiver";
  const ends = elements.filter(({ type }) => type === siteType);
  checkCount("sites", ends.length, '"elements"');
  const links: LinkRecord[] = [];
  const deadEnds: string[] = [];
  const passed = new Set<Element>();
  for (const source of ends) {
    for (const first of source.next) {
      const { last, line } = follow(first, passed);
      if (last.type === siteType) links.push(toLink(source, line, last, notes));
      else if (line.some(isFibre)) deadEnds.push(quoted(first.uid));
    }
  }
  if (deadEnds.length > 0) {
    notes.warnings.push(
      `Left out ${counted(deadEnds.length, "line")} with no site at the far end, from ${listed(deadEnds)}.`,
    );
  }
  return {
    name: asText(topology.network_name),
    sites: ends.map(toSite),
    links,
    directions: "oneWay",
  };
}

function connectedElements(topology: JsonObject, notes: Notes): Element[] {
  const byUid = new Map<string | undefined, Element>();
  asList(topology.elements).forEach((item, index) => {
    const json = asObject(item);
    const place = `element ${index + 1}`;
    const [uid, type] = [asText(json.uid), asText(json.type)?.toLowerCase()];
    if (!uid || !type)
      notes.problem(place, 'it needs both a "uid" and a "type". Add what is missing.');
    else if (byUid.has(uid))
      notes.problem(place, `the uid ${quoted(uid)} is used twice. Rename one.`);
    else byUid.set(uid, { uid, type, place, json, next: new Set() });
  });
  asList(topology.connections).forEach((item, index) => {
    const [from, to] = ["from_node", "to_node"].map((key) => {
      const uid = asText(asObject(item)[key]);
      if (byUid.has(uid)) return byUid.get(uid);
      const message = `its "${key}", ${quoted(uid ?? "")}, is the uid of no element. Correct it.`;
      notes.problem(`connection ${index + 1}`, message);
      return undefined;
    });
    if (from && to) from.next.add(to);
  });
  return [...byUid.values()];
}

const isFibre = ({ type }: Element): boolean => type.endsWith("fiber");

/** The fibres, amplifiers and splices from `first` on, and the element at which they stop. */
function follow(first: Element, passed: Set<Element>): { line: Element[]; last: Element } {
  const line: Element[] = [];
  let last = first;
  while (last.type !== "roadm" && last.type !== "transceiver") {
    if (passed.has(last) || last.next.size > 1) {
      const message = `lines fork or merge at ${quoted(last.uid)}, which only a Roadm can do. Correct its connections.`;
      throw InputError.at(last.place, message);
    }
    passed.add(last);
    line.push(last);
    if (last.next.size === 0) break;
    [last] = last.next;
  }
  return { line, last };
}

function toSite({ uid, place, json }: Element): SiteRecord {
  const metadata = asObject(json.metadata);
  const { city, latitude, longitude } = asObject(metadata.location ?? metadata);
  return { place, id: uid, name: asText(city), attributes: { latitude, longitude } };
}

function toLink(
  source: Element,
  line: readonly Element[],
  target: Element,
  notes: Notes,
): LinkRecord {
  const fibres = line.filter(isFibre);
  const kilometres = fibres.reduce((sum, fibre) => sum + lengthOf(fibre, notes), 0);
  return {
    place: (line.at(0) ?? source).place,
    attributes: {},
    source: source.uid,
    target: target.uid,
    length: fibres.length > 0 ? kilometres : undefined,
  };
}

function lengthOf({ json, uid, place }: Element, notes: Notes): number {
  const params = asObject(json.params);
  const length = parseDecimal(asText(params.length) ?? "");
  const unit = kilometresIn(asText(params.length_units) ?? "km");
  if (length !== undefined && length >= 0 && unit !== undefined) return length * unit;
  notes.problem(place, `the fibre ${quoted(uid)} needs a "length" of 0 or more, in "km" or "m".`);
  return 0;
}
