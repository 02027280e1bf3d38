import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { linkLines } from "../../src/picture/link-lines";
import { placeSites } from "../../src/picture/placement";
import { DRAWING_SPAN, projectionOf, toDrawing, toPosition } from "../../src/picture/projection";
import { networkOf } from "./support";

describe("projection", () => {
  it("gives a position back as it was", () => {
    const degrees = (most: number) =>
      fc.integer({ min: -most * 1e4, max: most * 1e4 }).map((n) => n / 1e4);
    const place = fc.tuple(degrees(179), degrees(84));
    const kind = fc.constantFrom("plane" as const, "geographic" as const);
    fc.assert(
      fc.property(kind, place, place, place, (coordinates, a, b, [x, y]) => {
        const projection = projectionOf(networkOf(coordinates, { a, b }));
        const back = toPosition(projection, toDrawing(projection, { x, y }));
        expect(back.x).toBeCloseTo(x, 6);
        expect(back.y).toBeCloseTo(y, 6);
      }),
      { seed: 7 },
    );
  });

  it("draws y upward, and fits the longer side", () => {
    const network = networkOf("plane", { low: [0, 0], high: [1, 4] });
    expect([...placeSites(network, projectionOf(network)).values()]).toEqual([
      { x: -125, y: DRAWING_SPAN / 2 },
      { x: 125, y: -DRAWING_SPAN / 2 },
    ]);
  });

  it("keeps a network across the antimeridian in one piece, west on the left", () => {
    const network = networkOf("geographic", { suva: [178, -18], apia: [-172, -14] }, "suva-apia");
    const projection = projectionOf(network);
    const [suva, apia] = placeSites(network, projection).values();
    expect([suva.x, apia.x]).toEqual([-500, 500]);
    expect(linkLines(projection, suva, apia)).toEqual([[suva, apia]]);
  });

  it("cuts the globe where no link crosses, though another gap is wider", () => {
    const places = { a: [0, 0], b: [110, 0], c: [-100, 0] } as Record<string, [number, number]>;
    const network = networkOf("geographic", places, "b-c c-a");
    const points = placeSites(network, projectionOf(network));
    expect([...points].sort(([, p], [, q]) => p.x - q.x).map(([id]) => id)).toEqual([
      "b",
      "c",
      "a",
    ]);
  });

  it("takes a link off one edge of the map and in at the other", () => {
    const world = { coordinates: "geographic", centre: { x: 0, y: 0 }, scale: 1 } as const;
    expect(linkLines(world, { x: 170, y: 0 }, { x: -150, y: 40 })).toEqual([
      [
        { x: 170, y: 0 },
        { x: 180, y: 10 },
      ],
      [
        { x: -180, y: 10 },
        { x: -150, y: 40 },
      ],
    ]);
  });

  it("follows a route, from and to the sites as they are drawn", () => {
    const plane = { coordinates: "plane", centre: { x: 0, y: 0 }, scale: 2 } as const;
    const route = [
      { x: 0, y: 0 },
      { x: 1, y: 3 },
      { x: 5, y: 0 },
    ];
    const [from, to] = [
      { x: 1, y: 1 },
      { x: 10, y: 0 },
    ];
    expect(linkLines(plane, from, to, route)).toEqual([[from, { x: 2, y: -6 }, to]]);
  });

  it("fans out sites at one place, and draws the poles", () => {
    const network = networkOf("geographic", { a: [0, 90], b: [0, 90], c: [0, 90], d: [0, -90] });
    const points = [...placeSites(network, projectionOf(network)).values()];
    const gaps = points.flatMap((p, i) =>
      points.slice(0, i).map((q) => Math.hypot(p.x - q.x, p.y - q.y)),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(10);
    expect(Math.max(...gaps)).toBeLessThan(1.1 * DRAWING_SPAN);
  });
});
