import { expect, test } from "vitest";
import { readFiles, writeAs, writerFor } from "../../src/formats";
import type { Network } from "../../src/network/model";
import { projectOf } from "../../src/network/project";

const site = (id: string, x: number) => ({ id, position: { x, y: 10 } });

async function written(name: string, network: Network) {
  const { bytes, warnings } = await writeAs(writerFor(name), { project: projectOf(network) });
  return { bytes, warnings, text: new TextDecoder().decode(bytes) };
}

test.each([
  [-170, 180, [-170, -180]],
  [180, -170, [-180, -170]],
  [170, 180, [170, 180]],
  [-170, 170, [-170, -180, 180, 170]],
  [20, 10, [20, 10]],
])("a link from %d to %d runs the short way, from its source", async (from, to, longitudes) => {
  const { text } = await written("a.geojson", {
    coordinates: "geographic",
    sites: [site("to", to), site("from", from)],
    links: [{ id: "to", source: "from", target: "to", riskGroups: ["duct", "bridge"] }],
  });
  const { features } = JSON.parse(text);
  const numbers: number[] = features[2].geometry.coordinates.flat(2);
  expect(numbers.filter((_, at) => at % 2 === 0)).toEqual(longitudes);
  expect(features.map(({ id }) => id)).toEqual([1, 2, 3]);
  expect(features[2].properties.risk_groups).toBe("duct;bridge");
});

test("GraphML's ids are name tokens, and read back as they were", async () => {
  const network: Network = {
    coordinates: "geographic",
    sites: [site("New York", 1), site("New_York", 2), site("New/York", 3)],
    links: [{ id: "a → b", source: "New York", target: "New/York" }],
  };
  const { bytes, text } = await written("a.graphml", network);
  const ids = [...text.matchAll(/<(?:node|edge) id="(.*?)"/g)].map(([, id]) => id);
  expect(new Set(ids.filter((id) => /^[\w.]+$/.test(id))).size).toBe(4);
  expect((await readFiles([{ name: "a.graphml", bytes }])).project.plan.network).toMatchObject(
    network,
  );
});

test.each(["a.xlsx", "a.csv"])("%s warns of a text too long for Excel", async (name) => {
  const { warnings } = await written(name, {
    coordinates: "geographic",
    sites: [site("a", 1), site("b", 2)],
    links: [{ id: "ab", source: "a", target: "b", riskGroups: ["x".repeat(32_768)] }],
  });
  expect(warnings.join()).toContain('cannot take a text of "ab"');
});
