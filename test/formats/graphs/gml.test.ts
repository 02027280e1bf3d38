import { describe, expect, it } from "vitest";
import { readSample, refusalOf, sample } from "./support";

const gml = (body: string) => sample("g.gml", `# made by hand\nCreator "x"\ngraph [\n${body}\n]`);

describe("GML", () => {
  it("goes by ids, keeps parallel links, and decodes entities", async () => {
    const network = await readSample(
      gml(`label "Net" node [ id 0 label "R&amp;D [#1] M&uuml;&#110;" Longitude -1.5 Latitude 5E1 ]
        node [ id 1 label "None" hyperedge 1 ] node [ id 2 label "None" Longitude 2 Latitude 50 ]
        edge [ source 0 target 1 LinkSpeedRaw 1e9 ] edge [ source 1 target 0 ] edge [ source 1 target 2 ]`),
    );
    expect(network).toMatchObject({ format: "gml", name: "Net", pairs: ["0>1", "1>0", "1>2"] });
    expect(network.sites[0]).toEqual({
      id: "0",
      name: "R&D [#1] Mün",
      position: { x: -1.5, y: 50 },
    });
    expect(network.sites[1].estimated).toBe(true);
    expect(network.links[0].cost).toBeUndefined();
  });

  it("reads a repeated key as a list", async () => {
    const { sites, links } = await readSample(
      gml(
        'node [ id 0 pos 300 pos 4 ] node [ id 1 pos 5 pos 6 ] edge [ source 0 target 1 srlg "a" srlg "b" ]',
      ),
    );
    expect(sites[0].position).toEqual({ x: 300, y: 4 });
    expect(links[0].riskGroups).toEqual(["a", "b"]);
  });

  it("reads yEd's graphics, groups and directions", async () => {
    const { sites, pairs } = await readSample(
      gml(`directed 1 node [ id 0 graphics [ x 1 y 2 ] ] node [ id 1 graphics [ x 3 y 4 ] ] node [ id 2 isGroup 1 ]
        edge [ source 0 target 1 ] edge [ source 1 target 0 ]`),
    );
    expect(sites.map(({ position }) => position)).toEqual([
      { x: 1, y: -2 },
      { x: 3, y: -4 },
    ]);
    expect(pairs).toEqual(["0>1"]);
  });

  it.each([
    [gml("node [ id 0"), /^g.gml, line 5: .*cut short/],
    [gml('node [ label "a ]'), /line 4: .*no closing quote/],
    [gml("node [ id ]"), /line 4: expected the value of "id"/],
    [gml("node [ id 0 ] ]"), /line 5: expected a key/],
    [gml("a [ ".repeat(100)), /limit of 100 levels/],
    [sample("g.gml", "<gml:FeatureCollection/>"), /Geography Markup Language/],
  ])("refuses fault %#", async (file, message) => {
    expect(await refusalOf(file)).toMatch(message);
  });
});
