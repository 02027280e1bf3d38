import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readFiles, writeAs, writerFor } from "../../../src/formats";
import type { Network } from "../../../src/network/model";
import { projectOf } from "../../../src/network/project";
import { arbitraryNetwork, awkwardName, runs } from "../support";
import { sample } from "./support";

/** A route runs from its link's source to its target. */
const networks = arbitraryNetwork
  .filter(({ sites }) => sites.some(({ position }) => position!.x !== 0))
  .map((network) => {
    const at = (id: string) => network.sites.find((site) => site.id === id)!.position!;
    const links = network.links.map((link) => ({
      ...link,
      route: link.route && [at(link.source), ...link.route, at(link.target)],
    }));
    return { ...network, links };
  });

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
      const property = fc.asyncProperty(networks, awkwardName, async (drawn, name) => {
        // GeoJSON moves a bend on the antimeridian to the side that its line comes from.
        const bends = drawn.links.flatMap(({ route = [] }) => route);
        fc.pre(extension !== ".geojson" || bends.every(({ x }) => Math.abs(x) !== 180));
        const network: Network = {
          ...drawn,
          name,
          coordinates: isKml ? "geographic" : drawn.coordinates,
        };
        const { plan } = await writtenAndRead(network, `n${extension}`);
        expect(plan.network).toEqual(network);
        expect(plan.costs.currency).toBe("€");
      });
      await fc.assert(property, runs(80));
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
