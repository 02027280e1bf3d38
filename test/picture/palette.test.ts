import { describe, expect, it } from "vitest";
import type { LinkPaint } from "../../src/picture/overlay";
import { linkStyle, siteStyle, SURFACES } from "../../src/picture/palette";

const series = Array.from({ length: 20 }, (_, index) => ({ series: index }));
const SEEN_TOGETHER: LinkPaint[][] = [
  ["candidate", "required", "existing", "forbidden", "built"],
  ["built", "highlighted", "failed", "faded"],
  ["shared", "onlyFirst", "onlySecond"],
  series.slice(0, 5),
];

/** As WCAG defines it. */
function contrast(...colours: string[]): number {
  const [lighter, darker] = colours
    .map((colour) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, channel) => {
        const value = parseInt(colour.slice(1 + 2 * channel, 3 + 2 * channel), 16) / 255;
        return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
      }, 0.05),
    )
    .sort((a, b) => b - a);
  return lighter / darker;
}

describe.each(["light", "dark"] as const)("the %s palette", (theme) => {
  it("tells apart without colour the paints that are seen together", () => {
    for (const paints of SEEN_TOGETHER) {
      const looks = paints.map((paint) =>
        JSON.stringify({ ...linkStyle(paint, theme), colour: "" }),
      );
      expect(new Set(looks).size).toBe(paints.length);
    }
    const shapes = (["plain", "failed", "cutOff", "unreached"] as const).map(
      (paint) => siteStyle(paint, theme).shape,
    );
    expect(new Set(shapes).size).toBe(4);
  });

  it("has a look of its own for each of 20 paths", () => {
    expect(new Set(series.map((paint) => JSON.stringify(linkStyle(paint, theme)))).size).toBe(20);
  });

  it("stands out from land, sea and paper", () => {
    const { land, sea, paper, mutedText } = SURFACES[theme];
    for (const ground of [land, sea, paper]) {
      expect(contrast(mutedText, ground)).toBeGreaterThan(4.5);
      for (const paint of [...SEEN_TOGETHER.flat(), ...series]) {
        expect(
          contrast(linkStyle(paint, theme).colour, ground),
          JSON.stringify(paint),
        ).toBeGreaterThan(3);
      }
    }
  });
});
