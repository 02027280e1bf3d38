/** The Open Fibre Data Standard: a package or one network in JSON, or its nodes and spans in GeoJSON or tables. */
import { groupBy } from "../../network/collections";
import { geodesicKm } from "../../network/geodesic";
import { InputError } from "../../network/input-error";
import { parseNumber } from "../../text/numbers";
import { counted, listed, quoted } from "../../text/words";
import type { Draft } from "../draft";
import type { ReadChoices, Reader } from "../format";
import { looksLikeMetres } from "../graphs/length-scale";
import { directionsOf, isTrue } from "../graphs/records";
import type { Source } from "../source";
import { inFile } from "../syntax/in-file";
import {
  asList,
  asObject,
  asText,
  isList,
  isObject,
  jsonOf,
  type JsonObject,
} from "../syntax/json";
import { dialectOf, readDelimited } from "../tables/delimited";
import { featuresIn, geojsonLayer, shapesOf } from "./geojson-layer";
import { readJoined } from "./join-layers";
import type { Feature, Layer } from "./layer";
import { layerDraft } from "./layer-draft";
import { endsOf } from "./lines";
import { isOfdsHeader, ofdsLayerOf } from "./sheet-layers";

export const ofdsReader: Reader = {
  id: "ofds",
  label: "Open Fibre Data Standard",
  extensions: [],
  recognises(source) {
    if (isTable(source)) return true;
    const json = jsonOf(source);
    const { network, start } = asObject(asObject(featuresIn(json)?.at(0)).properties);
    return isObject(network) || isObject(start) || networksIn(json) !== undefined;
  },
  read: (source, choices) => readJoined([source], layerOf, (layer) => ofdsDraft(layer, choices)),
  readTogether: (sources, choices) =>
    readJoined(sources, layerOf, (layer) => ofdsDraft(layer, choices)),
};

const isTable = ({ head }: Source): boolean =>
  !/^[[{<]/.test(head) && isOfdsHeader(head.split("\n", 1)[0].split(/"?[,;\t]"?|"/));

function networksIn(json: unknown): JsonObject[] | undefined {
  const { networks, spans, links } = asObject(json);
  if (isList(networks)) return networks.map(asObject);
  // A network of nodes alone is known by its pointer to the standard's schema.
  const isNetwork = isList(spans) || asObject(asList(links).at(0)).rel === "describedby";
  return isNetwork ? [asObject(json)] : undefined;
}

/** The JSON is put in the GeoJSON's shape, where each feature says which network it is in. */
function layerOf(source: Source): Layer {
  if (isTable(source)) {
    const { delimiter } = dialectOf(source.head);
    return inFile(source.name, () => ofdsLayerOf([readDelimited(source.text, delimiter)]));
  }
  const networks = networksIn(jsonOf(source));
  if (!networks) return geojsonLayer(source);
  const features = networks.flatMap(({ id, name, links, nodes, spans }, index) => {
    const network = { id: id ?? index, name, links };
    const within = networks.length > 1 ? `network ${index + 1}, ` : "";
    return [
      ...asList(nodes).map((node, at) =>
        toFeature(node, "site", network, `${within}node ${at + 1}`),
      ),
      ...asList(spans).map((span, at) =>
        toFeature(span, "link", network, `${within}span ${at + 1}`),
      ),
    ];
  });
  if (features.length === 0) {
    const message =
      "its nodes and spans are not in the file, and none is fetched. Open them as GeoJSON.";
    throw InputError.at(source.name, message);
  }
  return { coordinates: "geographic", features, warnings: [] };
}

function toFeature(item: unknown, kind: "site" | "link", network: unknown, place: string): Feature {
  const { location, route, ...attributes } = asObject(item);
  return { place, kind, attributes: { ...attributes, network }, ...shapesOf(location ?? route) };
}

const networkOf = ({ attributes }: Feature): JsonObject => asObject(attributes.network);

const fibreLengthOf = ({ attributes }: Feature): number | undefined =>
  parseNumber(asText(attributes.fibreLength) ?? "");

const isSpan = ({ kind, lines, attributes }: Feature): boolean =>
  kind
    ? kind === "link"
    : lines.length > 0 || attributes.featureType === "span" || "start" in attributes;

export function ofdsDraft(layer: Layer, choices: ReadChoices): Draft {
  const networks = [
    ...groupBy(layer.features, (feature) => asText(networkOf(feature).id)).values(),
  ];
  const names = networks.map(
    ([first], index) => asText(networkOf(first).name) ?? `Network ${index + 1}`,
  );
  const warnings = [...layer.warnings];
  if (networks.length > 1) {
    warnings.push(
      `Read ${counted(networks.length, "network")} side by side, with each one's number before its ids: ${listed(names.map(quoted))}.`,
    );
  }
  const features = networks.flatMap((members, index) =>
    plainFeatures(members, networks.length > 1 ? `${index + 1}/` : "", warnings),
  );
  const spans = features.filter(isSpan);
  const directed = spans.filter(({ attributes }) => isTrue(attributes.directed));
  const name = networks.length === 1 ? asText(networkOf(networks[0][0]).name) : undefined;
  return layerDraft(
    { ...layer, name, features, warnings },
    choices,
    directionsOf(directed.length, spans.length),
  );
}

/** One network's nodes and spans, with ids that no other network has and lengths in kilometres. */
function plainFeatures(members: readonly Feature[], prefix: string, warnings: string[]): Feature[] {
  const idOf = (value: unknown): string | undefined => {
    const id = asText(isObject(value) ? value.id : value);
    return id && prefix + id;
  };
  const allSpans = members.filter(isSpan);
  const listedNodes = members.filter((member) => !isSpan(member));
  const allNodes = [...listedNodes, ...nodesWithin(allSpans, listedNodes)];
  const { nodes, spans } = withoutDecommissioned(allNodes, allSpans, warnings);
  const unitsPerKm = unitsPerKilometre(spans, nodes, warnings);
  return [
    ...nodes.map((node): Feature => ({
      ...node,
      kind: "site",
      attributes: { ...node.attributes, id: idOf(node.attributes.id) },
    })),
    ...spans.map((span): Feature => {
      const { id, start, end, status, fibreLength, ...rest } = span.attributes;
      const length = fibreLengthOf(span);
      const attributes = {
        ...rest,
        id: idOf(id),
        source: idOf(start ?? rest.source),
        target: idOf(end ?? rest.target),
        // In this standard, an inactive span is one that is built but not yet lit.
        status: status === "inactive" ? "built" : status,
        length: length !== undefined ? length / unitsPerKm : (fibreLength ?? rest.length),
      };
      return { ...span, kind: "link", attributes };
    }),
  ];
}

/** A node that is gone would have to be connected. It stays only if a span in use still ends there. */
function withoutDecommissioned(
  nodes: readonly Feature[],
  spans: readonly Feature[],
  warnings: string[],
): Record<"nodes" | "spans", readonly Feature[]> {
  const isGone = ({ attributes }: Feature): boolean => attributes.status === "decommissioned";
  const idOf = ({ attributes }: Feature): string | undefined => asText(attributes.id);
  const endIds = ({ attributes: { start, end } }: Feature): (string | undefined)[] =>
    [start, end].map((node) => asText(asObject(node).id ?? node));
  const inUse = new Set(spans.filter((span) => !isGone(span)).flatMap(endIds));
  const gone = nodes.filter((node) => isGone(node) && idOf(node) && !inUse.has(idOf(node)));
  if (gone.length === 0) return { nodes, spans };
  const names = gone.map((node) => quoted(asText(node.attributes.name) ?? idOf(node) ?? ""));
  warnings.push(
    `Left out ${counted(gone.length, "decommissioned node")}, with the spans that ended there: ${listed(names)}.`,
  );
  const ids = new Set(gone.map(idOf));
  return {
    nodes: nodes.filter((node) => !ids.has(idOf(node))),
    spans: spans.filter((span) => !endIds(span).some((id) => ids.has(id))),
  };
}

/** In GeoJSON a span holds a copy of each end's node, so the file of spans is a network by itself. */
function nodesWithin(spans: readonly Feature[], known: readonly Feature[]): Feature[] {
  const seen = new Set(known.map(({ attributes }) => asText(attributes.id)));
  return spans.flatMap(({ attributes: { start, end, network }, place }) =>
    [start, end].filter(isObject).flatMap((node) => {
      const id = asText(node.id);
      if (id === undefined || seen.has(id)) return [];
      seen.add(id);
      return toFeature(node, "site", network, place);
    }),
  );
}

/** From version 0.3 the standard says kilometres. A network names its version in the link to its schema. */
function saysKilometres(span: Feature): boolean {
  const schema = asList(networkOf(span).links).map((link) => asText(asObject(link).href));
  const [, major, minor] = /(\d+)__(\d+)__\d+/.exec(schema.join()) ?? [];
  return Number(major) > 0 || Number(minor) >= 3;
}

/** Before 0.3, fibreLength had no unit and an example in metres. Publishers use both. */
function unitsPerKilometre(
  spans: readonly Feature[],
  nodes: readonly Feature[],
  warnings: string[],
): number {
  const measured = spans.filter((span) => fibreLengthOf(span) !== undefined);
  if (measured.length === 0) return 1;
  const positions = new Map(
    nodes.map(({ attributes, points }) => [asText(attributes.id), points.at(0)]),
  );
  let [stated, straight] = [0, 0];
  for (const span of measured) {
    const {
      lines,
      attributes: { start, end },
    } = span;
    const [from, to] =
      lines.length > 0
        ? endsOf(lines.flat())
        : [start, end].map((node) => positions.get(asText(asObject(node).id ?? node)));
    if (!from || !to) continue;
    stated += fibreLengthOf(span) ?? 0;
    straight += geodesicKm(from, to);
  }
  const byStandard = straight === 0 && saysKilometres(measured[0]);
  const inMetres = !byStandard && looksLikeMetres(stated, straight);
  const withoutPositions = byStandard ? "as the standard says" : "as in the standard's example";
  const evidence = straight > 0 ? "which fits the positions" : withoutPositions;
  warnings.push(
    `Read the fibreLength of ${counted(measured.length, "span")} in ${inMetres ? "metres" : "kilometres"}, ${evidence}.`,
  );
  return inMetres ? 1000 : 1;
}
