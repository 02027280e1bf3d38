/** A layer of polygons as zones, each with the factor that its attributes give. */
import { InputError, type InputProblem } from "../../network/input-error";
import type { Factor, Position, Zone, Network } from "../../network/model";
import { wrapped } from "../../network/terrain/areas";
import { shapeFault } from "../../network/terrain/problems";
import { isOnGlobe, type Priceable } from "../../network/terrain/rules";
import { readFactor } from "../../network/terrain/words";
import { boxAround, overlap } from "../../picture/geometry";
import { counted, listed, quoted } from "../../text/words";
import type { SourceFile } from "../draft";
import { Source } from "../source";
import { asText } from "../syntax/json";
import type { Feature, Line } from "./layer";
import { mapLayer } from "./map-files";

export interface ReadZones {
  readonly zones: readonly Zone[];
  readonly warnings: readonly string[];
}

interface ZoneOptions {
  readonly encoding?: string;
  /** For a polygon that states no factor. Without this, such a polygon is an error. */
  readonly defaultFactor?: Factor;
}

/** In degrees. An edge that spans more was meant to cross the antimeridian. */
const WIDEST_EDGE = 270;

function attributeOf({ attributes }: Feature, name: string): unknown {
  const key = Object.keys(attributes).find((each) => each.trim().toLowerCase() === name);
  return key === undefined ? undefined : attributes[key];
}

/** A zone's edges go the short way round, so one that a file draws the long way gets corners on it. */
const withShortEdges = (ring: Line): Position[] =>
  ring.flatMap((from, at) => {
    const to = ring[(at + 1) % ring.length];
    const span = Math.abs(to.x - from.x);
    if (span < 180 || (span > WIDEST_EDGE && wrapped(span) !== 0)) return from;
    return [0, 1 / 3, 2 / 3].map((share) => ({
      x: from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
    }));
  });

function liesApart(zones: readonly Zone[], { sites }: Network): boolean {
  const positions = sites.flatMap(({ position }) => position ?? []);
  return (
    positions.length > 0 &&
    !overlap(boxAround(zones.flatMap(({ areas }) => areas.flat(2))), boxAround(positions))
  );
}

async function zonesIn(
  file: SourceFile,
  plan: Priceable,
  { encoding, defaultFactor }: ZoneOptions,
): Promise<ReadZones> {
  const isGlobe = isOnGlobe(plan);
  const layer = await mapLayer(
    new Source(file, encoding),
    "background",
    isGlobe ? "geographic" : "plane",
  );
  const problems: InputProblem[] = [];
  const [unpriced, shapeless]: string[][] = [[], []];
  const zones = layer.features.flatMap((feature): Zone | [] => {
    const { place } = feature;
    const refuse = (message: string): [] => {
      problems.push({ place: `${file.name}, ${place}`, message });
      return [];
    };
    if (feature.hasDamagedArea) return refuse("its outline is damaged. Draw it again.");
    if (feature.areas.length === 0) {
      shapeless.push(place);
      return [];
    }
    const fault = shapeFault(feature.areas, isGlobe);
    if (fault) return refuse(fault);
    const given = attributeOf(feature, "factor");
    const text = asText(given);
    if (text === undefined) unpriced.push(place);
    const reading = readFactor(
      text ?? String(defaultFactor),
      typeof given === "number" ? "." : undefined,
    );
    if ("problem" in reading) {
      const cause =
        text === undefined ? 'it has no attribute "factor"' : `its factor is ${quoted(text)}`;
      return refuse(`${cause}. ${reading.problem}`);
    }
    const name =
      feature.name ??
      asText(attributeOf(feature, "name")) ??
      feature.id ??
      `${file.name.split(/[\\/]/).at(-1)}, ${place}`;
    const areas = isGlobe ? feature.areas.map((rings) => rings.map(withShortEdges)) : feature.areas;
    return { name, factor: reading.value, areas };
  });
  if (problems.length > 0) throw new InputError(problems);
  if (zones.length === 0)
    throw InputError.at(file.name, "there are no polygons in it. Is it the right file?");
  const notes = [
    ...layer.warnings,
    !isGlobe &&
      liesApart(zones, plan.network) &&
      "Its zones lie away from all the sites. Is it in the network's coordinates?",
    shapeless.length > 0 &&
      `Only polygons are zones. Left out ${counted(shapeless.length, "other feature")}: ${listed(shapeless)}.`,
    unpriced.length > 0 && `Taken as ${defaultFactor} for want of a factor: ${listed(unpriced)}.`,
  ];
  return {
    zones,
    warnings: notes.filter((note) => note !== false).map((note) => `${file.name}: ${note}`),
  };
}

export async function readZones(
  files: readonly SourceFile[],
  plan: Priceable,
  options: ZoneOptions = {},
): Promise<ReadZones> {
  const read: ReadZones[] = [];
  for (const file of files) read.push(await zonesIn(file, plan, options));
  return {
    zones: read.flatMap(({ zones }) => zones),
    warnings: read.flatMap(({ warnings }) => warnings),
  };
}
