import { describe, expect, it } from "vitest";
import { audit, describeCut, listCuts, listedTopology } from "../../src/analysis";
import { projectOf } from "../../src/network/project";
import { sketch } from "./support";

describe("audit", () => {
  it("looks at the listed links that are not forbidden, measured from their sites", () => {
    const { plan } = projectOf({
      coordinates: "plane",
      sites: [
        { id: "a", name: "Ash", position: { x: 0, y: 0 } },
        { id: "b", name: "Birch", position: { x: 3, y: 0 } },
        { id: "c", name: "Cedar", position: { x: 3, y: 4 } },
      ],
      links: [
        ...sketch("a-b b-c").links,
        { id: "x", source: "a", target: "c", status: "forbidden" },
      ],
    });
    const topology = listedTopology(plan);
    const result = audit(topology);
    expect(result).toMatchObject({
      meetsRequirement: false,
      edgeConnectivity: 1,
      metrics: { length: 7 },
      singlePoints: { count: 3 },
    });
    expect(listCuts(result.singlePoints).map((cut) => describeCut(topology, cut))).toContain(
      "Losing link Ash – Birch cuts off Ash.",
    );
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });

  it.each([0, 1])("has nothing against %i sites without links", (size) => {
    const { sites, requirement } = sketch("a-b");
    expect(audit({ sites: sites.slice(0, size), links: [], requirement })).toMatchObject({
      meetsRequirement: true,
      criticalCuts: { count: 0, complete: true },
      worstDetour: { byHops: null },
    });
  });
});
