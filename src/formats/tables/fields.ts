/** What a column's heading, or an attribute's name, means. */
import { LINK_AMOUNTS, SITE_AMOUNTS } from "../../network/fields";
import { moneyUnitIn } from "../../text/money";
import { kilometresIn } from "../../text/numbers";
import { bySynonym, wordsOf } from "../text/words";

export const SITE_HEADINGS = [
  ...["id", "name", "lat", "lon", "latLon", "x", "y"],
  ...SITE_AMOUNTS,
  "hub",
  "estimated",
] as const;
export const LINK_HEADINGS = [
  ...["source", "target", "id", ...LINK_AMOUNTS, "status", "riskGroups", "route"],
  ...["sourceName", "targetName", "sourceLat", "sourceLon", "targetLat", "targetLon"],
  ...["sourceX", "sourceY", "targetX", "targetY"],
] as const;

export type SiteField = (typeof SITE_HEADINGS)[number];
export type LinkField = (typeof LINK_HEADINGS)[number];
export type Field = SiteField | LinkField;

export const FIELD_LABELS: Readonly<Record<Field, string>> = {
  id: "Id",
  name: "Name",
  lat: "Latitude",
  lon: "Longitude",
  latLon: "Latitude and longitude",
  x: "X",
  y: "Y",
  paths: "Paths",
  maxLinks: "Max links",
  weight: "Weight",
  hub: "Hub",
  availability: "Availability",
  estimated: "Position estimated",
  source: "Source",
  target: "Target",
  cost: "Cost",
  length: "Length",
  status: "Status",
  riskGroups: "Risk groups",
  route: "Route",
  sourceName: "Source name",
  targetName: "Target name",
  sourceLat: "Source latitude",
  sourceLon: "Source longitude",
  targetLat: "Target latitude",
  targetLon: "Target longitude",
  sourceX: "Source X",
  sourceY: "Source Y",
  targetX: "Target X",
  targetY: "Target Y",
};

const LONGEST_HEADING = 80;
const SITE_WORDS = "site node pop city town location station office vertex";
const POSITIONS = {
  lat: "lat latitude latitud breite breitengrad",
  lon: "lon lng long longitude longitud laengengrad langengrad",
};
const ENDS = {
  source: "source from a src origin start begin u 1 end1 near von de origine origen desde quelle",
  target: `target to z b dst dest destination tgt end sink v 2 end2 far nach bis vers destino hasta ziel`,
};

/** Every way to join a word of each list, in either order. */
function joined(these: string, those: string): string {
  const pairs = (first: string): string[] =>
    those.split(" ").flatMap((second) => [first + second, second + first]);
  return these.split(" ").flatMap(pairs).join(" ");
}

/** "From", "A end", "Site A". */
const endWords = (end: string): string =>
  `${end.replace(/ \d/, "")} ${joined(end, `${SITE_WORDS} end side point ne device endpoint endsite endnode endne enddevice endlocation`)}`;

/** Within a field, an earlier synonym is the better one, where a table has several. */
const SITE_SYNONYMS: Record<SiteField, string> = {
  id: `id ${joined(SITE_WORDS, "id code")} identifier code clli uid key site node pop vertex`,
  name: `name ${joined(SITE_WORDS, "name")} label city town location station office place nom nombre ville stadt ort standort ciudad`,
  lat: `${POSITIONS.lat} ${joined(POSITIONS.lat, `${SITE_WORDS} gps y`)}`,
  lon: `${POSITIONS.lon} ${joined(POSITIONS.lon, `${SITE_WORDS} gps x`)}`,
  latLon: `latlon latlng latlong latitudelongitude coordinates coords gps gpscoordinates wkt geometry geom`,
  x: `x easting ${joined("x", "coord coordinate pos position point")}`,
  y: `y northing ${joined("y", "coord coordinate pos position point")}`,
  paths: "paths disjointpaths requiredpaths pathsrequired pathsneeded minpaths k",
  maxLinks: "maxlinks maximumlinks linklimit portlimit maxports maxdegree",
  availability: "availability siteavailability uptime",
  weight: "weight siteweight",
  hub: "hub ishub role siterole",
  estimated: "estimated positionestimated estimatedposition",
};

const LINK_SYNONYMS: Record<LinkField, string> = {
  source: `${joined(endWords(ENDS.source), "id code")} ${endWords(ENDS.source)}`,
  target: `${joined(endWords(ENDS.target), "id code")} ${endWords(ENDS.target)}`,
  sourceName: `${joined(endWords(ENDS.source), "name")} name1`,
  targetName: `${joined(endWords(ENDS.target), "name")} name2`,
  id: `id ${joined("link edge span circuit segment", "id code")} link edge span`,
  cost: `cost price ${joined("cost price", "link build total construction estimated")} costs capex amount kosten preis cout prix coste costo precio custo weight`,
  length: `length distance km ${joined("length distance km", "link route fibre fiber cable span")} dist len kilometres kilometers miles lange laenge entfernung longueur distancia`,
  availability: "availability linkavailability uptime",
  status: "status linkstatus statut",
  riskGroups: `riskgroups riskgroup srlg srlgs srlgid srlgids srg sharedrisk sharedriskgroup sharedriskgroups sharedrisklinkgroup sharedrisklinkgroups`,
  route: "route wkt routewkt geometry geom",
  sourceLat: joined(`${ENDS.source} aend sitea nodea`, POSITIONS.lat),
  sourceLon: joined(`${ENDS.source} aend sitea nodea`, POSITIONS.lon),
  targetLat: joined(`${ENDS.target} zend bend sitez siteb nodez nodeb`, POSITIONS.lat),
  targetLon: joined(`${ENDS.target} zend bend sitez siteb nodez nodeb`, POSITIONS.lon),
  sourceX: "sourcex fromx",
  sourceY: "sourcey fromy",
  targetX: "targetx tox",
  targetY: "targety toy",
};

export interface Meaning<F extends Field = Field> {
  readonly field: F;
  /** The lower, the likelier that a column so headed is the one meant. */
  readonly rank: number;
}

/** The words that may follow a field's name, as in "Cost in USD" or "lat_deg". */
function isQualifier(field: Field, word: string): boolean {
  if (field === "cost") {
    const { currency, scale } = moneyUnitIn(word);
    return word === "in" || currency !== undefined || scale > 1;
  }
  if (field === "length" || field === "x" || field === "y") {
    return word === "in" || kilometresIn(word) !== undefined;
  }
  return (
    /lat|lon/i.test(field) && /^(?:in|deg|degrees|dd|dms|dec|decimal|wgs|84|wgs84)$/.test(word)
  );
}

/** A price for each kilometre is not a link's cost. */
export const isRate = (heading: string): boolean =>
  /(?:\/|(?<![a-z])(?:per|pro|par|por))[ _]?(?:km|kilomet|mi(?:le)?\b|m(?:et(?:re|er))?\b)/i.test(
    heading,
  );

function meaningFinder<F extends Field>(
  synonyms: Record<F, string>,
): (heading: string) => Meaning<F> | undefined {
  const meanings = new Map(
    [...bySynonym(synonyms)].map(([word, field], rank) => [word, { field, rank }]),
  );
  const withoutQualifiers = (words: readonly string[]): Meaning<F> | undefined => {
    for (let length = words.length; length > 0; length--) {
      const meaning = meanings.get(words.slice(0, length).join(""));
      const rest = words.slice(length);
      if (meaning && rest.every((word) => isQualifier(meaning.field, word))) return meaning;
    }
    return undefined;
  };
  return (heading) => {
    if (heading.length > LONGEST_HEADING || isRate(heading)) return undefined;
    const spaced = heading.replace(/(?<=[a-z])(?=[A-Z])/g, " ");
    return (
      withoutQualifiers(wordsOf(spaced)) ??
      withoutQualifiers(wordsOf(spaced.replace(/[([].*?[)\]]/gs, " ")))
    );
  };
}

export const siteMeaningOf = meaningFinder(SITE_SYNONYMS);
export const linkMeaningOf = meaningFinder(LINK_SYNONYMS);

export const siteFieldOf = (heading: string): SiteField | undefined =>
  siteMeaningOf(heading)?.field;
export const linkFieldOf = (heading: string): LinkField | undefined =>
  linkMeaningOf(heading)?.field;
