import fc from "fast-check";
import { expect, it } from "vitest";
import { pairFigures, type Topology } from "../../src/analysis";
import type { Link } from "../../src/network/model";
import type { Failures } from "../../src/network/result";
import {
  failureSets,
  needOf,
  NO_FAILURES,
  SEEDED,
  sketch,
  survivingLinks,
  topologies,
} from "./support";

/** By Bellman and Ford, from s0 to the nearest goal. */
function distance(
  topology: Topology,
  failures: Failures,
  goals: string[],
  weigh: (link: Link, entered: string) => number,
): number {
  const known = new Map([["s0", 0]]);
  const to = (id: string): number => known.get(id) ?? Infinity;
  for (const link of topology.sites.flatMap(() => survivingLinks(topology, failures))) {
    known.set(link.target, Math.min(to(link.target), to(link.source) + weigh(link, link.target)));
    known.set(link.source, Math.min(to(link.source), to(link.target) + weigh(link, link.source)));
  }
  return Math.min(...goals.map(to));
}

it("agrees with trying every set of failures, between two sites and to the hubs", () => {
  fc.assert(
    fc.property(topologies(5, 10), fc.nat(2), (plain, hubCount) => {
      const sites = plain.sites.map((site, at) => ({ ...site, hub: at > 0 && at <= hubCount }));
      const topology = { ...plain, sites };
      const hubs = sites.filter(({ hub }) => hub).map(({ id }) => id);
      const [ends, goals] = hubCount > 0 ? [["s0"], hubs] : [["s0", "s1"], ["s1"]];
      const paths = Math.min(...ends.map((id) => needOf(topology, id)));
      const counted = Array.from({ length: paths }, (_, size) => [...failureSets(topology, size)])
        .flat()
        .filter(
          ({ failedSites }) =>
            !failedSites.includes("s0") && goals.some((id) => !failedSites.includes(id)),
        );
      const worst = (sets: Failures[], weigh: (link: Link, entered: string) => number) => {
        const most = Math.max(
          ...[NO_FAILURES, ...sets].map((each) => distance(topology, each, goals, weigh)),
        );
        return most < Infinity ? most : null;
      };
      const byLength = (link: Link): number => link.length!;
      const byHops = (_: Link, id: string): number =>
        Number(hubs.includes(id) || needOf(topology, id) > 0);
      expect(pairFigures(topology, ["s0", hubCount > 0 ? null : "s1"])).toMatchObject({
        length: worst([], byLength),
        hops: worst([], byHops),
        failedLength: worst(counted, byLength),
        failedHops: worst(counted, byHops),
        downtime: null,
      });
    }),
    SEEDED,
  );
});

it("leaves out a failure that was accepted as unavoidable", () => {
  const spur = sketch("a-b=1 b-c=1 c-a=1 c-d=5", 2, "edge");
  const unavoidable = [{ ...NO_FAILURES, failedLinks: ["c-d"], cutOff: [["d"]] }];
  expect(pairFigures(spur, ["a", "d"]).failedLength).toBeNull();
  expect(pairFigures({ ...spur, unavoidable }, ["a", "d"]).failedLength).toBe(7);
});
