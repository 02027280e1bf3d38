/** A map layer as a network: points are sites and lines are links. */
import { groupBy } from "../../network/collections";
import type { Draft } from "../draft";
import { type LooseLink, readLinks } from "../graphs/link-attributes";
import { warnOfMetres } from "../graphs/length-scale";
import { type LinkRecord, Notes, type SiteRecord } from "../graphs/records";
import { readSites } from "../graphs/site-attributes";
import { asText } from "../syntax/json";
import { checkCount } from "../syntax/size-limits";
import { linkFieldOf, siteFieldOf } from "../tables/fields";
import type { TableChoices } from "../tables/mapping";
import { counted, listed } from "../../text/words";
import { joinLines } from "./join-lines";
import type { Feature, Layer, Line } from "./layer";
import { chained } from "./lines";

export function layerDraft(
  layer: Layer,
  choices: TableChoices,
  directions: Draft["directions"] = "undirected",
): Draft {
  const notes = new Notes(choices.decimalMark);
  notes.warnings.push(...layer.warnings);
  const byKind = groupBy(layer.features, kindOf);
  const [points, lines, others] = (["site", "link", "other"] as const).map(
    (kind) => byKind.get(kind) ?? [],
  );
  checkCount("sites", points.length, points.at(-1)?.place ?? "");
  checkCount("links", lines.length, lines.at(-1)?.place ?? "");
  for (const { place } of layer.features.filter(({ damaged }) => damaged)) {
    notes.problem(
      place,
      "its coordinates are not pairs of numbers, or too few for a line. Draw it again.",
    );
  }
  if (others.length > 0) {
    const places = listed(others.map(({ place }) => place));
    notes.warnings.push(
      `Left out ${counted(others.length, "feature")}, being neither one point nor a line: ${places}.`,
    );
  }
  const { sites } = readSites(points.map(toSiteRecord), notes);
  const { links, currency } = readLinks(withNamesAsIds(lines), notes);
  const drawn = alongTheirLines(links, lines, notes);
  const joined = joinLines(sites, drawn, layer.coordinates, notes);
  warnOfMetres({ coordinates: layer.coordinates, ...joined }, notes);
  const { warnings, problems } = notes;
  const { name, coordinates } = layer;
  return {
    name,
    coordinates,
    currency: currency ?? layer.currency,
    ...joined,
    directions,
    warnings,
    problems,
  };
}

function kindOf(feature: Feature): "site" | "link" | "other" {
  const { damaged, kind, points, lines, areas, attributes } = feature;
  if (kind) return kind;
  if (lines.length > 0) return "link";
  if (points.length === 1) return "site";
  if (points.length > 1 || areas.length > 0) return "other";
  // With no shape at all, it may still be a site without a position, or a link to one.
  const filled = Object.keys(attributes).filter((key) => asText(attributes[key]) !== undefined);
  const linkFields = filled.map(linkFieldOf);
  if (linkFields.includes("source") && linkFields.includes("target")) return "link";
  // A damaged point stays a site, so that its links are not reported as well.
  if (damaged) return "site";
  return filled.map(siteFieldOf).some((field) => field === "id" || field === "name")
    ? "site"
    : "other";
}

function toSiteRecord({ place, attributes, id, name, points }: Feature): SiteRecord {
  return { place, attributes, fallbackId: id, name, position: points.at(0) };
}

/** A line's name is a better id than a number, unless others have it too. */
function withNamesAsIds(lines: readonly Feature[]): LinkRecord[] {
  const nameOf = ({ name, attributes }: Feature): string | undefined =>
    name ?? asText(attributes.name);
  const namesakes = groupBy(lines, nameOf);
  return lines.map((line) => {
    const name = namesakes.get(nameOf(line))?.length === 1 ? nameOf(line) : undefined;
    return { place: line.place, attributes: line.attributes, fallbackId: line.id ?? name };
  });
}

/** A feature in several pieces is one link if it names its ends, and otherwise one for each piece. */
function alongTheirLines(
  links: readonly LooseLink[],
  features: readonly Feature[],
  notes: Notes,
): LooseLink[] {
  const split: string[] = [];
  const drawn = links.flatMap((link, index) => {
    const pieces: Line[] = chained(features[index].lines);
    if (pieces.length === 0) return link;
    if (pieces.length === 1 || (link.source && link.target))
      return { ...link, route: pieces.flat() };
    if (link.cost !== undefined || link.length !== undefined) {
      const cause = `it has one cost or length for ${pieces.length} lines that do not meet`;
      notes.problem(link.place, `${cause}. Split it, or give it a source and a target.`);
    }
    split.push(link.place);
    return pieces.map((route, at) => ({
      ...link,
      id: link.id && `${link.id} (${at + 1})`,
      source: undefined,
      target: undefined,
      route,
    }));
  });
  if (split.length > 0) {
    notes.warnings.push(
      `Made a link of each separate line in ${counted(split.length, "feature")}: ${listed(split)}.`,
    );
  }
  return drawn;
}
