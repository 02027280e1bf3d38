import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { listedTopology, verdictOf } from "../../../src/analysis";
import { file, read } from "../support";

const readNamed = (names: string) =>
  read(
    names
      .split(" ")
      .map((name) => file(name, readFileSync(new URL(`samples/${name}`, import.meta.url)))),
  );

describe("files as operators keep them", () => {
  it.each([
    ["01-route-passes-sites.kml", 4, 3, 166.8, /Split lines at 2 sites/],
    ["02-ring-one-path.kml", 4, 4, 222.4, /Split lines at 3 sites/],
    ["02-ring-multiline.geojson", 3, 3, 189.8, /Split lines at 2 sites/],
    ["03-spur-on-trunk.kml", 4, 3, 117.7, /Added 1 site/],
    ["04-site-pinned-twice.kml", 3, 2, 111.2, /pinned there already: Baobab/],
    ["05-sites.csv 05-routes.kml", 3, 2, 111.2, /^$/],
    ["05-routes.kml 05-sites.csv", 3, 2, 111.2, /^$/],
    ["05-points.kml 05-lines.geojson", 3, 2, 111.2, /^$/],
    ["08-ofds-nodes.csv 08-ofds-spans.csv", 3, 2, 111.2, /"operational" as existing/],
    ["09-stray-click.kml", 3, 2, 111.2, /Left out 1 shape.*line 7/],
    ["09-id-all-zero.geojson", 3, 2, 111.2, /Went by names/],
    ["09-commas-only.kml", 2, 1, 60.0, /^$/],
    ["09-ofds-dangling.geojson", 3, 2, 111.2, /by position.*"removed-node" \(feature 5\)/],
    ["10-two-kml.kmz", 3, 2, 111.2, /^$/],
    ["10-layers.kmz", 3, 2, 111.2, /^$/],
    ["11-fields-in-description.kml", 3, 2, 131, /"planned" as candidate/],
    ["14-length-in-degrees.geojson", 3, 2, 111.2, /in degrees/],
    ["15-no-header.csv", 3, 3, 0, /no header/],
    ["15-source-sink.csv", 3, 2, 26, /^/],
    ["15-wkt-lines.csv", 3, 2, 111.2, /Added 3 sites/],
    ["15-status-words.csv", 3, 3, 24, /^/],
    ["12-both-ways-one-differs.csv", 4, 3, 0, /higher cost.*A – B/],
    ["16-zero-one-matrix.csv", 4, 3, 0, /a 0 is none/],
  ])("reads %s as one network of %i sites and %i links", async (names, sites, links, km, said) => {
    const found = await readNamed(names);
    const topology = listedTopology(found.project.plan);
    expect([found.sites.length, found.links.length]).toEqual([sites, links]);
    expect(topology.links.reduce((sum, { length = 0 }) => sum + length, 0)).toBeCloseTo(km, 1);
    const connected = { ...topology, requirement: { k: 1, connectivity: "edge" } } as const;
    expect(verdictOf(connected).meetsRequirement).toBe(true);
    expect(found.warnings.join("\n")).toMatch(said);
  });

  it("leaves two ends that meet where they are, though a site is in reach of one", async () => {
    const { links } = await readNamed("06-end-pulled-away.kml");
    expect(links).toMatchObject([
      { source: "West", target: "Junction 1" },
      { source: "Junction 1", target: "East" },
    ]);
  });

  it("says that X and Y look like degrees", async () => {
    expect((await readNamed("07-xy-degrees.csv")).warnings).toEqual([
      expect.stringContaining("taken for a plane"),
    ]);
  });

  it("reads a status from a description", async () => {
    expect((await readNamed("11-fields-in-description.kml")).links[0].status).toBe("existing");
  });

  it.each([
    ["13-dms-columns.csv", 41.882, -87.628],
    ["13-dms-dashes.csv", 41.882, -87.628],
    ["13-oeste.csv", 40.417, -3.7],
  ])("places the first site of %s", async (name, y, x) => {
    const { sites, warnings } = await readNamed(name);
    expect(sites[0].position).toEqual({ x: expect.closeTo(x, 3), y: expect.closeTo(y, 3) });
    expect(warnings).toEqual([]);
  });

  it("takes O for east under a German heading", async () => {
    const { sites } = await read("Name;Breite;Längengrad\nA;52°30'N;13°30'O");
    expect(sites[0].position).toEqual({ x: 13.5, y: 52.5 });
  });

  it("takes 0, 0 for no position, unless the network is about there", async () => {
    const { sites, warnings } = await readNamed("13-zero-zero.csv");
    expect([sites[2].position, warnings[0]]).toEqual([
      undefined,
      expect.stringMatching(/C \(line 4/),
    ]);
    expect((await read("id,lat,lon\nA,0,0\nB,0.5,1")).sites[0].position).toEqual({ x: 0, y: 0 });
  });
});
