import fc from "fast-check";
import { expect, it } from "vitest";
import type { SourceFile } from "../../../src/formats";
import { LINK_STATUSES } from "../../../src/network/model";
import { file, read } from "../support";

const NAMES = ["Ash", "Birch", "Cedar", "Elm", "Fir", "Oak"];
const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });

/** Few names, places and ids, so that two files often mean the same thing, or only seem to. */
const network = fc.record({
  format: fc.constantFrom("table", "graph", "layer", "lines"),
  ids: fc.constantFrom("names", "codes", "numbers"),
  names: fc.shuffledSubarray(NAMES, { minLength: 3 }),
  shifts: fc.array(fc.constantFrom(0, 0, 0, 0.3), { minLength: 6, maxLength: 6 }),
  links: fc.uniqueArray(
    fc.record({
      from: fc.nat(5),
      step: fc.nat(4),
      id: maybe(fc.constantFrom("1", "2", "3", "L1", "L2", "NEW")),
      cost: maybe(fc.integer({ min: 1, max: 9 })),
      status: maybe(fc.constantFrom(...LINK_STATUSES)),
      bend: fc.constantFrom(0.07, -0.11),
    }),
    { minLength: 1, maxLength: 6, selector: (link) => link.id ?? link },
  ),
});

type Drawn = typeof network extends fc.Arbitrary<infer Value> ? Value : never;

function fileOf(name: string, { format, ids, names, shifts, ...drawn }: Drawn): SourceFile {
  const sites = names.map((label, at) => {
    const angle = NAMES.indexOf(label);
    const id = { names: label, codes: label.slice(0, 2).toUpperCase(), numbers: `${at + 1}` }[ids];
    const [lon, lat] = [10 + Math.cos(angle) + shifts[at], 50 + Math.sin(angle)];
    return { id, name: ids === "names" ? undefined : label, lon, lat };
  });
  const links = drawn.links.map(({ from, step, bend, ...values }) => {
    const [a, b] = [from, from + 1 + (step % (sites.length - 1))].map(
      (at) => sites[at % sites.length],
    );
    const middle = [(a.lon + b.lon) / 2 + bend, (a.lat + b.lat) / 2 + bend / 2];
    const line = [[a.lon, a.lat], middle, [b.lon, b.lat]];
    return { values, ends: { source: a.id, target: b.id }, line };
  });

  if (format === "graph") {
    const edges = links.map(({ values, ends }) => ({ ...values, ...ends }));
    return file(`${name}.json`, JSON.stringify({ nodes: sites, links: edges }));
  }
  if (format === "table") {
    const rows = [
      ["id", "name", "lat", "lon"],
      ...sites.map(({ id, name, lat, lon }) => [id, name, lat, lon]),
      [],
      ["source", "target", "id", "cost", "status"],
      ...links.map(({ ends, values }) => [
        ends.source,
        ends.target,
        values.id,
        values.cost,
        values.status,
      ]),
    ];
    return file(`${name}.csv`, rows.map((row) => row.join()).join("\n"));
  }
  const feature = (type: string, coordinates: unknown, properties: object) => ({
    type: "Feature",
    geometry: { type, coordinates },
    properties,
  });
  const points = sites.map(({ id, name, lon, lat }) => feature("Point", [lon, lat], { id, name }));
  const lines = links.map(({ line, values }) => feature("LineString", line, values));
  const features = (format === "layer" ? [...points, ...lines] : lines).map((each, id) => ({
    ...each,
    id,
  }));
  return file(`${name}.geojson`, JSON.stringify({ type: "FeatureCollection", features }));
}

const runs = { seed: 13, numRuns: Number(process.env.FUZZ_RUNS ?? 100) };
const listedAs = fc.constantFrom(undefined, "existing" as const);

it("adding a file twice equals adding it once", async () => {
  await fc.assert(
    fc.asyncProperty(network, network, listedAs, async (first, second, listedAs) => {
      const added = fileOf("second", second);
      const { project } = await read(fileOf("first", first));
      const once = await read(added, { into: project, listedAs });
      const twice = await read(added, { into: once.project, listedAs });
      expect(twice.project).toEqual(once.project);
    }),
    runs,
  );
});

it("naming a file twice equals naming it once", async () => {
  await fc.assert(
    fc.asyncProperty(network, network, async (first, second) => {
      const files = [fileOf("first", first), fileOf("second", second)];
      const twice = await read([...files, fileOf("again", second)]);
      expect(twice.project).toEqual((await read(files)).project);
    }),
    runs,
  );
});
