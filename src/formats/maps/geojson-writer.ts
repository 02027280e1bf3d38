import type { Link, Network } from "../../network/model";
import { readableJson } from "../../network/readable-json";
import type { Writer, WriterInput } from "../format";
import { asCoordinates } from "../graphs/positions";
import {
  linkAttributes,
  networkAttributes,
  siteAttributes,
  type Written,
} from "../graphs/written-attributes";
import { riskGroupsText } from "../text/words";
import { drawnLine, cutAtAntimeridian } from "./lines";

export const geojsonWriter: Writer = {
  id: "geojson",
  label: "GeoJSON",
  extension: ".geojson",
  mediaType: "application/geo+json",
  lacks: ["TSPLIB weights"],
  write,
};

const feature = (properties: Written, geometry: object | null): object => ({
  properties,
  geometry,
});

function write(input: WriterInput): string {
  const { network } = input;
  const points = network.sites.map((site) =>
    feature(
      { id: site.id, ...siteAttributes(site) },
      site.position ? { type: "Point", coordinates: asCoordinates(site.position) } : null,
    ),
  );
  const lines = network.links.map((link) => {
    const { id, source, target } = link;
    // A Shapefile has no lists, so GDAL could not convert one.
    const risk_groups = link.riskGroups && riskGroupsText(link.riskGroups);
    return feature(
      { id, source, target, ...linkAttributes(link), risk_groups },
      geometryOf(link, network),
    );
  });
  return readableJson({
    type: "FeatureCollection",
    ...networkAttributes(input),
    // GeoJSON has no way of its own to say that its coordinates are not degrees.
    plane: network.coordinates === "plane" || undefined,
    // A site and a link may share an id, so features are numbered.
    features: [...points, ...lines].map((each, at) => ({ type: "Feature", id: at + 1, ...each })),
  });
}

function geometryOf(link: Link, network: Network): object | null {
  const line = drawnLine(link, network);
  if (!line) return null;
  const parts = network.coordinates === "geographic" ? cutAtAntimeridian(line) : [line];
  const coordinates = parts.map((part) => part.map(asCoordinates));
  return parts.length > 1
    ? { type: "MultiLineString", coordinates }
    : { type: "LineString", coordinates: coordinates[0] };
}
