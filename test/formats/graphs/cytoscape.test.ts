import { describe, expect, it } from "vitest";
import { readSample, sample } from "./support";

const nodes = [
  { data: { id: "box" } },
  { data: { id: "61", name: "A", parent: "box", SUID: 61 }, position: { x: 1.5, y: 2 } },
  { data: { id: "62", name: "B" }, position: { x: 3, y: 4 } },
];
const edges = [{ data: { id: "70", source: "61", target: "62", name: "A (pp) B", cost: 5 } }];

describe("Cytoscape JSON", () => {
  it.each([
    ["the desktop's", { data: { name: "Net" }, elements: { nodes, edges } }],
    ["a flat", { elements: [...edges, ...nodes] }],
    ["a bare", [...nodes, ...edges]],
    ["an unwrapped", { nodes, edges }],
  ])("reads %s list, without compound parents", async (_, json) => {
    const network = await readSample(sample("g.json", json));
    expect(network).toMatchObject({ format: "cytoscape", coordinates: "plane" });
    expect(network.sites).toEqual([
      { id: "61", name: "A", position: { x: 1.5, y: -2 } },
      { id: "62", name: "B", position: { x: 3, y: -4 } },
    ]);
    expect(network.links).toEqual([{ id: "70", source: "61", target: "62", cost: 5 }]);
  });
});
