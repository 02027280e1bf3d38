import { describe, expect, it } from "vitest";
import type { Network } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import { sameProblem } from "../../src/network/same-problem";
import { withLayout } from "../../src/picture/layout";
import { circulant } from "../analysis/support";
import { networkOf } from "./support";

function distancesIn(network: Network) {
  const places = new Map(
    withLayout(network).sites.map((site) => [site.id, (site.position ?? site.drawnAt)!]),
  );
  return (a: string, b: string) =>
    Math.hypot(places.get(a)!.x - places.get(b)!.x, places.get(a)!.y - places.get(b)!.y);
}

const ringOf = (size: number): Network => ({
  coordinates: "plane",
  ...circulant(size, [1], 2, "node"),
});

describe("withLayout", () => {
  it("is the same every time, and leaves the problem as it was", () => {
    const ring = ringOf(12);
    expect(withLayout(ring)).toEqual(withLayout(ring));
    expect(sameProblem(projectOf(ring).plan, projectOf(withLayout(ring)).plan)).toBe(true);
    expect(withLayout(ring).sites.some((site) => site.position)).toBe(false);
  });

  it.each([24, 1000])("opens a ring of %i into a circle", (size) => {
    const distance = distancesIn(ringOf(size));
    for (let site = 0; site < size / 2; site++) {
      expect(distance(`s${site}`, `s${site + size / 2}`)).toBeGreaterThan(850);
    }
  });

  it("follows a file's table of weights", () => {
    const weights = { kind: "matrix", siteIds: ["a", "b", "c"], lowerTriangle: [3, 5, 4] } as const;
    const distance = distancesIn({ ...networkOf("plane", { a: null, b: null, c: null }), weights });
    expect(distance("a", "b") / distance("a", "c")).toBeCloseTo(3 / 5, 1);
    expect(distance("b", "c") / distance("a", "c")).toBeCloseTo(4 / 5, 1);
  });

  it("puts a site beside its neighbour, and keeps lone sites apart", () => {
    const places = { near: null, lone: null, other: null };
    const distance = distancesIn(
      networkOf("plane", { a: [0, 0], b: [100, 0], ...places }, "near-b"),
    );
    expect(distance("near", "b")).toBeGreaterThan(1);
    expect(distance("near", "b")).toBeLessThan(10);
    expect(distance("lone", "other")).toBeGreaterThan(1);
  });
});
