import { describe, expect, it } from "vitest";
import { readSample, refusalOf, sample } from "../graphs/support";

const NODES = "a.1 ( 4.5 52.25 )\nb-2 ( 5.5 50 )\n007 ( 6 51 )";
const LINKS = "L1 ( a.1 b-2 ) 9 8 7 0 ( 10 100 40 300 )\nL2 ( b-2 007 ) 0 0 0 0 ( 10 200 )";
const nativeText = (nodes = NODES, links = LINKS) =>
  `?SNDlib native format; type: network; version: 1.0\n# network trial (\nNODES (\n${nodes}\n)\nLINKS (\n${links}\n)\n`;
const native = (nodes?: string, links?: string) => sample("n.txt", nativeText(nodes, links));

const xml = (type: string, x: number, link: string) =>
  sample(
    "n.xml",
    `<network xmlns="http://sndlib.zib.de/network"><networkStructure><nodes coordinatesType="${type}">
    <node id="007"><coordinates><x>${x}</x><y>2</y></coordinates></node>
    <node id="B"><coordinates><x>3</x><y>4</y></coordinates></node></nodes>
    <links><link id="L"><source>007</source><target>B</target>${link}</link></links></networkStructure>
    <demands><demand id="D"><source>B</source><target>007</target></demand></demands></network>`,
  );

describe("SNDlib native", () => {
  it("reads sites in degrees and the first module's cost, past other sections", async () => {
    const text = `${nativeText()}META ( origin = a (b), c )\nADMISSIBLE_PATHS ( D ( P ( L1 L2 ) ) # )\n)`;
    const network = await readSample(sample("n.txt", text));
    expect(network).toMatchObject({
      format: "sndlib",
      name: "trial",
      coordinates: "geographic",
      pairs: ["a.1>b-2", "b-2>007"],
    });
    expect(network.sites[0].position).toEqual({ x: 4.5, y: 52.25 });
    expect(network.links.map(({ cost }) => cost)).toEqual([100, 200]);
  });

  it("takes setup costs for all links where any has one", async () => {
    const { links } = await readSample(native(NODES, LINKS.replace("7 0", "7 55")));
    expect(links.map(({ cost }) => cost)).toEqual([55, 0]);
  });

  it.each(["a.1 ( 4 52 ) b-2 ( 5 50 ) 007 ( 6 51 )", NODES.replace("50", "500")])(
    "takes a grid or pixels for a plane",
    async (nodes) => {
      expect((await readSample(native(nodes))).coordinates).toBe("plane");
    },
  );

  it("pairs directions only where every record has its reverse", async () => {
    const back = "\nR1 ( b-2 a.1 ) 0 0 0 0 ( 10 100 )";
    expect((await readSample(native(NODES, LINKS + back))).links).toHaveLength(3);
    const both = `${LINKS}${back}\nR2 ( 007 b-2 ) 0 0 0 0 ( 10 200 )`;
    expect((await readSample(native(NODES, both))).links).toHaveLength(2);
  });

  it.each([
    [sample("n.txt", nativeText().slice(0, -3)), /^n.txt, line 10: .*cut short/],
    [sample("n.txt", nativeText().split("LINKS")[0]), /ends where the LINKS section/],
    [sample("n.txt", `${nativeText()}DEMANDS ( D ( a b )`), /line 12: .*ends DEMANDS/],
    [sample("n.txt", `${nativeText()}NODES ( c )`), /line 12: this is a second NODES/],
    [sample("n.txt", `${nativeText()}X ${"(".repeat(200)}`), /limit of 100 levels/],
    [
      sample("n.txt", nativeText().replace("network;", "solution;")),
      /line 1: .*SNDlib solution file/,
    ],
    [native(NODES, LINKS.replace("200", "-200")), /line 10: .*negative/],
    [
      native(NODES, LINKS.replace("200", "2OO")),
      /line 10: a module's cost, "2OO", is not a number/,
    ],
    [native(NODES, LINKS.replace("007", "008")), /line 10: there is no site "008"/],
  ])("refuses fault %# with its line", async (file, message) => {
    expect(await refusalOf(file)).toMatch(message);
  });
});

describe("SNDlib XML", () => {
  it("reads the added module's cost, not the installed one's", async () => {
    const modules = `<preInstalledModule><cost>0</cost></preInstalledModule>
      <additionalModules><addModule><cost>9.5</cost></addModule><addModule><cost>20</cost></addModule></additionalModules>`;
    const { links } = await readSample(xml("pixel", 1, modules));
    expect(links).toEqual([{ id: "L", source: "007", target: "B", cost: 9.5 }]);
  });

  it.each([
    ["geographical", 1.5, "geographic"],
    ["geographical", 1, "plane"],
    ["pixel", 1.5, "plane"],
  ])("takes %s with an x of %d for %s", async (type, x, coordinates) => {
    expect((await readSample(xml(type, x, ""))).coordinates).toBe(coordinates);
  });

  it("names the line of a cost that is no number", async () => {
    expect(await refusalOf(xml("pixel", 1, "<setupCost>dear</setupCost>"))).toMatch(
      /^n.xml, line 4: .*"dear"/,
    );
  });
});
