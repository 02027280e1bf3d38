import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { overlap } from "../../src/picture/geometry";
import { placeLabels, shortened, textWidth } from "../../src/picture/labels";

const request = (x: number, y: number, id = "a") => ({
  id,
  at: { x, y },
  radius: 4,
  width: 50,
  height: 12,
});

describe("placeLabels", () => {
  it("lets no label cover another label or a mark, or leave the bounds", () => {
    const bounds = { left: -100, top: -100, right: 100, bottom: 100 };
    const coordinate = fc.integer({ min: -100, max: 100 });
    fc.assert(
      fc.property(
        fc.array(fc.tuple(coordinate, coordinate), { maxLength: 40, size: "max" }),
        (points) => {
          const requests = points.map(([x, y], index) => request(x, y, String(index)));
          const boxes = [...placeLabels(requests, bounds).values()];
          const marks = points.map(([x, y]) => ({
            left: x - 4,
            top: y - 4,
            right: x + 4,
            bottom: y + 4,
          }));
          for (const box of boxes) {
            expect([...boxes, ...marks].filter((other) => overlap(box, other))).toEqual([box]);
            expect(Math.max(...Object.values(box).map(Math.abs))).toBeLessThanOrEqual(100);
          }
        },
      ),
      { seed: 3 },
    );
  });

  it("goes right of its mark, unless a line runs there", () => {
    expect(placeLabels([request(0, 0)]).get("a")!.left).toBeGreaterThan(0);
    const line = [
      { x: 0, y: 0 },
      { x: 90, y: 0 },
    ];
    expect(placeLabels([request(0, 0)], undefined, [line]).get("a")!.right).toBeLessThan(0);
  });
});

it("shortens only what does not fit", () => {
  expect(shortened("Lyon", 12, 60)).toBe("Lyon");
  const short = shortened("Llanfairpwllgwyngyll exchange", 12, 60);
  expect(short).toMatch(/^Llanf.*…$/);
  expect(textWidth(short, 12)).toBeLessThanOrEqual(60);
});
