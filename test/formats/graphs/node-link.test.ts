import { describe, expect, it } from "vitest";
import { readSample, refusalOf, sample } from "./support";

const read = (json: object) => readSample(sample("g.json", json));

describe("node-link JSON", () => {
  it.each(["links", "edges"])("joins ids and not list places, under %s", async (key) => {
    const nodes = [
      { id: 1, name: "A", pos: [18.6, 54.2] },
      { id: 0, name: "B", pos: [17.9, 53.1] },
    ];
    const network = await read({ nodes, [key]: [{ source: 0, target: "1", dist: 130.5 }] });
    expect(network).toMatchObject({ format: "node-link", coordinates: "geographic" });
    expect(network.links).toMatchObject([{ source: "0", target: "1", length: 130.5 }]);
  });

  it.each([[[283.5, 248]], [[0.5, -0.25]]])("takes a pos of %j for a drawing", async (pos) => {
    expect(
      (
        await read({
          nodes: [
            { id: "a", pos },
            { id: "b", pos: [0.1, 0.9] },
          ],
        })
      ).coordinates,
    ).toBe("plane");
  });

  it("counts from 0 where D3's nodes have no id", async () => {
    const { sites, pairs } = await read({
      nodes: [{ name: "1" }, { name: "0" }],
      links: [{ source: 0, target: 1 }],
    });
    expect([sites[0], pairs]).toEqual([{ id: "0", name: "1" }, ["0>1"]]);
  });

  it.each([
    { nodes: [{ id: "a" }, { id: "b" }], edges: [{ from: "a", to: "b", cost: 3 }] },
    {
      nodes: [{ key: "a" }, { key: "b" }],
      edges: [{ source: "a", target: "b", attributes: { cost: 3 } }],
    },
    {
      nodes: [{ name: "a" }, { name: "b" }],
      links: [{ source: "a", target: { id: "b" }, weight: 3 }],
    },
    { nodes: ["a", "b"], edges: [["a", "b", 3]] },
    { links: [{ source: "a", target: "b", cost: "3" }] },
    {
      graph: {
        nodes: { a: {}, b: {} },
        edges: [{ source: "a", target: "b", metadata: { cost: 3 } }],
      },
    },
    {
      nodes: [{ id: "a" }, { id: "b" }],
      adjacency: [[{ id: "b", cost: 3 }], [{ id: "a", cost: 3 }]],
    },
  ])("reads the dialect %j", async (json) => {
    const { sites, links } = await read(json);
    expect(sites).toHaveLength(2);
    expect(links).toMatchObject([{ source: "a", target: "b", cost: 3 }]);
  });

  it("does not take JSON under a comment for a table", async () => {
    const text = '// by hand\n{\n"nodes": [1, 2],\n"links": [3, 4]\n}';
    expect(await refusalOf(sample("g.json", text))).toMatch(/line 1, column 1: .*not valid JSON/);
  });

  it("says what other JSON lacks", async () => {
    expect(await refusalOf(sample("g.json", { version: 1 }))).toMatch(/^g.json: .*"nodes"/);
    expect(await refusalOf(sample("g.json", '{\n"nodes": [}'))).toMatch(
      /^g.json, line 2, column 11/,
    );
  });
});
