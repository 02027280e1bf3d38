import { expect, test } from "vitest";
import {
  type Found,
  read,
  type ReadRequest,
} from "../../../renderer/features/project/import/reading";
import { summarise } from "../../../renderer/features/project/import/summary";
import type { SourceFile } from "../../../src/formats";
import type { Plan } from "../../../src/network/model";

const file = (name: string, text: string): SourceFile => ({
  name,
  bytes: new TextEncoder().encode(text),
});
const SITES = file(
  "sites.csv",
  "id,name,lat,lon\nA,Amiens,49.9,2.3\nB,Brest,48.4,-4.5\nC,Caen,49.2,-0.4",
);
const LINKS = file("links.csv", "source,target,cost\nA,B,5\nB,C,6");

async function found(request: Partial<ReadRequest>): Promise<Found> {
  const plain = {
    files: [SITES, LINKS],
    destination: "new",
    linksExist: false,
    tables: new Map(),
    plan: null,
  } as const;
  const reading = await read({ ...plain, ...request });
  expect(reading.problems).toEqual([]);
  return reading.found!;
}

function planIn(result: Found): Plan {
  if (result.kind !== "network") throw new Error("A background has no plan");
  return result.project.plan;
}

test("says what the files hold", async () => {
  const { headline, facts } = summarise(await found({}));
  expect(headline).toBe("3 sites and 2 links");
  expect(facts).toEqual(
    expect.arrayContaining([
      ["Links with a cost", "All"],
      ["Links with a length", "None"],
    ]),
  );
});

test("says what a price list would change", async () => {
  const plan = planIn(await found({}));
  const prices = file("prices.csv", "from,to,price\nBrest,Amiens,7\nCaen,Amiens,2");
  const result = await found({ files: [prices], destination: "add", plan });
  expect(result).toMatchObject({
    changeLines: [
      { subject: "Amiens – Brest", change: "cost 5 → 7" },
      { subject: "Caen – Amiens", change: "new, cost 2" },
    ],
  });
  expect(summarise(result)).toEqual({
    headline: "2 links will change",
    facts: [
      ["Sites unchanged", "3"],
      ["Links added", "1"],
      ["Links updated", "1"],
      ["Links unchanged", "1"],
    ],
  });
});

test("when every link exists, the other pairs become candidates, and the planner is told", async () => {
  const upgrade = await found({ linksExist: true });
  expect(planIn(upgrade).candidates.offer).toBe("complete");
  expect(upgrade).toMatchObject({ warnings: [expect.stringMatching(/every other pair/)] });
});

test.each([
  ["X,Y", [expect.stringMatching(/import it as a new project/)]],
  ["X,A", []],
])(
  "warns when an added link %s is of a network apart from the open one",
  async (ends, warnings) => {
    const files = [
      file("more.csv", "id,lat,lon\nX,40,1\nY,41,2"),
      file("spans.csv", `source,target,cost\n${ends},1`),
    ];
    const plan = planIn(await found({}));
    expect(await found({ files, destination: "add", plan })).toMatchObject({ warnings });
  },
);

test("listed candidates stay the only ones", async () => {
  const links = file("links.csv", "source,target,status\nA,B,\nB,C,candidate");
  expect(planIn(await found({ files: [SITES, links], linksExist: true })).candidates.offer).toBe(
    "listed",
  );
});

test("a map layer is read as a background on request", async () => {
  const river = file("river.geojson", '{"type":"LineString","coordinates":[[0,49],[1,49]]}');
  const { facts } = summarise(await found({ files: [river], destination: "background" }));
  expect(facts).toContainEqual(["Lines", "1"]);
});

test("weighs the sites of a map layer by the attribute that is named", async () => {
  const features = [700, 40].map((homes, at) => ({
    type: "Feature",
    properties: { name: `Site ${at}`, homes },
    geometry: { type: "Point", coordinates: [at + 1, 50] },
  }));
  const files = [file("a.geojson", JSON.stringify({ type: "FeatureCollection", features }))];
  const weighed = await found({ files, weightColumn: "homes" });
  expect(planIn(weighed).network.sites.map(({ weight }) => weight)).toEqual([700, 40]);
  expect(summarise(weighed).facts).toContainEqual(["Sites with a weight", "All"]);
});
