import fc from "fast-check";
import type { Link, LinkStatus, Plan } from "../../src/network/model";
import { planOf } from "../network/plans";
import { offeredLinks } from "./definition";

/** Every subset of them is tried. */
const MOST_OPTIONAL_LINKS = 11;

const sometimes = <T>(value: fc.Arbitrary<T>, oneIn: number) =>
  fc.oneof(
    { arbitrary: fc.constant(undefined), weight: oneIn - 1 },
    { arbitrary: value, weight: 1 },
  );

const between = (min: number, max: number) => fc.integer({ min, max });

const site = (tiers: boolean, ports: boolean, hubs: boolean) =>
  fc.record({
    position: fc.record({ x: fc.nat(9), y: fc.nat(9) }),
    paths: tiers ? sometimes(fc.constantFrom(0, 0, 1, 1, 2, 3), 2) : fc.constant(undefined),
    hub: hubs ? sometimes(fc.constant(true), 3) : fc.constant(undefined),
    maxLinks: ports ? sometimes(between(1, 4), 2) : fc.constant(undefined),
  });

const link = (siteCount: number, risks: boolean) =>
  fc.record({
    from: fc.nat(siteCount - 1),
    step: between(1, siteCount - 1),
    cost: sometimes(
      fc.oneof(
        fc.nat(12),
        fc.nat(1200).map((cents) => cents / 100),
      ),
      2,
    ),
    status: sometimes(
      fc.constantFrom<LinkStatus>("existing", "existing", "required", "forbidden"),
      4,
    ),
    riskGroups: risks
      ? sometimes(fc.subarray(["duct", "bridge", "cable"], { minLength: 1, maxLength: 2 }), 3)
      : fc.constant(undefined),
  });

const candidates = fc.record({
  offer: fc.constantFrom("listed", "complete", "nearest"),
  nearest: between(1, 3),
  maxLength: sometimes(between(4, 10), 4),
  allowParallel: fc.boolean(),
});

const withoutUndefined = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** Small plans that mix every feature, each of which is off altogether in some of them. */
export const arbitraryPlan: fc.Arbitrary<Plan> = fc
  .tuple(between(2, 7), fc.boolean(), fc.boolean(), fc.boolean(), fc.boolean())
  .chain(([size, tiers, ports, risks, hubs]) =>
    fc.record({
      sites: fc.array(site(tiers, ports, hubs), { minLength: size, maxLength: size }),
      links: fc.array(link(size, risks), { minLength: size, maxLength: 15, size: "max" }),
      k: fc.constantFrom(1, 2, 2, 2, 3, 3, 4),
      connectivity: fc.constantFrom("node", "edge"),
      candidates,
      accepts: fc.boolean(),
    }),
  )
  .map(({ sites, links, accepts, ...rules }) => {
    const listed = links.map(({ from, step, ...rest }, index): Link => {
      return {
        id: `l${index}`,
        source: `s${from}`,
        target: `s${(from + step) % sites.length}`,
        ...rest,
      };
    });
    const named = sites.map((each, index) => ({ id: `s${index}`, ...each }));
    const plan = planOf({ ...rules, sites: named, links: listed, costs: { rate: 1, round: true } });
    const mayAccept = sites.every(({ paths = rules.k }) => paths <= 2);
    return withoutUndefined({ ...plan, acceptUnavoidable: (accepts && mayAccept) || undefined });
  })
  .filter(
    (plan) =>
      offeredLinks(plan).filter(({ status }) => status === "candidate").length <=
      MOST_OPTIONAL_LINKS,
  );
