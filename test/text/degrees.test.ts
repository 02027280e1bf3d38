import { expect, it } from "vitest";
import { parseAngle, parseAnglePair } from "../../src/text/degrees";

it.each([
  ["48°51'N", 48.85],
  ["48º 51′ 36″ S", -48.86],
  ["W 2 21,0", -2.35],
  ["-0°30'", -0.5],
  ["48:51:36", 48.86],
  ["2.35° East", 2.35],
  ["1e-7", 1e-7],
])("reads %s", (text, degrees) => expect(parseAngle(text)?.degrees).toBeCloseTo(degrees, 9));

it.each(["", "north", "48°61'", "N48S", "-48N", "48.85.1", "48.5 30"])(
  "takes %j for no angle",
  (text) => expect(parseAngle(text)).toBeUndefined(),
);

it.each(["48.5,2.5", "(48.5, 2.5)", "48,5; 2,5", "48,5 2,5", "48° 30' N 2° 30' E", "N48 30 E2 30"])(
  "splits %s",
  (text) => expect(parseAnglePair(text)?.map((angle) => angle.degrees)).toEqual([48.5, 2.5]),
);
