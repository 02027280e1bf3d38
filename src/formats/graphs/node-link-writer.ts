import { readableJson } from "../../network/readable-json";
import { pairKey } from "../assembly/directions";
import type { Writer, WriterInput } from "../format";
import { asCoordinates } from "./positions";
import {
  linkAttributes,
  networkAttributes,
  positionAttributes,
  siteAttributes,
} from "./written-attributes";

export const nodeLinkWriter: Writer = {
  id: "node-link",
  label: "Node-link JSON",
  extension: ".nodelink.json",
  mediaType: "application/json",
  lacks: ["TSPLIB weights"],
  write,
};

function write(input: WriterInput): string {
  const { network } = input;
  return readableJson({
    directed: false,
    // Without this NetworkX keeps only the last of parallel links.
    multigraph: new Set(network.links.map(pairKey)).size < network.links.length,
    graph: networkAttributes(input),
    nodes: network.sites.map((site) => ({
      id: site.id,
      ...siteAttributes(site),
      ...positionAttributes(site, network),
      pos: site.position && asCoordinates(site.position),
    })),
    links: network.links.map((link) => ({
      id: link.id,
      source: link.source,
      target: link.target,
      ...linkAttributes(link),
      geometry: link.route && { type: "LineString", coordinates: link.route.map(asCoordinates) },
    })),
  });
}
