/** A map layer as a network: points are sites and lines are links. */
import { shareOf } from "../../ground/split-link";
import { routeLength, surfaceOf } from "../../ground/surface";
import { groupBy } from "../../network/collections";
import { counted, listed } from "../../text/words";
import type { Draft, LooseLink } from "../draft";
import type { ReadChoices } from "../format";
import { readLinks } from "../graphs/link-attributes";
import { type LinkRecord, Notes, type SiteRecord } from "../graphs/records";
import { readSites } from "../graphs/site-attributes";
import { withoutNullIsland } from "../null-island";
import { asText } from "../syntax/json";
import { checkCount } from "../syntax/size-limits";
import { linkFieldOf, siteFieldOf } from "../tables/fields";
import { withoutDegreeLengths } from "./degree-lengths";
import type { Feature, Layer, Line } from "./layer";
import { chained } from "./lines";
import { namedEnds } from "./named-ends";
import { tidiedPins } from "./pins";
import { toleranceOf } from "./tolerance";

export function layerDraft(
  layer: Layer,
  choices: ReadChoices,
  directions: Draft["directions"] = "undirected",
): Draft {
  const notes = new Notes(choices);
  notes.warnings.push(...layer.warnings);
  const byKind = groupBy(layer.features, kindOf);
  const [points, lines, others] = (["site", "link", "other"] as const).map(
    (kind) => byKind.get(kind) ?? [],
  );
  checkCount("sites", points.length, points.at(-1)?.place ?? "");
  checkCount("links", lines.length, lines.at(-1)?.place ?? "");
  noteDamage(layer.features, notes);
  if (others.length > 0) {
    const places = listed(others.map(({ place }) => place));
    notes.warnings.push(
      `Left out ${counted(others.length, "feature")}, being neither one point nor a line: ${places}.`,
    );
  }
  const { name, coordinates } = layer;
  const { links, currency } = readLinks(withNamesAsIds(lines), notes);
  const { warnings, problems } = notes;
  const drawn = withoutLoose(alongTheirLines(links, lines, coordinates, notes), notes);
  const pins = tidiedPins(
    points.map(toSiteRecord),
    {
      surface: surfaceOf(coordinates),
      tolerance: toleranceOf(coordinates, choices.snap),
      areIdsUsed: drawn.some(({ source, target }) => source ?? target),
      isDrawing: drawn.some(({ source, target }) => !(source && target)),
    },
    warnings,
  );
  const { sites } = readSites(pins, notes);
  const isGlobe = coordinates === "geographic";
  return {
    name,
    coordinates,
    currency: currency ?? layer.currency,
    ...(sites.length === 0
      ? { mentionedSites: namedEnds(drawn) }
      : { sites: isGlobe ? withoutNullIsland(sites, warnings) : sites }),
    links: [],
    lines: isGlobe ? withoutDegreeLengths(drawn, warnings) : drawn,
    directions,
    warnings,
    problems,
  };
}

/** A stray click is no reason to refuse a map, but a map of nothing else is not one. */
function noteDamage(features: readonly Feature[], notes: Notes): void {
  const places = features.filter(({ damaged }) => damaged).map(({ place }) => place);
  const cause = "coordinates are not pairs of numbers, or too few for a line";
  if (features.every(({ points, lines }) => points.length + lines.length === 0)) {
    for (const place of places) notes.problem(place, `its ${cause}. Draw it again.`);
  } else if (places.length > 0) {
    notes.warnings.push(
      `Left out ${counted(places.length, "shape")} whose ${cause}: ${listed(places)}.`,
    );
  }
}

function withoutLoose(links: readonly LooseLink[], notes: Notes): LooseLink[] {
  const isTied = ({ route, source, target }: LooseLink): boolean =>
    Boolean(route ?? (source && target));
  const places = links.filter((link) => !isTied(link)).map(({ place }) => place);
  if (places.length > 0) {
    notes.warnings.push(
      `Left out ${counted(places.length, "link")} with neither a line nor a source and a target: ${listed(places)}.`,
    );
  }
  return links.filter(isTied);
}

function kindOf(feature: Feature): "site" | "link" | "other" | "stray" {
  const { damaged, kind, points, lines, areas, attributes } = feature;
  if (kind) return kind;
  if (lines.length > 0) return "link";
  if (points.length === 1) return "site";
  if (points.length > 1 || areas.length > 0) return "other";
  // With no shape at all, it may still be a site without a position, or a link to one.
  const filled = Object.keys(attributes).filter((key) => asText(attributes[key]) !== undefined);
  const linkFields = filled.map(linkFieldOf);
  if (linkFields.includes("source") && linkFields.includes("target")) return "link";
  // A damaged point stays a site, since links may name it.
  if (damaged) return damaged === "point" ? "site" : "stray";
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
  coordinates: Layer["coordinates"],
  notes: Notes,
): LooseLink[] {
  const split: string[] = [];
  const drawn = links.flatMap((link, index) => {
    const pieces: Line[] = chained(features[index].lines);
    if (pieces.length === 0) return link;
    if (pieces.length === 1 || (link.source && link.target))
      return { ...link, route: pieces.flat() };
    const lengths = pieces.map((piece) => routeLength(surfaceOf(coordinates), piece));
    const total = lengths.reduce((sum, length) => sum + length, 0);
    split.push(link.place);
    return pieces.map((route, at) => ({
      ...link,
      ...shareOf(link, lengths[at] / total || 0),
      id: link.id && `${link.id} (${at + 1})`,
      source: undefined,
      target: undefined,
      route,
    }));
  });
  if (split.length > 0) {
    notes.warnings.push(
      `Made a link of each separate line in ${counted(split.length, "feature")}, with its share of any cost and length:  ${listed(split)}.`,
    );
  }
  return drawn;
}
