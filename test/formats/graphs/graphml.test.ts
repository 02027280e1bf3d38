import { describe, expect, it } from "vitest";
import { readSample, refusalOf, sample } from "./support";

const graphml = (keys: string, body: string, direction = "undirected") =>
  sample(
    "g.graphml",
    `<graphml>${keys}<graph edgedefault="${direction}">\n${body}</graph></graphml>`,
  );
const key = (id: string, scope: string, name: string, preset = "") =>
  `<key id="${id}" for="${scope}" attr.name="${name}"><default>${preset}</default></key>`;
const NODES = '<node id="a"/><node id="b"/><node id="c"/>';
const shape = (label: string, x: number, y: number) =>
  `<data key="g"><y:ShapeNode><y:Geometry x="${x}" y="${y}"/><y:NodeLabel> </y:NodeLabel><y:NodeLabel>${label}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data>`;

describe("GraphML", () => {
  it("resolves keys by name and scope, with their defaults", async () => {
    const keys =
      key("d0", "graph", "label") +
      key("d1", "node", "label") +
      key("d2", "node", "Latitude") +
      key("d3", "all", "Longitude") +
      key("d4", "edge", "cost", "7");
    const network = await readSample(
      graphml(
        keys,
        `<data key="d0">Net</data>
        <node id="007"><data key="d1">Paris</data><data key="d2">48.5</data><data key="d3">2.25</data></node><node id="b"/>
        <edge source="007" target="b"/><edge source="b" target="007"><data key="d4">1.250</data></edge>`,
      ),
    );
    expect(network).toMatchObject({ name: "Net", coordinates: "geographic" });
    expect(network.sites[0]).toEqual({ id: "007", name: "Paris", position: { x: 2.25, y: 48.5 } });
    expect(network.links.map(({ cost }) => cost)).toEqual([7, 1.25]);
  });

  it("pairs a directed graph's reverses and keeps a record that has none", async () => {
    const edges =
      '<edge source="a" target="b"/><edge source="b" target="a"/><edge source="b" target="c"/>';
    expect((await readSample(graphml("", NODES + edges, "directed"))).pairs).toEqual([
      "a>b",
      "b>c",
    ]);
    expect((await readSample(graphml("", NODES + edges))).pairs).toHaveLength(3);
  });

  it("reads yEd's labels and canvas, and a group's members but not the group", async () => {
    const network = await readSample(
      graphml(
        '<key id="g" for="node" yfiles.type="nodegraphics"/>',
        `<node id="n0">${shape("Core", 0, 0)}<graph>
        <node id="n0::n0">${shape("Old\n Town", 10, 20)}</node></graph></node><node id="n1">${shape("Port", 30, -5)}</node>
        <edge source="n0::n0" target="n1"/><edge source="n0" target="n1"/>`,
      ),
    );
    expect(network).toMatchObject({ coordinates: "plane", pairs: ["n0::n0>n1"] });
    expect(network.sites).toEqual([
      { id: "n0::n0", name: "Old Town", position: { x: 10, y: -20 } },
      { id: "n1", name: "Port", position: { x: 30, y: 5 } },
    ]);
    expect(network.warnings).toMatch(/"Core"[^]*1 link to a group/);
  });

  it("keeps links whose ids are NetworkX's repeating keys", async () => {
    const { links, warnings } = await readSample(
      graphml(
        "",
        `${NODES}<edge id="0" source="a" target="b"/><edge id="0" source="b" target="c"/>`,
      ),
    );
    expect(new Set(links.map(({ id }) => id)).size).toBe(2);
    expect(warnings).toContain('"0" (again at line 2)');
  });

  it("reports all of a file's faults together, each with its line", async () => {
    const body = `${NODES}\n<node id="a"/>\n<edge source="a" target="bb"/>\n<edge source="a" target="b"><data key="c">dear</data></edge>\n<edge source="a"/>`;
    expect((await refusalOf(graphml(key("c", "edge", "cost"), body))).split("\n")).toEqual([
      expect.stringMatching(/^g.graphml, line 3: .*repeated/),
      expect.stringMatching(/^g.graphml, line 4: .*Did you mean "b"/),
      expect.stringMatching(/^g.graphml, line 5: .*"dear" is not a number/),
      expect.stringMatching(/^g.graphml, line 6: .*no target/),
    ]);
  });

  it.each(
    [
      ["<hyperedge/>", /line 2: a link joins two sites/],
      [`${NODES}</graph><graph>`, /second graph/],
      ['<node id="a"/>'.repeat(5001), /limit of 5,000/],
    ].map(([body, message]) => ({ body: String(body), message })),
  )("refuses with $message", async ({ body, message }) => {
    expect(await refusalOf(graphml("", body))).toMatch(message);
  });
});
