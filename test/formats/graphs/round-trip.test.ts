import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readFiles, writeAs, writerFor } from "../../../src/formats";
import { LINK_STATUSES, type Link, type Network, type Site } from "../../../src/network/model";
import { projectOf } from "../../../src/network/project";
import { sample } from "../../support/read-sample";

const AWKWARD = [
  "007",
  "NA",
  "1E3",
  "None",
  "__proto__",
  "constructor",
  "=1+1",
  "<script>",
  "]]>",
  "R&amp;D",
  `"q" 'q'`,
  "a;b|c",
  '["a"]',
  "two\nlines\tand\ra tab",
  "Zürich 東京 🙂",
  "Junction 1",
  "#",
  "a",
  "A",
];
const text = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ minLength: 1 }).map((any) => any.trim() || "-"),
);
const optional = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.option(arbitrary, { nil: undefined, freq: 3 });
const between = (min: number, max: number) =>
  fc.double({ min, max, noNaN: true }).map((value) => value + 0);
const degrees = (most: number) =>
  fc.oneof(
    between(-most, most),
    fc.integer({ min: -most * 1000, max: most * 1000 }).map((value) => value / 1000),
  );
const position = fc.record({ x: degrees(180), y: degrees(90) });

const site: fc.Arbitrary<Site> = fc.record({
  id: text,
  name: optional(text),
  position,
  estimated: optional(fc.constant(true)),
  paths: optional(fc.nat(20)),
  maxLinks: optional(fc.nat(9)),
});

const linkAmong = (sites: readonly Site[]): fc.Arbitrary<Link> =>
  fc
    .record({
      id: text,
      ends: fc.shuffledSubarray([...sites], { minLength: 2, maxLength: 2 }),
      cost: optional(between(0, 1e12)),
      length: optional(between(0, 1e5)),
      status: optional(fc.constantFrom(...LINK_STATUSES)),
      riskGroups: optional(fc.uniqueArray(text, { minLength: 1, maxLength: 3 })),
      bends: optional(fc.array(position, { minLength: 1, maxLength: 3 })),
    })
    .map(({ ends: [from, to], bends, ...link }) => ({
      ...link,
      source: from.id,
      target: to.id,
      route: bends && [from.position!, ...bends, to.position!],
    }));

const networkIn = (...kinds: Network["coordinates"][]): fc.Arbitrary<Network> =>
  fc
    .uniqueArray(site, { minLength: 2, maxLength: 5, selector: ({ id }) => id })
    .filter((sites) => sites.some(({ position }) => position!.x !== 0))
    .chain((sites) =>
      fc.record({
        name: optional(text),
        coordinates: fc.constantFrom(...kinds),
        sites: fc.constant(sites),
        links: fc.uniqueArray(linkAmong(sites), { maxLength: 6, selector: ({ id }) => id }),
      }),
    );

async function writtenAndRead(network: Network, name: string) {
  const blank = projectOf(network);
  const project = {
    ...blank,
    plan: { ...blank.plan, costs: { ...blank.plan.costs, currency: "€" } },
  };
  const { bytes } = await writeAs(writerFor(name), { project });
  // The name gives no hint, so the content must tell the format.
  const { plan } = (await readFiles([sample("file", bytes)])).project;
  return { plan, text: new TextDecoder().decode(bytes) };
}

describe.each([".graphml", ".geojson", ".kml", ".nodelink.json"])(
  "a round trip through %s",
  (extension) => {
    const isKml = extension === ".kml";

    it("loses nothing, whatever the names", async () => {
      const networks = isKml ? networkIn("geographic") : networkIn("geographic", "plane");
      const property = fc.asyncProperty(networks, async (network) => {
        const { plan } = await writtenAndRead(network, `n${extension}`);
        expect(plan.network).toEqual(network);
        expect(plan.costs.currency).toBe("€");
      });
      await fc.assert(property, { seed: 4, numRuns: Number(process.env.RUNS ?? 80) });
    });

    it("keeps sites without positions, and their links", async () => {
      const network: Network = {
        coordinates: isKml ? "geographic" : "plane",
        sites: [{ id: "a", drawnAt: { x: 1, y: -2 } }, { id: "b" }],
        links: [
          { id: "1", source: "a", target: "b" },
          { id: "2", source: "b", target: "a" },
        ],
      };
      expect((await writtenAndRead(network, `n${extension}`)).plan.network).toEqual(network);
    });
  },
);

it("cuts a GeoJSON line at the antimeridian", async () => {
  const network: Network = {
    coordinates: "geographic",
    sites: [
      { id: "a", position: { x: 170, y: 0 } },
      { id: "b", position: { x: -150, y: 40 } },
    ],
    links: [{ id: "1", source: "a", target: "b" }],
  };
  const { plan, text } = await writtenAndRead(network, "n.geojson");
  expect(JSON.parse(text).features[2].geometry.coordinates).toEqual([
    [
      [170, 0],
      [180, 10],
    ],
    [
      [-180, 10],
      [-150, 40],
    ],
  ]);
  expect(plan.network).toEqual(network);
});
