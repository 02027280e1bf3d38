import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  designTopology,
  type Downtime,
  downtimeText,
  isClose,
  ninesText,
  pairDowntime,
  siteDowntimes,
  type Topology,
} from "../../src/analysis";
import { chancesOf } from "../../src/analysis/availability/chances";
import { diagramOf } from "../../src/analysis/availability/diagram";
import { lossesIn } from "../../src/analysis/availability/losses";
import { stepsOf } from "../../src/analysis/availability/steps";
import { graphOf } from "../../src/analysis/indexed-graph";
import { projectOf } from "../../src/network/project";
import { circulant, SEEDED, sketch, topologies } from "./support";

const figure = fc.option(fc.constantFrom(0, 0.5, 0.9, 0.999, 0.999999, 1), {
  nil: undefined,
  freq: 2,
});
const figures = (length: number) => fc.array(figure, { minLength: length, maxLength: length });

const frail: fc.Arbitrary<Topology> = fc
  .tuple(
    topologies(5, 7),
    figures(5),
    figures(7),
    figures(3),
    fc.nat(2),
    fc.constantFrom(0, 3, 20_000),
  )
  .map(([topology, ofSites, ofLinks, ofGroups, hubs, cutRate]) => ({
    ...topology,
    sites: topology.sites.map((site, at) => ({
      ...site,
      availability: ofSites[at],
      hub: at > 0 && at <= hubs,
    })),
    links: topology.links.map((link, at) => ({ ...link, availability: ofLinks[at] })),
    outages: {
      cutRate,
      repairHours: 9,
      groups: ofGroups.flatMap((availability, at) =>
        availability === undefined ? [] : { name: "xyz"[at], availability },
      ),
    },
  }));

/** The definition: each site's chance of reaching no goal, summed over every state of every part. */
function overAllStates({ sites, links, outages }: Topology, goals: string[], perfect?: string) {
  const ratioOf = (km = 0): number =>
    (outages!.cutRate! * (km / 1000) * outages!.repairHours!) / 8760;
  const parts = [
    ...sites.map(({ id, availability = 1 }) => ({ id, down: 1 - availability })),
    ...links.map(({ id, availability, length }) => ({
      id,
      down: availability === undefined ? ratioOf(length) / (1 + ratioOf(length)) : 1 - availability,
    })),
    ...outages!.groups!.map(({ name, availability }) => ({ id: name, down: 1 - availability })),
  ].filter(({ id, down }) => down > 0 && id !== perfect);
  const lost = new Map(sites.map(({ id }) => [id, 0]));
  for (let state = 0; state < 2 ** parts.length; state++) {
    const chance = parts.reduce(
      (all, { down }, at) => all * ((state >> at) & 1 ? down : 1 - down),
      1,
    );
    const failed = new Set(parts.filter((_, at) => (state >> at) & 1).map(({ id }) => id));
    const up = links.filter(({ id, source, target, riskGroups = [] }) =>
      [id, source, target, ...riskGroups].every((part) => !failed.has(part)),
    );
    const reached = new Set(goals.filter((id) => !failed.has(id)));
    for (const site of reached) {
      for (const { source, target } of up)
        if (source === site || target === site) reached.add(source).add(target);
    }
    for (const [id, sum] of lost) if (!reached.has(id)) lost.set(id, sum + chance);
  }
  return lost;
}

const goalsOf = ({ sites }: Topology, to: string | null): string[] =>
  to === null ? sites.filter(({ hub }) => hub).map(({ id }) => id) : [to];

function expectToHold({ least, most }: Downtime, truth: number): void {
  expect(least).toBeLessThanOrEqual(truth * (1 + 1e-11));
  expect(most).toBeGreaterThanOrEqual(truth * (1 - 1e-11));
}

describe("against the sum over all states", () => {
  it("holds every site's downtime within 1%, however narrow the first diagram", () => {
    fc.assert(
      fc.property(frail, fc.constantFrom(1, 2, 1000), (topology, breadth) => {
        fc.pre(topology.sites.some(({ paths }) => paths !== 0));
        const { to, sites, unreached } = siteDowntimes(topology, null, breadth);
        const truth = overAllStates(topology, goalsOf(topology, to));
        for (const id of unreached) expect(truth.get(id)).toBeCloseTo(1, 12);
        for (const each of sites) {
          expectToHold(each, truth.get(each.site)!);
          expect(isClose(each)).toBe(true);
          if (breadth === 1000) expect(each.least).toBe(each.most);
        }
      }),
      SEEDED,
    );
  });

  it("gives a true interval from a diagram that has given up most of its states", () => {
    let doubtful = 0;
    fc.assert(
      fc.property(frail, fc.integer({ min: 1, max: 3 }), (topology, breadth) => {
        const diagram = diagramOf(stepsOf(graphOf(topology), chancesOf(topology), [1]), breadth);
        const [low, high] = [lossesIn(diagram, 0).cutOff, lossesIn(diagram, 1).cutOff];
        [...overAllStates(topology, ["s1"]).values()].forEach((truth, site) =>
          expectToHold({ least: low.get(site)!, most: high.get(site)! }, truth),
        );
        doubtful += Number(diagram.doubt > 0);
      }),
      SEEDED,
    );
    expect(doubtful).toBeGreaterThan(SEEDED.numRuns / 3);
  });

  it("gives a pair's downtime, and what each cause would save", () => {
    fc.assert(
      fc.property(frail, fc.boolean(), (topology, toHubs) => {
        const to = toHubs && topology.sites[1].hub ? null : "s1";
        const found = pairDowntime(topology, "s0", to, 1000);
        const truthWith = (perfect?: string): number =>
          overAllStates(topology, goalsOf(topology, to), perfect).get("s0")!;
        const truth = truthWith();
        expectToHold(found, truth);
        expect(found.least).toBe(found.most);
        for (const { share, failedSites, failedLinks, failedGroups } of found.causes.slice(0, 3)) {
          const [id] = [...failedSites, ...failedLinks, ...failedGroups];
          expect(share).toBeCloseTo(1 - truthWith(id) / truth, 6);
        }
      }),
      { ...SEEDED, numRuns: 120 },
    );
  });
});

it("agrees with the closed form on a long ring, and puts the far side first", () => {
  const ring = circulant(200, [1], 2, "node");
  const links = ring.links.map((link) => ({ ...link, availability: 0.9999 }));
  const [worst] = siteDowntimes({ ...ring, links }, "s0").sites;
  expect(worst.site).toBe("s100");
  expectToHold(worst, (1 - 0.9999 ** 100) ** 2);
  expect(isClose(worst)).toBe(true);
});

it("blames a spur before the ring that it hangs from", () => {
  const topology = { ...sketch("a-b=100 b-c=100 c-a=100 c-d=10"), outages: { cutRate: 3 } };
  const { causes } = pairDowntime(topology, "d", "a");
  expect(causes.map(({ failedLinks }) => failedLinks)).toEqual([["c-d"]]);
});

it("refuses a cut rate for a link of unknown length", () => {
  const topology = { ...sketch("a-b=1 b-c"), outages: { cutRate: 3 } };
  expect(() => siteDowntimes(topology)).toThrow("the link b – c has none");
});

it("takes a link's availability from today's plan, not from an earlier result", () => {
  const { sites, links } = sketch("a-b=1");
  const stating = (availability?: number) => [{ ...links[0], availability }];
  const downtimeWith = (today?: number): number => {
    const { plan } = projectOf({ coordinates: "plane", sites, links: stating(today) });
    return pairDowntime(designTopology(plan, stating(0.5)), "a", "b").most;
  };
  expect([downtimeWith(0.75), downtimeWith()]).toEqual([0.25, 0]);
});

it.each([
  [1 - 0.9999, 1 - 0.9999, "52.6 min", "99.9900%, 4 nines"],
  [0.00010001, 0.00010001, "52.6 min", "99.989%, 3 nines"],
  [1e-6, 1e-5, "0.526 to 5.26 min", "at least 99.99900%, 5 nines"],
  [1e-14, 1e-14, "under 0.001 min", "12 nines or more"],
  [0, 0, "0 min", "100%"],
  [1, 1, "525,600 min", "0%"],
])("words a downtime of %d to %d", (least, most, minutes, nines) => {
  expect([downtimeText({ least, most }), ninesText({ least, most })]).toEqual([minutes, nines]);
});
