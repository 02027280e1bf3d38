import { describe, expect, it } from "vitest";
import type { Network } from "../../src/network/model";
import { drawnLinks } from "../../src/picture/drawn-links";
import { designOverlay, networkOverlay } from "../../src/picture/overlays";
import { painted } from "../../src/picture/painted-links";
import { placeSites } from "../../src/picture/placement";
import { projectionOf } from "../../src/picture/projection";
import { drawPicture, type PictureRequest } from "../../src/picture/svg";
import { networkOf, parsed } from "./support";

const draw = async (network: Network, more: Partial<PictureRequest> = {}) =>
  (await drawPicture({ network, overlay: networkOverlay(network), ...more })).svg;

const france = networkOf("geographic", { Brest: [-4.5, 48.4], Nice: [7.3, 43.7] }, "Brest-Nice");

describe("drawPicture", () => {
  it("names the sites, and has a title, a legend and a scale", async () => {
    const { texts } = parsed(await draw(france, { title: "France" }));
    expect(texts).toEqual(
      expect.arrayContaining(["France", "Brest", "Nice", "Candidate link", "100 km"]),
    );
  });

  it("draws the world under a country, but not under a town", async () => {
    const town = networkOf("geographic", { a: [2.3, 48.8], b: [2.4, 48.9] }, "a-b");
    expect(await draw(france)).toContain('fill-rule="evenodd"');
    expect(await draw(town)).not.toContain('fill-rule="evenodd"');
    const street = town.sites.map(({ position }) => position!);
    const background = { name: "Streets", points: [], lines: [street], areas: [] };
    expect(await draw(town, { background })).toMatch(/<path d="M[-\d.,]+L[-\d.,]+"\/>/);
  });

  it("keeps every name as text", async () => {
    const name = `<script>"&'`;
    const sites = [{ id: "__proto__", name }, { id: "bell\u0007\ud800" }];
    const network: Network = { coordinates: "plane", sites, links: [] };
    const overlay = {
      ...networkOverlay(network),
      legend: [{ label: name, site: "plain" as const }],
    };
    const { tags, texts } = parsed(await draw(network, { overlay, title: name, subtitle: name }));
    expect([...tags].sort()).toEqual(["circle", "g", "rect", "svg", "text", "title"]);
    expect(texts).toEqual(expect.arrayContaining([name, "bell\ufffd\ufffd"]));
  });

  it("explains the tiers where sites differ", async () => {
    const tiered = { ...france, sites: france.sites.with(0, { ...france.sites[0], paths: 3 }) };
    expect(parsed(await draw(tiered, { k: 2 })).texts).toEqual(
      expect.arrayContaining(["Core: 3 paths or more", "2 paths"]),
    );
    expect(parsed(await draw(france, { k: 2 })).texts).not.toContain("2 paths");
  });

  it("names the ends of new links and the heaviest site first, however crowded it is", async () => {
    const sites = Array.from({ length: 900 }, (_, at) => ({
      id: `s${at}`,
      position: { x: at % 30, y: Math.floor(at / 30) },
      ...(at === 700 && { weight: 50 }),
    }));
    const link = (from: number, to: number) => ({
      id: `${from}-${to}`,
      source: `s${from}`,
      target: `s${to}`,
    });
    const existing = sites
      .slice(1, 300)
      .map((_, at) => ({ ...link(at, at + 1), status: "existing" as const }));
    const overlay = designOverlay([...existing, link(465, 555)]);
    const svg = await draw(
      { coordinates: "plane", sites, links: existing },
      { overlay, width: 500 },
    );
    expect(parsed(svg).texts).toEqual(expect.arrayContaining(["s465", "s555", "s700"]));
  });

  it.each(["plane", "geographic"] as const)(
    "draws any %s network with finite numbers",
    async (kind) => {
      const awkward: Parameters<typeof networkOf>[1][] = [
        {},
        { a: null },
        { a: [5, 5] },
        { a: [5, 5], b: [5, 5] },
        { a: [5, 5], b: [5, 6] },
        { a: [5, 5], b: [5 + 1e-9, 5] },
        { a: [180, 90], b: [-180, -90] },
        { a: null, b: null },
      ];
      for (const places of awkward) {
        const svg = await draw(networkOf(kind, places, "a-b"), { theme: "dark" });
        expect(svg, JSON.stringify(places)).not.toMatch(/NaN|Infinity|undefined/);
        expect(parsed(svg).tags).toContain("svg");
      }
    },
  );
});

it("bows parallel links apart, whichever way round they are listed", () => {
  const network = networkOf("plane", { a: [0, 0], b: [9, 0] }, "a-b b-a");
  const projection = projectionOf(network);
  const links = network.links.map((link) => painted(link, "built"));
  const drawn = drawnLinks(projection, placeSites(network, projection), links);
  const middles = drawn.map(({ lines: [line] }) => line[line.length >> 1].y);
  expect(middles.sort()).toEqual([-4, 4]);
});
