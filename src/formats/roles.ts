/** What each of some files is likely meant as. The command is told by its options, and the app guesses. */
import { InputError } from "../network/input-error";
import { LIMITS } from "../network/limits";
import type { SourceFile } from "./draft";
import { isMapFile, mapLayer } from "./maps/map-files";
import { Source } from "./source";
import { linkFieldOf, siteFieldOf } from "./tables/fields";
import { readRates } from "./tables/rates";

export type Role = "network" | "corridors" | "rates";

/** An operator's map has a line or two for each site, and a street layer has dozens. */
const LINES_A_SITE = 8;
const LARGEST_RATES_BYTES = 100_000;

/** A file that cannot be read as anything else is left to the network's readers, which say what is wrong. */
async function orNone<Value>(read: () => Value | Promise<Value>): Promise<Value | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** How many lines a map has, if it has no sites and its lines name no ends. */
async function bareLines(source: Source): Promise<number> {
  if (!isMapFile(source)) return 0;
  const { features } = await mapLayer(source, "background", "plane");
  const fields = Object.keys(features.at(0)?.attributes ?? {}).map(linkFieldOf);
  const lines = features.reduce((sum, feature) => sum + feature.lines.length, 0);
  const points = features.filter((feature) => feature.points.length > 0).length;
  return LINES_A_SITE * points > lines || (fields.includes("source") && fields.includes("target"))
    ? 0
    : lines;
}

function isRates(source: Source): boolean {
  if (source.bytes.length > LARGEST_RATES_BYTES || isMapFile(source)) return false;
  const { attribute } = readRates(source);
  return !siteFieldOf(attribute) && !linkFieldOf(attribute);
}

/** `sitesWith` tells how many sites there would be with some of the files. */
export async function likelyRoles(
  files: readonly SourceFile[],
  sitesWith: (files: readonly SourceFile[]) => Promise<number>,
): Promise<Role[]> {
  const found: { file: SourceFile; lines: number; role: Role }[] = [];
  for (const file of files) {
    const source = await orNone(() => new Source(file));
    const lines = (source && (await orNone(() => bareLines(source)))) ?? 0;
    found.push({
      file,
      lines,
      role: source && (await orNone(() => isRates(source))) ? "rates" : "network",
    });
  }
  if (found.every(({ lines }) => lines === 0)) return found.map(({ role }) => role);
  const sites = await sitesWith(
    found.filter(({ lines, role }) => lines === 0 && role === "network").map(({ file }) => file),
  );
  return found.map(({ lines, role }) =>
    lines >= (sites > 0 ? Math.min(LINES_A_SITE * sites, LIMITS.sites) : LIMITS.sites)
      ? "corridors"
      : role,
  );
}
