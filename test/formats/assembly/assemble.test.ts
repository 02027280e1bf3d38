import { describe, expect, it } from "vitest";
import { geodesicKm } from "../../../src/network/geodesic";
import { file, read, refusal } from "../support";

const SITES = file(
  "sites.csv",
  "id,name,lat,lon\n1,Paris,48.85,2.35\n2,Lyon,45.76,4.84\n3,Lille,50.63,3.06",
);
const links = (text: string) => file("links.csv", text);
const ids = (items: readonly { id: string }[]) => items.map((item) => item.id);

describe("several files", () => {
  it("make the same network in either order, with sites called by id or by name", async () => {
    const table = links("from,to\nParis,2\nLyon,Lille");
    const one = await read([SITES, table]);
    expect(ids(one.links)).toEqual(["1-2", "2-3"]);
    expect(one.warnings).toEqual([]);
    expect((await read([table, SITES])).project).toEqual(one.project);
  });

  it("may each tell something of a site, and the later has the last word", async () => {
    expect((await read([SITES, file("tiers.csv", "id,paths\n2,3")])).sites[1]).toMatchObject({
      name: "Lyon",
      paths: 3,
    });
    const { sites, warnings } = await read([SITES, file("more.csv", "id,name\n2,Nice")]);
    expect(sites[1].name).toBe("Nice");
    expect(warnings).toEqual(["more.csv: Replaced values of 1 site: Lyon."]);
  });

  it("may not mix degrees with a plane", async () => {
    expect(await refusal([SITES, file("more.csv", "id,x,y\n4,0,0")])).toEqual([
      expect.stringContaining("Use one kind"),
    ]);
  });
});

describe("nothing changes unannounced", () => {
  it.each([
    [
      "a,b,1\nb,a,1\nb,c,2\nc,b,2",
      ["a-b", "b-c"],
      /Paired up the two directions of 2 links: a – b and b – c/,
    ],
    ["a,b,1\nb,a,1\nb,c,2", ["a-b", "b-a", "b-c"], /Kept 1 parallel link.*: b – a/],
    ["a,b,1\nb,a,2", ["a-b", "b-a"], /Kept 1 parallel link/],
    ["a,b,1\na,b,1\na,b,1", ["a-b", "a-b#2", "a-b#3"], /Kept 2 parallel links/],
    ["a,a,1\na,b,1", ["a-b"], /Dropped 1 self-loop.*: a\./],
    ["é,b,1\ne\u0301,c,1", ["é-b", "é-c"], /Matched to a site/],
    ["a,b,\nb,c,", ["a-b", "b-c"], /every link costs 1/],
    ["Rome,b,1\nROME,b,1", ["Rome-b", "ROME-b"], /different sites: "Rome" \/ "ROME"/],
    [
      "__proto__,constructor,1\n__proto__,constructor,1",
      ["__proto__-constructor", "__proto__-constructor#2"],
      /parallel/,
    ],
  ])("in %j", async (rows, linkIds, warning) => {
    const network = await read(`from,to,cost\n${rows}`);
    expect(ids(network.links)).toEqual(linkIds);
    expect(network.warnings).toEqual([expect.stringMatching(warning)]);
  });

  it("pairs each of two parallel links with its own way back", async () => {
    const network = await read("from,to,cost,srlg\na,b,1,x\na,b,2,\nb,a,2,\nb,a,1,y");
    expect(network.links.map((link) => [link.cost, link.riskGroups])).toEqual([
      [1, ["x", "y"]],
      [2, undefined],
    ]);
  });

  it("matches a loosely spelled name", async () => {
    const network = await read([SITES, links("from,to\nPARIS,Lyon")]);
    expect(ids(network.links)).toEqual(["1-2"]);
    expect(network.warnings).toEqual([expect.stringContaining('"PARIS"')]);
  });

  it("keeps sites that share a label apart", async () => {
    const { sites, warnings } = await read("id,name,x,y\n1,Salem,0,0\n2,Salem,1,1");
    expect(sites).toHaveLength(2);
    expect(warnings).toEqual([expect.stringContaining('"Salem" (2 sites)')]);
  });
});

it("suspects swapped degrees that are in range from the links' lengths", async () => {
  const table = links("from,to,km\nP,B,900\nP,W,1400");
  const sites = (header: string) => file("s.csv", `${header}\nP,48.9,2.4\nB,52.5,13.4\nW,52.2,21`);
  expect((await read([sites("id,lat,lon"), table])).warnings).toEqual([]);
  expect((await read([sites("id,lon,lat"), table])).warnings).toEqual([
    expect.stringContaining("wrong way round"),
  ]);
});

it("turns a route round to run from its source", async () => {
  const network = await read([
    SITES,
    links('from,to,wkt\n1,2,"LINESTRING (4.84 45.76, 4 47, 2.35 48.85)"'),
  ]);
  expect(network.links[0].route?.map((point) => point.x)).toEqual([2.35, 4, 4.84]);
});

describe("a site without a position", () => {
  it("is put between its neighbours, across the antimeridian too, and marked", async () => {
    const { sites, warnings } = await read(
      "id,lat,lon\nW,0,170\nM,,\nE,10,-160\nfrom,to\nW,M\nM,E",
    );
    expect(sites[1]).toEqual({ id: "M", position: { x: -175, y: 5 }, estimated: true });
    expect(warnings).toEqual(["Estimated the position of 1 site from neighbours: M."]);
  });

  it("lies near its only neighbour, but on no other site", async () => {
    const { sites } = await read("id,lat,lon\nP,48,2\nQ,45,5\nL1,,\nL2,,\nfrom,to\nP,L1\nP,L2");
    const [hub, , one, other] = sites.map((site) => site.position!);
    for (const km of [geodesicKm(hub, one), geodesicKm(hub, other), geodesicKm(one, other)]) {
      expect(km).toBeGreaterThan(0.1);
      expect(km).toBeLessThan(10);
    }
  });

  it("gets none where it has no link", async () => {
    const { sites, warnings } = await read("id,x,y\nP,0,0\nQ,,");
    expect(sites[1]).toEqual({ id: "Q" });
    expect(warnings).toEqual([expect.stringMatching(/No position.*: Q/)]);
  });
});

describe("errors", () => {
  it("come all together, in the order of their places", async () => {
    const sites = file(
      "a.csv",
      "id,lat,lon,paths\nTokyo,139.7,35.7,\nLyon,45,4,21\nLyon,45,4,\n007,1,1,",
    );
    const table = links(
      "id,from,to,cost\nx,Lyonn,7,1\ny,Lyon,Tokyo,lots\ny,Lyon,Tokyo,-1\nz,Lyon,Tokyo,2e12",
    );
    expect(await refusal([table, sites])).toEqual(
      [
        /^a.csv, line 2: a latitude of 139.7 .* wrong way round/,
        /^a.csv, line 3: the number of paths is 21.* limit of 20/,
        /^a.csv, line 4: the site id "Lyon" is repeated from line 3/,
        /^links.csv, line 2: there is no site "Lyonn". Did you mean "Lyon"\?/,
        /^links.csv, line 2: there is no site "7". Did you mean "007"\?/,
        /^links.csv, line 3: the cost "lots" is not a number/,
        /^links.csv, line 4: the cost of -1 is negative/,
        /^links.csv, line 4: the link id "y" is repeated/,
        /^links.csv, line 5: .* limit of 1e12/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  it("stop at a hundred, with a count of the rest", async () => {
    const lines = await refusal(`from,to,cost\n${"a,b,?\n".repeat(130)}`);
    expect([lines.length, lines.at(-1)]).toEqual([
      101,
      expect.stringContaining("And 30 more problems"),
    ]);
  });
});

describe("reading into an open project", () => {
  const open = async () =>
    (await read([SITES, links("id,from,to,cost,status\np,1,2,10,required\nq,1,2,20,\nr,2,3,30,")]))
      .project;

  it("reprices the same links, adds new ones and keeps the rest", async () => {
    const { links: merged, changes } = await read(
      "from,to,cost\nLyon,Paris,11\nParis,Lille,5\n2,3,30",
      { into: await open() },
    );
    expect(merged[0]).toEqual({ id: "p", source: "1", target: "2", cost: 11, status: "required" });
    expect(changes).toEqual({
      sites: { added: [], updated: [], untouched: ["1", "2", "3"] },
      links: { added: ["1-3"], updated: ["p"], untouched: ["q", "r"] },
    });
  });

  it.each(["id,from,to,cost\nq,2,1,7", "Link ID,Price\nq,7"])(
    "tells parallel links apart by id in %j",
    async (text) => {
      expect((await read(text, { into: await open() })).links.map((link) => link.cost)).toEqual([
        10, 7, 30,
      ]);
    },
  );

  it("brings sites up to date by name", async () => {
    const { sites } = await read("name,paths\nLyon,3\nNice,1", { into: await open() });
    expect(sites.map((site) => [site.id, site.paths])).toEqual([
      ["1", undefined],
      ["2", 3],
      ["3", undefined],
      ["Nice", 1],
    ]);
  });

  it("refuses a site or a link that the project lacks", async () => {
    const into = await open();
    expect(await refusal("from,to\nParis,Lile", { into })).toEqual([
      expect.stringContaining('Did you mean "Lille"'),
    ]);
    expect(await refusal("id,cost\nz,1", { into })).toEqual([
      expect.stringContaining('there is no link "z"'),
    ]);
  });

  it("offers the listed links once they reach every site", async () => {
    const { project, warnings } = await read("from,to\n1,2\n2,3", {
      into: (await read(SITES)).project,
    });
    expect(project.plan.candidates.offer).toBe("listed");
    expect(warnings).toEqual([expect.stringContaining("no longer every pair")]);
  });
});

it("gives the chosen status to the links that state none", async () => {
  const network = await read("from,to,status\na,b,\nb,c,candidate", { listedAs: "existing" });
  expect(network.links.map((link) => link.status)).toEqual(["existing", "candidate"]);
});
