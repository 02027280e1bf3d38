/** Latitudes and longitudes as people write them: -2.35, 48,85, 48°51'24"N, N 48 51.4, 2.35 W. */

export type Axis = "lat" | "lon";

export interface Angle {
  readonly degrees: number;
  /** Known where a compass letter is written. */
  readonly axis?: Axis;
}

const LONGEST_ANGLE = 60;
const COMPASS = "north|south|east|west|[nsew]";
const PART = "\\d+(?:\\.\\d*)?";
const ANGLE = new RegExp(
  `^(${COMPASS})? ?([+-])? ?((?:${PART}|\\.\\d+)(?:e[+-]?\\d+)?)` +
    `(?:(?: ?(?:°|deg|d|:) ?| )(?:(${PART})(?:(?: ?['m:] ?| )(?:(${PART}) ?"?)?)?)?)? ?(${COMPASS})?$`,
);

export function parseAngle(text: string): Angle | undefined {
  if (text.length > LONGEST_ANGLE) return undefined;
  const match = ANGLE.exec(tidied(text));
  if (!match) return undefined;
  const [, before, sign, degrees, minutes, seconds, after] = match;
  // Only the last part may have a fraction.
  if ((minutes && degrees.includes(".")) || (seconds && minutes.includes("."))) return undefined;
  const compass = (before ?? after)?.[0];
  if ((before && after) || Number(minutes) >= 60 || Number(seconds) > 60) return undefined;
  if (sign === "-" && (compass === "n" || compass === "e")) return undefined;
  const size = Number(degrees) + Number(minutes ?? 0) / 60 + Number(seconds ?? 0) / 3600;
  if (!Number.isFinite(size)) return undefined;
  const negative = sign === "-" || compass === "s" || compass === "w";
  const axis = compass === undefined ? undefined : "ns".includes(compass) ? "lat" : "lon";
  return { degrees: negative ? 0 - size : size, axis };
}

/** O is oeste or ouest, but Ost too, so only the language of a heading tells which way it points. L is leste. */
export function withCompassO(text: string, heading: string): string {
  const letter = /l(?:a|ä|ae)nge|lengte/i.test(heading)
    ? "E"
    : /longitud/i.test(heading)
      ? "W"
      : "O";
  return text
    .replace(/^o(?![a-z])|(?<![a-z])o$/i, letter)
    .replace(/\b(?:oeste|ouest|ovest)\b/i, "W")
    .replace(/(?<![a-z])l(?:este)?$/i, "E");
}

/** Two angles in one text, in the order written: "48.85, 2.35" or "48°51'N 2°21'E". */
export function parseAnglePair(text: string): [Angle, Angle] | undefined {
  if (text.length > 2 * LONGEST_ANGLE) return undefined;
  const inner = text.trim().replace(/^[([](.*)[)\]]$/, "$1");
  for (const separator of [/[;/]/, /,\s/, /(?<=[ns]),?\s*(?=\d)/i, /\s(?=[ew])/i, /\s+/, /,/]) {
    const halves = inner.split(separator);
    if (halves.length !== 2) continue;
    const [first, second] = halves.map(parseAngle);
    if (first && second) return [first, second];
  }
  return undefined;
}

/** No angle reaches a thousand, so a comma can only be a decimal mark. */
function tidied(text: string): string {
  return text
    .toLowerCase()
    .replace(/,/g, ".")
    .replace(/[º˚]/g, "°")
    .replace(/[′’‘´`]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/[−–]/g, "-")
    .replace(/(?<=\d)-(?=\d)/g, " ")
    .normalize("NFKC")
    .replace(/\s+/g, " ")
    .trim();
}
