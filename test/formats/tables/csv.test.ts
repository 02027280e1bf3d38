import { describe, expect, it } from "vitest";
import { pastedFile, previewFiles } from "../../../src/formats";
import { splitCells } from "../../../src/formats/tables/delimited";
import { file, read, refusal } from "../support";

const CLEAN = "source,target,cost\nZürich,007,1200.5\n007,NA,950\nNA,1E3,12000\n";
const LINKS = [
  { id: "Zürich-007", source: "Zürich", target: "007", cost: 1200.5 },
  { id: "007-NA", source: "007", target: "NA", cost: 950 },
  { id: "NA-1E3", source: "NA", target: "1E3", cost: 12000 },
];
const SEMICOLONS = CLEAN.replaceAll(",", ";");
const headed = (header: string) => CLEAN.replace(/.*/, header);
const priced = (text: string, ...costs: string[]) =>
  text.replace(/[\d.]+$/gm, () => costs.shift()!);
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const costsOf = async (text: string) => (await read(text)).links.map((link) => link.cost);

describe("links as people save them", () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      semicolons: SEMICOLONS,
      "a sep= line": `sep=;\r\n${SEMICOLONS}`,
      tabs: CLEAN.replaceAll(",", "\t"),
      "a Markdown table": headed("source,target,cost\n---,---,---")
        .replace(/^.+$/gm, ",$&,")
        .replaceAll(",", " | "),
      "a code fence": `\`\`\`csv\n${CLEAN}\`\`\``,
      "decimal commas": priced(SEMICOLONS, "1200,5", "950", "12000"),
      "German amounts": priced(SEMICOLONS, "1.200,50 €", "950 €", "12.000 €"),
      "French amounts": priced(SEMICOLONS, "1\u202F200,5", "950", "12\u00A0000"),
      "Swiss amounts": priced(SEMICOLONS, "CHF 1'200.50", "CHF 950.-", "CHF 12’000"),
      "US amounts": priced(CLEAN, '"$1,200.50"', "$950", '"$12,000"'),
      exponents: priced(CLEAN, "1.2005E+03", "9.5e2", "1.2E4"),
      "a byte-order mark": `\uFEFF${CLEAN}`,
      "UTF-16": utf16(`\uFEFF${CLEAN}`),
      "UTF-16 with no mark": utf16(CLEAN),
      "big-endian UTF-16": utf16(CLEAN).swap16(),
      "Windows-1252": Buffer.from(priced(CLEAN, "\x801200.5", "\x80950", "\x8012000"), "latin1"),
      "CR line ends": CLEAN.replaceAll("\n", "\r"),
      "mixed line ends": CLEAN.replace("\n", "\r\n").trimEnd(),
      "a title": `Price list, 2025\nName,Backbone\nDate,today\n\n${CLEAN}`,
      "a title with commas over semicolons": `Prices, north, south\n${SEMICOLONS}`,
      "empty rows": CLEAN.replaceAll("\n", "\n,,\n\n"),
      "an empty first column": CLEAN.replace(/^(?=.)/gm, ","),
      "a totals row": `${CLEAN}Total,,14150.5\n`,
      "a totals row with a count": `${CLEAN}TOTAL:,3 links,14150.5\n`,
      "a sum with no label": `${CLEAN},,14150.5\n`,
      "a footnote": `${CLEAN}Prices are before tax and may change\n`,
      comments: `# exported, by us\n${CLEAN}# the end, at last\n`,
      "a row of units": headed("source,target,cost\n,,EUR"),
      "the header again": CLEAN.replace("NA,1E3", "source,target,cost\nNA,1E3"),
      synonyms: headed(" FROM , To ,Price"),
      "A and Z ends": headed("A-End,Z_End,Cost (USD)"),
      "A and Z end sites": headed("A-End Site,Z-End Site,cost"),
      "camel case": headed("fromSiteId,toSiteId,costEur"),
      "an unforeseen cost heading": headed("Site 1,Site 2,Monthly lease price"),
      "spaces around cells": CLEAN.replaceAll(",", " , "),
      "spaces before quotes": CLEAN.replace(/[^,\n]+/g, ' "$&"'),
      "ids kept as formulas": CLEAN.replaceAll("007", '="007"'),
      "extra columns": CLEAN.replace(/^(?=.)/gm, "x,").replace("x,", "Owner,"),
      "a Source that is no end": headed("Site A,Site Z,cost")
        .replace(/^(?=.)/gm, "survey,")
        .replace("survey", "Source"),
    }),
  )("with %s", async (_, content) => {
    expect((await read(file("export.dat", content))).links).toEqual(LINKS);
  });
});

describe("a number such as 1.234", () => {
  it.each([
    ["a;b;1.234\nb;c;2,5", [1234, 2.5]],
    ["a;b;1,234\nb;c;2,5", [1.234, 2.5]],
    ["a;b;1.234\nb;c;2.5", [1.234, 2.5]],
    ["a;b;1.200\nb;c;950", [1200, 950]],
    ["a;b;1.234 €\nb;c;2.345 €", [1234, 2345]],
  ])("is settled by its column in %j", async (rows, costs) => {
    expect(await costsOf(`from;to;cost\n${rows}`)).toEqual(costs);
  });

  it("has a decimal point where commas part the cells", async () => {
    expect(await costsOf("from,to,cost\na,b,1.200\nb,c,950")).toEqual([1.2, 950]);
    expect(await costsOf('from,to,cost\na,b,"1,234"')).toEqual([1234]);
  });

  it("is announced where it rests on another column", async () => {
    const { links, warnings } = await read("from;to;cost;km\na;b;1.234;2,5");
    expect(links[0].cost).toBe(1234);
    expect(warnings).toEqual([expect.stringContaining('Read "1.234" (line 2) as 1234')]);
  });

  it("is refused where nothing settles it, until the planner does", async () => {
    const text = "from;to;cost\na;b;1.234\nb;c;2.345";
    expect(await refusal(text)).toEqual([
      expect.stringMatching(/line 2: "1.234" is ambiguous: it could be 1.234 or 1234.*--decimal/),
    ]);
    expect((await read(text, { decimalMark: "," })).links[0].cost).toBe(1234);
  });
});

describe("link columns", () => {
  it("are all read", async () => {
    const text =
      "id,from,to,cost,km,Status,SRLG\nL1,a,b,1,2,In service,duct; bridge|duct\nL2,b,c,,n/a,,none";
    expect((await read(text)).links).toEqual([
      {
        id: "L1",
        source: "a",
        target: "b",
        cost: 1,
        length: 2,
        status: "existing",
        riskGroups: ["duct", "bridge"],
      },
      { id: "L2", source: "b", target: "c" },
    ]);
  });

  it("bring lengths to km, and say so", async () => {
    const { links, warnings } = await read("from,to,Length (m)\na,b,1500\nb,c,2 km");
    expect(links.map((link) => link.length)).toEqual([1.5, 2]);
    expect(warnings).toEqual(["Converted lengths from m to km."]);
  });

  it.each(["Cost per km", "Cost (EUR/km)", "cost_per_km", "Cost centre"])(
    "do not take %s for the cost",
    async (heading) => {
      const { links, warnings } = await read(`from,to,km,${heading}\na,b,10,3`);
      expect(links[0].cost).toBeUndefined();
      expect(warnings).toEqual([`Columns not read: "${heading}".`]);
    },
  );

  it("give the project its currency", async () => {
    expect((await read("from,to,Cost (USD)\na,b,1")).project.plan.costs.currency).toBe("USD");
  });

  it.each([
    "id,from,to\n1,a,b\nx,City,b\n3,b,c",
    "from,to\nx,y\ny,z\nz,x",
    "from,to,cost\n\n1,2,3\n2,3,1\n3,1,2",
  ])("go on past a row that looks a little like a header in %j", async (text) => {
    expect((await read(text)).links).toHaveLength(3);
  });

  it("may be headed A and B", async () => {
    expect((await read("A,B,cost\nA,B,5\nB,C,6")).links).toHaveLength(2);
  });
});

describe("sites", () => {
  it.each([
    "id,lat,lon\nP,48.85,-2.35",
    "Site;Latitude (deg);Lng\nP;48,85;-2,35",
    "name,lat,long\nP,48°51'N,2°21'00\"W",
    "City,Latitude (°N),Longitude (°W)\nP,48.85,2.35",
    'id,Coordinates\nP,"48.85, -2.35"',
    "id,GPS\nP,2°21′W 48°51′N",
    "id,lat,lon,paths,Start,End\nP,48.85,-2.35,,2020,2030\n1 rows",
    "Exchange,lat,lon\nP,48.85,-2.35",
    "id,WKT\nP,POINT (-2.35 48.85)",
    "id,lat,lon\nP,48.85,-2.35\nTotal,,\n\nSource: our own survey",
  ])("are placed by %j", async (text) => {
    const { sites, coordinates } = await read(text);
    expect([coordinates, sites]).toEqual([
      "geographic",
      [{ id: "P", position: { x: -2.35, y: 48.85 } }],
    ]);
  });

  it("have their own requirements", async () => {
    const { sites, coordinates } = await read("Site ID,Site,x,y,paths,max_links\n1,Hub,3,4,0,5");
    expect(coordinates).toBe("plane");
    expect(sites).toEqual([
      { id: "1", name: "Hub", position: { x: 3, y: 4 }, paths: 0, maxLinks: 5 },
    ]);
  });

  it("may be a plain list", async () => {
    expect((await read(file("list", "name\nParis, Texas\nLyon"))).sites).toEqual([
      { id: "Paris, Texas" },
      { id: "Lyon" },
    ]);
  });

  it("are kept apart where they share a name and have no ids", async () => {
    const sites = file("s.csv", "name,x,y\nSalem,0,0\nSalem,1,1\nBoston,2,2");
    expect((await read(sites)).sites.map((site) => site.id)).toEqual([
      "Salem (1)",
      "Salem (2)",
      "Boston",
    ]);
    expect(await refusal([sites, file("l.csv", "from,to\nSalem,Boston")])).toEqual([
      expect.stringContaining('"Salem" is the name of several sites'),
    ]);
  });
});

describe("sites and links in one file", () => {
  it.each(
    Object.entries({
      stacked: "id,x,y\nA,0,0\nB,3,4\nsource,target,cost\nA,B,7",
      "under titles": "Links\nsource,target,cost\nA,B,7\n\nSites\nid,x,y\nA,0,0\nB,3,4",
      "side by side": "id,x,y,,source,target,cost\nA,0,0,,A,B,7\nB,3,4,,,,",
      "under one header": "id,x,y,source,target,cost\nA,0,0,,,\nB,3,4,,,\n,,,A,B,7",
      "with a matrix": "id,x,y\nA,0,0\nB,3,4\n\n,A,B\nA,,7\nB,7,",
    }),
  )("are read %s", async (_, text) => {
    const { sites, links, warnings } = await read(text);
    expect(sites).toEqual([
      { id: "A", position: { x: 0, y: 0 } },
      { id: "B", position: { x: 3, y: 4 } },
    ]);
    expect(links).toEqual([{ id: "A-B", source: "A", target: "B", cost: 7 }]);
    expect(warnings).toEqual([]);
  });
});

describe("a cost matrix", () => {
  it.each([
    ",A,B,C\nA,0,1.5,\nB,1.5,0,2\nC,,2,0",
    "Prices\nfrom/to;A;B;C\nA;-;1,5;x\nB;;-;2\nC;;;-",
    "id,A,B,C\nA\nB,1.5\nC,,2",
    ",a,b,c,Checked\n,EUR,EUR,EUR,\nA,,1.5,,yes\nB,,,2,no\nC,,,,yes",
    ",A,B,C,Total\nA,,1.5,,1.5\nB,1.5,,2,3.5\nC,,2,,2\nTotal,1.5,3.5,2,7",
  ])("is read from %j", async (text) => {
    const { sites, links } = await read(text);
    expect(sites.map((site) => site.id)).toEqual(["A", "B", "C"]);
    expect(links.map((link) => `${[link.source, link.target].sort()} ${link.cost}`)).toEqual([
      "A,B 1.5",
      "B,C 2",
    ]);
  });

  it("may have numbers for ids", async () => {
    expect(await costsOf("id,1,2,3\n1,,2,3\n2,2,,1\n3,3,1,")).toEqual([2, 3, 1]);
  });

  it("warns that a zero is a link", async () => {
    expect((await read(",A,B\nA,0,0\nB,0,0")).warnings).toEqual([
      expect.stringContaining("1 such link: A – B"),
    ]);
  });
});

describe("a table that cannot be read", () => {
  it.each([
    ["A,B,5\nC,D,6", /line 1: there is no header/],
    ["1,2,5\n2,3,6\n3,1,4", /line 1: there is no header/],
    ["source,cost\na,1", /line 1: .*Head one "target"/],
    ["id,lat\na,1", /line 1: .*none headed "lon"/],
    ["from,to,Old price,New price\na,b,1,2", /"Old price" and "New price" could each be it/],
    ["from,to,cost\na,b,1,200", /line 2: there are more cells than the 3/],
    ['from,to\n"a,b\nb,c', /line 2: a cell starts with a quote/],
    ['from,to,cost\n"a\nb",c,1\nc,d,TBD', /line 4: the cost "TBD" is not a number/],
    ["from,to,cost\na,b,2.5m", /line 2: the cost has the unit "m"/],
    ["from,to,cost\na,b,$1\nb,c,€2", /line 3: this cost is in €, but others are in \$/],
    ["from,to,cost\na,,1", /line 2: the link has no target/],
    ["from,to\na,#N/A", /line 2: the target is the spreadsheet error #N\/A/],
    ["from,to,status\na,b,maybe", /"maybe" is not known. Use one of candidate/],
    ["id,lat,lon\na,2°E,48°N", /line 2: .*wrong way round/],
    ["id,lat,lon\na,48,", /line 2: the longitude is missing/],
    [",A,B\nA,,1\nB,2,", /line 3: "B" to "A" costs 2, but the way back costs 1 \(line 2\)/],
    ["source,target\n", /no sites and no links/],
    [" \n", /the file is empty/],
  ])("%j says why", async (text, message) => {
    expect(await refusal(text)).toEqual([expect.stringMatching(message)]);
  });
});

describe("the preview", () => {
  it("shows what each column was taken for", async () => {
    const { tables } = await previewFiles([pastedFile("From\tTo\tOwner\na\tb\tus")]);
    expect(tables).toEqual([
      {
        key: "Pasted text",
        values: [],
        kind: "links",
        columns: [
          { heading: "From", field: "source" },
          { heading: "To", field: "target" },
          { heading: "Owner", field: null },
        ],
        rowCount: 1,
        sample: [["a", "b", "us"]],
      },
    ]);
  });

  it.each(["Här,Där,Pris\nP,Q,5\nQ,R,6", "P,Q,5\nR,S,6"])(
    "lets the planner explain %j",
    async (text) => {
      const { tables, imported } = await previewFiles([file("net.csv", text)]);
      expect(imported).toBeNull();
      const choice = { kind: "links", fields: ["source", "target", "length"] } as const;
      const { links } = await read(text, { tables: new Map([[tables[0].key, choice]]) });
      expect(links.map((link) => link.length)).toEqual([5, 6]);
    },
  );
});

it("splits a pasted block into cells, keeping its empty ones", () => {
  expect(splitCells('1,5\t"a\nb"\r\n\t\r\n')).toEqual([
    ["1,5", "a\nb"],
    ["", ""],
  ]);
});
