import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { failureCount, remainsOf, whatIf } from "../../src/analysis";
import {
  failureSets,
  NO_FAILURES,
  partedPairs,
  SEEDED,
  sketch,
  smallestCuts,
  topologies,
} from "./support";

describe("whatIf", () => {
  it("gives the protection that enumeration finds in what is left", () => {
    fc.assert(
      fc.property(topologies(5, 8), fc.nat(), (topology, pick) => {
        const singles = [...failureSets(topology, 1)];
        const failures = singles[pick % singles.length];
        const { cutOff, protection, nextCut } = whatIf(topology, failures);
        expect(cutOff.length > 0).toBe(partedPairs(topology, failures).length > 0);

        const failedSites = [...failures.failedSites, ...cutOff];
        const largest = remainsOf(topology, { ...failures, failedSites });
        const [smallest] = smallestCuts(largest);
        expect(protection).toBe(smallest ? failureCount(smallest) - 1 : null);
        if (nextCut) expect(partedPairs(largest, nextCut)).not.toEqual([]);
      }),
      SEEDED,
    );
  });

  it("says who is cut off and which links are down", () => {
    const ring = sketch("a-b:duct b-c c-d:duct d-e e-f f-a");
    expect(whatIf(ring, { ...NO_FAILURES, failedGroups: ["duct"] })).toMatchObject({
      cutOff: ["b", "c"],
      downLinks: ["a-b", "c-d"],
      protection: 0,
    });
  });

  it("reports every unknown id together", () => {
    const failures = { failedSites: ["x"], failedLinks: ["a-b"], failedGroups: ["duct"] };
    expect(() => whatIf(sketch("a-b"), failures)).toThrow(
      'site x: There is no such site to fail. Name one by its id, such as "a" or "b".\n' +
        "risk group duct: There is no such risk group to fail. The network has none.",
    );
  });
});
