/** From a file's coordinate system to degrees of WGS 84. What cannot be placed for certain is refused. */
import proj4 from "proj4";
import { InputError } from "../network/input-error";
import type { Position } from "../network/model";
import { quoted } from "../text/words";
import { definitionOf, LIKE_WGS84, OLDER_DATUMS } from "./grids";

const WAY_OUT = "Export the layer in WGS 84 (EPSG:4326).";
/** What proj4 calls a datum for which it knows no shift, and so would apply none. */
const NO_DATUM = 5;
/** A millimetre, in degrees. Further digits only make the project larger. */
const GRID = 1e8;

const DATUM = /\bDATUM\s*\[\s*"([^"]*)"/i;
const OWN_CODE =
  /(?:\bID|AUTHORITY)\["EPSG", *"?(\d+)"?\]\s*\]\s*$|^(?:urn:ogc:def:crs:)?EPSG:(?:[\d.]*:)?(\d+)$/i;
const SOUTH_ORIENTATED = /Transverse_Mercator_South_Orientated/i;
const GEOGRAPHIC_CODE = /AUTHORITY\["EPSG", *"(\d+)"\]\s*\]\s*(?:,\s*PROJECTION|$)/i;

/**
 * `system` is well-known text or an EPSG name, and `place` is for messages. The answer is undefined for
 * a position that lies outside the system.
 */
export function toDegrees(
  system: string,
  place: string,
): (position: Position) => Position | undefined {
  // South Africa's grids count west and south, and proj4 knows only their mirror image.
  const sign = SOUTH_ORIENTATED.test(system) ? -1 : 1;
  if (sign > 0 && /\bAXIS\["[^"]*",\s*WEST/i.test(system))
    throw InputError.at(place, `its coordinates count westward, which is not read. ${WAY_OUT}`);
  const usual = system
    .trim()
    .replace(SOUTH_ORIENTATED, "Transverse_Mercator")
    .replace(/,\s*AXIS\["[^"]*",\s*(?:WEST|SOUTH)\]/gi, "")
    .replace(/(New_Zealand_Map_Grid.*)Longitude_Of_Origin/is, "$1Central_Meridian");
  const { forward } = proj4(projectionOf(usual, place), new proj4.Proj("WGS84"));
  return (position) => {
    if (!Number.isFinite(position.x + position.y)) return undefined;
    const [x, y] = forward([sign * position.x, sign * position.y]);
    const isOnGlobe = Math.abs(x) <= 360 && Math.abs(y) <= 90;
    return isOnGlobe
      ? { x: Math.round(x * GRID) / GRID, y: Math.round(y * GRID) / GRID }
      : undefined;
  };
}

function projectionOf(system: string, place: string): InstanceType<typeof proj4.Proj> {
  const name = quoted(/"([^"]*)"/.exec(system)?.[1] ?? system);
  const unknown = InputError.at(
    place,
    `its coordinate system, ${name}, is none that is known. ${WAY_OUT}`,
  );
  const parsed = (definition: string | undefined): InstanceType<typeof proj4.Proj> => {
    try {
      return new proj4.Proj(definition ?? "");
    } catch {
      throw unknown;
    }
  };
  const text = /^(?:COMPD_CS\["[^"]*",\s*)?((?:PROJCS|GEOGCS)\[.*?)(?:,\s*VERT_?CS\[.*)?$/is.exec(
    system,
  )?.[1];
  // proj4 misplaces some systems that are written in the newer form of the text, so those go by their code.
  if (!text)
    return parsed(
      definitionOf(Number(OWN_CODE.exec(system)?.findLast((code) => code !== undefined))),
    );

  const datum = DATUM.exec(text)?.[1] ?? "";
  const plain = datum
    .replace(/^D_/i, "")
    .replace(/[^\w+]|_/g, "")
    .toLowerCase();
  const older = OLDER_DATUMS.find(([pattern]) => pattern.test(plain))?.[1];
  if (!older && LIKE_WGS84.test(plain)) return parsed(text);
  const code = older ?? GEOGRAPHIC_CODE.exec(text)?.[1];
  const projection = parsed(text.replace(DATUM, `DATUM["EPSG_${code ?? 0}"`));
  if (projection.datum.datum_type !== NO_DATUM) return projection;
  throw InputError.at(
    place,
    `its datum, ${quoted(datum)}, is none that is known, and could put it hundreds of metres off. ${WAY_OUT}`,
  );
}
