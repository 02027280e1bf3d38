import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compareDesigns } from "../../../src/analysis";
import {
  previewFiles,
  readBackground,
  type ReadOptions,
  type SourceFile,
  speakOf,
  strayBackgroundWarning,
  writeAs,
  writerFor,
} from "../../../src/formats";
import { changeSites, markCandidatesExisting } from "../../../src/network/edits";
import type { Plan } from "../../../src/network/model";
import { withOptions } from "../../../src/network/plan-options";
import { priceLinks } from "../../../src/network/pricing";
import type { Project } from "../../../src/network/project";
import { planProblems } from "../../../src/network/validate";
import { file, read, refusal } from "../support";

const sample = (name: string): SourceFile =>
  file(name, readFileSync(join(import.meta.dirname, "samples", name)));
const csv = (text: string): SourceFile => file("more.csv", text);
const given = (input: string | SourceFile) => (typeof input === "string" ? sample(input) : input);

async function open(name: string, change = (plan: Plan) => plan): Promise<Project> {
  const { project } = await read(sample(name));
  return { ...project, plan: change(project.plan) };
}

/** As the app adds the last file to the others, which must give what they give together. */
async function added(inputs: readonly (string | SourceFile)[], options?: ReadOptions) {
  const files = inputs.map(given);
  const { project } = await read(files.slice(0, -1));
  const result = await read(files.slice(-1), { into: project, ...options });
  expect((await read(files, options)).project.plan).toEqual(result.project.plan);
  return result;
}

const quotes = ({ links }: Plan["network"]) => links.slice(18).map(({ id, cost }) => [id, cost]);
const TWO_QUOTES = [
  ["VLL~PON", 1_900_000],
  ["BUR~SEG", 1_700_000],
];

describe("a price list", () => {
  it("leaves a generated link the same link", async () => {
    const result = await added(["base.menger", "prices.csv"]);
    const kept = result.project.scenarios[0].result.links;
    const { shared, onlyFirst } = compareDesigns(kept, priceLinks(result.project.plan));
    expect([shared.length, onlyFirst]).toEqual([22, []]);
  });

  it("does so under an id of its own too", async () => {
    const { project } = await added(["base.menger", csv("id,from,to,cost\nQ7,PON,VLL,5")]);
    const kept = project.scenarios[0].result.links;
    expect(compareDesigns(kept, priceLinks(project.plan)).shared).toHaveLength(19);
  });

  it.each(["pid.csv", "pk2.csv", "pm.csv"])("applies from %s", async (name) => {
    const result = await added(["base.menger", name]);
    expect(quotes(result)).toEqual(TWO_QUOTES);
    expect(result.project.plan.costs.currency).toBe("€");
  });

  it.each([
    ["Cost (k€)", 2500],
    ["Price M$", 2_500_000],
    ["Kosten TEUR", 2500],
    ["Cost ('000)", 2500],
    ["Cost (x 1,000 GBP)", 2500],
    ["Cost in Mio. €", 2_500_000],
    ["Cost (MXN)", 2.5],
    ["Cost (KES)", 2.5],
    ["Cost 2024", 2.5],
  ])("is scaled as %j says", async (heading, cost) => {
    expect((await read(`from;to;${heading}\na;b;2.5`)).links[0].cost).toBe(cost);
  });

  it("is put in the project's unit of money, and refused in another currency", async () => {
    const inUnit = (currency: string) =>
      open("base.menger", (plan) => withOptions(plan, { currency }));
    expect((await read(sample("pm.csv"), { into: await inUnit("k€") })).links[18].cost).toBe(1900);
    expect(await refusal(sample("pm.csv"), { into: await inUnit("USD") })).toEqual([
      expect.stringContaining("in EUR, but the others are in USD"),
    ]);
    expect(await refusal("from,to,cost (EUR)\na,b,$5")).toEqual([
      expect.stringContaining("one currency"),
    ]);
  });

  it("is said to be idle where every link is costed by the rule, and can be put to use", async () => {
    const into = await open("base.menger", (plan) => withOptions(plan, { cost: "distance" }));
    const idle = await read(sample("prices.csv"), { into });
    expect(idle.warnings.join()).toContain("no effect");
    const used = await read(sample("prices.csv"), { into, costBasis: "own" });
    expect(used.warnings.join()).not.toContain("no effect");
    expect(priceLinks(used.project.plan)[18].cost).toBe(1_900_000);
  });

  it("adds a parallel link under an id of its own", async () => {
    const { links } = await added(["base.menger", "ppar.csv"]);
    expect([links[0], links[18]]).toMatchObject([
      { id: "VLL-PAL", status: "existing", cost: 441_000 },
      { id: "NEW-1", status: "candidate", cost: 400_000 },
    ]);
  });

  it.each([sample("cityprice.csv"), csv("from,to,status\nNord,Sud,forbidden")])(
    "leaves every pair on offer after $name",
    async (list) => {
      const apart = await read(list, { into: await open("citysites.csv") });
      const together = await read([sample("citysites.csv"), list]);
      for (const { project } of [apart, together])
        expect(project.plan.candidates.offer).toBe("complete");
    },
  );

  it("is not made existing with the network, whichever is named first", async () => {
    const prices = csv("from,to,cost\nNord,Sud,7");
    for (const files of [
      [sample("citysites.csv"), sample("citylinks.csv"), prices],
      [sample("city.menger"), prices],
      [prices, sample("city-fid.geojson")],
    ]) {
      const { links } = await read(files, { listedAs: "existing" });
      expect(links.map(({ status }) => status)).toEqual([...Array(9).fill("existing"), undefined]);
    }
  });

  it("is told from another network", async () => {
    const { network } = (await open("base.menger")).plan;
    const names = ["prices.csv", "pid.csv", "citylinks.csv", "city-fid.geojson"];
    const verdicts = await Promise.all(names.map((name) => speakOf(network, [sample(name)])));
    expect(verdicts).toEqual([true, true, false, false]);
  });
});

describe("a further file", () => {
  it.each(["city-fid.geojson", "city.menger"])("puts links of %s in a risk group", async (name) => {
    const { links } = await added([name, csv("source,target,risk_groups\nNord,Centre,Seine")]);
    expect(links).toHaveLength(9);
    expect(links[0].riskGroups).toEqual(["Seine"]);
  });

  it("moves a site as typing its position does", async () => {
    const { network } = (await open("city.menger")).plan;
    const typed = changeSites(network, ["Ouest"], { position: { x: 2.238, y: 48.892 } });
    expect((await added(["city.menger", "citymove.csv"])).project.plan.network).toEqual(typed);
  });

  it("tells of a few sites of a network that is links alone", async () => {
    const { sites } = await added(["citylinks.csv", csv("name,paths\nNord,3")]);
    expect(sites.map(({ paths }) => paths ?? 0)).toEqual([0, 3, 0, 0, 0, 0]);
  });

  it.each(["a.csv", "a.xlsx", "a.geojson", "a.kml", "a.graphml"])(
    "changes nothing as the project's own export, %s",
    async (name) => {
      for (const into of [await open("base.menger"), await open("city.menger")]) {
        const { bytes } = await writeAs(writerFor(name), { project: into });
        expect((await read(file(name, bytes), { into })).project.plan).toEqual(into.plan);
      }
    },
  );

  it("gives links their routes", async () => {
    const { sites, links } = await added(["citysites.csv", "citylinks.csv", "cityroutes.geojson"]);
    expect(sites).toHaveLength(6);
    expect(links.map(({ route }) => route?.length)).toEqual(Array(9).fill(4));
  });

  it("names the junctions that it places sites on", async () => {
    const { sites } = await read(sample("citysites.csv"), {
      into: await open("cityroutes.geojson"),
    });
    expect(sites.map(({ id }) => id).sort()).toEqual([
      "Bercy",
      "Centre",
      "Est",
      "Nord",
      "Ouest",
      "Sud",
    ]);
  });

  it.each([
    ["cityroutes.geojson", "spur.geojson", 10],
    ["city-fid.geojson", "newpts-fid.geojson", 9],
  ])("overwrites nothing of %s with the numbers of %s", async (first, second, linkCount) => {
    const before = await read(sample(first));
    const { sites, links } = await added([first, second]);
    expect([sites.length, links.length]).toEqual([8, linkCount]);
    expect([sites.slice(0, 6), links.slice(0, 9)]).toEqual([before.sites, before.links]);
  });

  it("keeps a line that takes another way beside the known one", async () => {
    const route = (bend: string) =>
      csv(`from,to,wkt\nCentre,Nord,"LINESTRING (2.35 48.857, ${bend}, 2.355 48.881)"`);
    expect((await added(["city.menger", route("2.33 48.87")])).links).toHaveLength(10);
    expect(
      (await added(["city.menger", route("2.3526 48.857, 2.3526 48.881")])).links,
    ).toHaveLength(9);
  });

  it("is not taken for sites where its ids are those of links", async () => {
    const into = await open("base.menger");
    expect(await refusal("id,status\nVLL-PAL,forbidden", { into })).toEqual([
      expect.stringContaining('"link id"'),
    ]);
    expect((await read("link id,status\nVLL-PAL,forbidden", { into })).links[0].status).toBe(
      "forbidden",
    );
  });

  it("is offered only a name that is close", async () => {
    const lines = await refusal("from,to\nValadolid,Timbuktu", { into: await open("base.menger") });
    expect(lines.map((line) => /Did you mean "(.*)"/.exec(line)?.[1])).toEqual([
      "Valladolid",
      undefined,
    ]);
  });
});

describe("a workbook", () => {
  it("of priced links that exist needs a price per km for new ones", async () => {
    const fields = [null, "id", "name", "lat", "lon", null, null] as const;
    const [sites] = (await previewFiles([sample("messy.xlsx")])).tables;
    const { project } = await read(sample("messy.xlsx"), {
      tables: new Map([[sites.key, { fields }]]),
    });
    const network = markCandidatesExisting(project.plan.network);
    const plan = withOptions({ ...project.plan, network }, { candidates: "complete" });
    expect(planProblems(plan)[0].message).toContain("--rate");
    expect(planProblems(withOptions(plan, { rate: 9000 }))).toEqual([]);
  });

  it("may have a header of two rows", async () => {
    const { links, project } = await read(sample("w_2hdr.xlsx"));
    expect(links[0]).toMatchObject({ source: "A1", target: "B1", cost: 1000 });
    expect([links.length, project.plan.costs.currency]).toEqual([3, "€"]);
    expect((await read("from,to,cost,length\n,,kEUR,m\na,b,2,500")).links).toMatchObject([
      { cost: 2000, length: 0.5 },
    ]);
  });

  it("may ask whether a link exists", async () => {
    const { links } = await read(sample("w_status.xlsx"));
    expect(links.map(({ status }) => status)).toEqual(["existing", "candidate", "existing"]);
  });

  it("has its words taken for the tiers and statuses that the planner says", async () => {
    const [sites, links] = (await previewFiles([sample("w_tier.xlsx")])).tables;
    expect(links.values.map(({ word }) => word)).toEqual(["Live", "Planned", "Leased", "Lit"]);
    const tiers = new Map(Object.entries({ Core: "3", Access: "" }));
    const tables = new Map([
      [sites.key, { fields: ["id", "name", "lat", "lon", "paths"] as const, meanings: tiers }],
      [links.key, { meanings: new Map([["Leased", "required"]]) }],
    ]);
    const network = await read(sample("w_tier.xlsx"), { tables });
    expect(network.sites.map(({ paths }) => paths)).toEqual([3, 3, undefined, undefined]);
    expect(network.links[2].status).toBe("required");
  });

  it("tells of its hidden rows", async () => {
    expect((await read(sample("w_hidden.xlsx"))).warnings).toEqual([
      expect.stringMatching(/hidden.*sheet Links, row 3\./),
    ]);
  });

  it("is refused for an East Asian date as for any other", async () => {
    expect(await refusal(sample("d56.xlsx"))).toEqual([expect.stringContaining('"2024-05-01"')]);
  });
});

describe("other tools' files", () => {
  it("have NetworkX's lists of one item", async () => {
    const { links } = await read(sample("ring.gml"));
    expect(links.map(({ riskGroups }) => riskGroups)).toEqual([
      ["duct0"],
      ["duct1"],
      ["duct2"],
      ["duct3"],
    ]);
  });

  it("have OFDS's kilometres, and none of its decommissioned nodes", async () => {
    expect((await read(sample("ofds-km.json"))).links[0].length).toBe(120);
    const { sites, links, warnings } = await read(sample("ofds-dec.json"));
    expect([sites.length, links.length]).toEqual([3, 3]);
    expect(warnings.join()).toMatch(/Left out 1 decommissioned node.*"D"/);
  });

  it("are doubted where Windows-1252 gives odd words", async () => {
    expect((await read(sample("pl.csv"))).warnings.join()).toContain("--encoding");
    expect((await read(sample("pl.csv"), { encoding: "windows-1250" })).sites[0].id).toBe("Łódź");
    const western = Buffer.from("from,to,cost\nLogroño,Zürich,£5\nTromsø,Liège,£6", "latin1");
    expect((await read(file("w.csv", western))).warnings).toEqual([]);
  });

  it("are doubted as a background far from the network", async () => {
    const { network } = (await open("city.menger")).plan;
    const warningOf = async (name: string) =>
      strayBackgroundWarning(await readBackground(sample(name)), network);
    expect(await warningOf("swapped.geojson")).toContain("wrong way round");
    expect(await warningOf("spur.geojson")).toBeUndefined();
  });
});

describe("what would be lost is named", () => {
  const losses = async (name: string, ...args: [Parameters<typeof writeAs>[1]]) =>
    (await writeAs(writerFor(name), ...args)).warnings.join();

  it("in the export of a network that is priced by a rule", async () => {
    const project = await open("city.menger");
    expect(await losses("a.xlsx", { project })).toContain("the cost rule");
    expect(await losses("a.csv", { project })).toMatch(/the cost rule.*the currency/);
    expect(await losses("a.menger", { project })).toBe("");
  });

  it("in the JSON of a result", async () => {
    const project = await open("base.menger");
    const { result } = project.scenarios[0];
    expect(await losses("a.json", { project, result })).toMatch(/site names.*paths.*currency/);
  });

  it("in a project with a key that is misspelled", async () => {
    const text = new TextDecoder().decode(sample("city.menger").bytes);
    const typed = file("p.menger", text.replace('"id":"Est"', '"id":"Est","maxlinks":1'));
    expect((await read(typed)).warnings).toEqual([
      expect.stringContaining("network.sites[2].maxlinks"),
    ]);
    expect((await read(sample("base.menger"))).warnings).toEqual([]);
  });

  it.each(["a.csv", "a.graphml", "a.kml"])(
    "in a name with a NUL, and %s is read back",
    async (name) => {
      const text = new TextDecoder().decode(sample("base.menger").bytes);
      const { project, warnings } = await read(
        file("p.menger", text.replaceAll('"Burgos"', '"Bur\\u0000gos"')),
      );
      expect(warnings.join()).toContain("control characters");
      const written = await writeAs(writerFor(name), { project });
      expect(written.warnings.join()).toContain("control characters");
      expect((await read(file(name, written.bytes))).links).toHaveLength(18);
    },
  );
});
