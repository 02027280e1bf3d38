/** One number or angle as it is typed into a field, a cell or an option: its value, or what to write instead. */
import { type Axis, parseAngle, parseAnglePair } from "./degrees";
import { scaled, splitScale } from "./money";
import {
  type DecimalMark,
  isCurrency,
  kilometresIn,
  markShownBy,
  parseQuantity,
  type Quantity,
} from "./numbers";

export interface Range {
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
  /** It may be written with a currency. */
  readonly money?: boolean;
  /** It may be written as 500k or 2.5 million. */
  readonly scalable?: boolean;
}

export interface NumberRule extends Range {
  /** It may be written with this. Other lengths are converted to "km". */
  readonly unit?: string;
  /** The decimal mark of a number such as 1,500, where something outside the text tells. */
  readonly mark?: DecimalMark;
}

export interface Refusal {
  readonly problem: string;
  /** The text is two numbers, and the rule allows both. */
  readonly isAmbiguous?: boolean;
}

export type Reading = { readonly value: number; readonly currency?: string } | Refusal;

/** In full, and so that it reads back: 1.125 could be 1125, and 1.1250 cannot. */
export function writtenNumber(value: number): string {
  const text = String(value);
  return markShownBy(text) === "either" ? `${text}0` : text;
}

/** "1,500" is 1500 to some and 1.5 to others, so it is refused unless only one of them will do. */
export function readNumber(typed: string, rule: NumberRule = {}): Reading {
  const whole = withoutOwnUnit(typed.trim(), rule.unit);
  const { figure: text = whole, scale = 1, currency } = (rule.scalable && splitScale(whole)) || {};
  function readWith(mark: DecimalMark): Reading {
    const read = parseQuantity(text, mark);
    return judged(read && { value: scaled(read.value, scale), unit: read.unit ?? currency }, rule);
  }
  const shown = markShownBy(text) ?? ".";
  if (shown !== "either") return readWith(shown);
  if (rule.mark) return readWith(rule.mark);

  const [large, small] = text.includes(",")
    ? [readWith("."), readWith(",")]
    : [readWith(","), readWith(".")];
  // Nobody writes a count or a price with three decimals.
  const isPrice = scale === 1 && isCurrency(parseQuantity(text, ".")?.unit ?? "");
  if (rule.integer || isPrice) return large;
  if ("problem" in large) return small;
  if ("problem" in small) return large;
  const ways = [large, small].map(({ value }) => writtenNumber(value));
  return { problem: `Write ${ways.join(" or ")}.`, isAmbiguous: true };
}

/** For the units that `parseQuantity` does not know, such as s and %. */
function withoutOwnUnit(text: string, unit: string | undefined): string {
  if (!unit || isCurrency(unit) || !text.endsWith(unit)) return text;
  return text.slice(0, -unit.length).trim();
}

function judged(quantity: Quantity | undefined, rule: NumberRule): Reading {
  if (!quantity) return { problem: "Enter a number." };
  const { unit } = quantity;
  const currency = unit && rule.money && isCurrency(unit) ? unit : undefined;
  const scale = !unit || currency ? 1 : rule.unit === "km" ? kilometresIn(unit) : undefined;
  if (scale === undefined) return { problem: `Write the number without "${unit}".` };

  const value = quantity.value * scale;
  const { min = -Infinity, max = Infinity, integer } = rule;
  if (integer && !Number.isInteger(value)) return { problem: "Enter a whole number." };
  if (value < min) return { problem: `Enter ${min.toLocaleString("en")} or more.` };
  if (value > max) return { problem: `Enter ${max.toLocaleString("en")} or less.` };
  return { value, currency };
}

const AXES = {
  lat: { name: "latitude", most: 90, example: "48.85 or 48°51'N" },
  lon: { name: "longitude", most: 180, example: "2.35 or 2°21'E" },
};

export function readDegrees(text: string, axis: Axis): Reading {
  const { name, most, example } = AXES[axis];
  const angle = parseAngle(text);
  if (!angle) return { problem: `Write a ${name} as ${example}.` };
  if (angle.axis && angle.axis !== axis) {
    return { problem: `By its compass letter, that is a ${AXES[angle.axis].name}.` };
  }
  if (Math.abs(angle.degrees) > most)
    return { problem: `Enter a ${name} from -${most} to ${most}.` };
  return { value: angle.degrees };
}

/** The halves of a whole position in one text, each to be read: latitude and longitude, or x and y. */
export function splitPosition(text: string, isGeographic: boolean): [string, string] | undefined {
  if (!isGeographic) {
    const halves = text.split(/; ?|, |\t/);
    return halves.length === 2 ? [halves[0], halves[1]] : undefined;
  }
  const angles = parseAngle(text) ? undefined : parseAnglePair(text);
  if (!angles) return undefined;
  const [north, east] = angles[0].axis === "lon" ? angles.toReversed() : angles;
  return [String(north.degrees), String(east.degrees)];
}
