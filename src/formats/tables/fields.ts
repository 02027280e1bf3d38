/** What a column's heading, or an attribute's name, means. */
import { bySynonym, wordsOf } from "../text/words";

export const SITE_FIELDS = [
  ...["id", "name", "lat", "lon", "latLon", "x", "y"],
  ...["paths", "maxLinks", "estimated"],
] as const;
export const LINK_FIELDS = [
  ...["source", "target", "id", "cost", "length", "status", "riskGroups", "route"],
  ...["sourceLat", "sourceLon", "targetLat", "targetLon"],
] as const;

export type SiteField = (typeof SITE_FIELDS)[number];
export type LinkField = (typeof LINK_FIELDS)[number];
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
  estimated: "Position estimated",
  source: "Source",
  target: "Target",
  cost: "Cost",
  length: "Length",
  status: "Status",
  riskGroups: "Risk groups",
  route: "Route",
  sourceLat: "Source latitude",
  sourceLon: "Source longitude",
  targetLat: "Target latitude",
  targetLon: "Target longitude",
};

const SITE_WORDS = "site node pop city town location station office vertex";
const POSITIONS = {
  lat: "lat latitude latitud breite breitengrad",
  lon: "lon lng long longitude longitud laengengrad langengrad",
};
const ENDS = {
  source:
    "source from a src origin start begin head u 1 end1 near von de origine origen desde quelle",
  target: `target to z b dst dest destination tgt end tail sink v 2 end2 far nach bis vers destino hasta ziel`,
};

/** Every way to join a word of each list, in either order. */
function joined(these: string, those: string): string {
  const pairs = (first: string): string[] =>
    those.split(" ").flatMap((second) => [first + second, second + first]);
  return these.split(" ").flatMap(pairs).join(" ");
}

function endSynonyms(end: string): string {
  const places = joined(end, `${SITE_WORDS} end side point endpoint`);
  const bare = end.replace(/ \d/, "");
  return `${bare} ${places} ${joined(`${bare} ${places}`, "id code name")}`;
}

/** Within a field, an earlier synonym is the better one, where a table has several. */
const SITE_SYNONYMS: Record<SiteField, string> = {
  id: `id ${joined(SITE_WORDS, "id code")} identifier code clli uid key site node pop vertex`,
  name: `name ${joined(SITE_WORDS, "name")} label city town location station office place nom nombre ville stadt ort standort ciudad`,
  lat: `${POSITIONS.lat} ${joined(POSITIONS.lat, `${SITE_WORDS} gps y`)}`,
  lon: `${POSITIONS.lon} ${joined(POSITIONS.lon, `${SITE_WORDS} gps x`)}`,
  latLon: `latlon latlng latlong latitudelongitude coordinates coords gps gpscoordinates`,
  x: `x easting ${joined("x", "coord coordinate pos position point")}`,
  y: `y northing ${joined("y", "coord coordinate pos position point")}`,
  paths: "paths disjointpaths requiredpaths pathsrequired pathsneeded minpaths k",
  maxLinks: "maxlinks maximumlinks linklimit portlimit maxports maxdegree ports",
  estimated: "estimated positionestimated estimatedposition",
};

const LINK_SYNONYMS: Record<LinkField, string> = {
  source: endSynonyms(ENDS.source),
  target: endSynonyms(ENDS.target),
  id: `id ${joined("link edge span circuit segment", "id code")} link edge span linkname`,
  cost: `cost price ${joined("cost price", "link build total construction estimated")} costs capex amount quote kosten preis cout prix coste costo precio custo weight`,
  length: `length distance km ${joined("length distance km", "link route fibre fiber cable span")} dist len kilometres kilometers miles lange laenge entfernung longueur distancia`,
  status: "status linkstatus statut",
  riskGroups: `riskgroups riskgroup srlg srlgs srlgid srlgids srg sharedrisk sharedriskgroup sharedriskgroups sharedrisklinkgroup sharedrisklinkgroups duct ducts conduit`,
  route: "wkt routewkt geometry geom",
  sourceLat: joined(`${ENDS.source} aend sitea nodea`, POSITIONS.lat),
  sourceLon: joined(`${ENDS.source} aend sitea nodea`, POSITIONS.lon),
  targetLat: joined(`${ENDS.target} zend bend sitez siteb nodez nodeb`, POSITIONS.lat),
  targetLon: joined(`${ENDS.target} zend bend sitez siteb nodez nodeb`, POSITIONS.lon),
};

const FIELDS = { sites: bySynonym(SITE_SYNONYMS), links: bySynonym(LINK_SYNONYMS) };

export const siteFieldOf = (heading: string): SiteField | undefined =>
  FIELDS.sites.get(wordsOf(heading).join(""));
export const linkFieldOf = (heading: string): LinkField | undefined =>
  FIELDS.links.get(wordsOf(heading).join(""));
