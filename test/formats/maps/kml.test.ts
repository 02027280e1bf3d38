import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { readFiles, writeAs, writerFor } from "../../../src/formats";
import { readSample, refusalOf, sample } from "../graphs/support";

const kml = (body: string) =>
  `<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Ring.kmz</name>${body}</Document></kml>`;
const pin = (name: string, at: string) =>
  `<Placemark id="0A1${name}"><name>${name}</name><LookAt><longitude>9</longitude></LookAt><Point><gx:drawOrder>1</gx:drawOrder><coordinates>${at}</coordinates></Point></Placemark>`;
const RING = kml(`<Folder><name>Sites</name>${pin("A", "0,50,0")}${pin("B", " 1, 50 ")}</Folder>
  <Placemark><name>Untitled Path</name><ExtendedData><Data name="Cost"><value>5</value></Data></ExtendedData>
    <LineString><coordinates>\n\t0.001,50,0 0.5,50.2,0\n1,50,0 </coordinates></LineString></Placemark>
  <Placemark><name>Untitled Path</name><ExtendedData><SchemaData><SimpleData name="cost">6</SimpleData></SchemaData></ExtendedData>
    <MultiGeometry><Point><coordinates>0.5,50</coordinates></Point><LineString><coordinates>1,50 0,50</coordinates></LineString></MultiGeometry></Placemark>`);
const POINTER = "<NetworkLink><Link><href>other.kml</href></Link></NetworkLink>";

const written = async (json: object) => {
  const { project } = await readFiles([sample("n.json", json)]);
  return new TextDecoder().decode((await writeAs(writerFor("n.kml"), { project })).bytes);
};

describe("KML", () => {
  it.each([
    sample("r.kml", RING),
    sample("r.kmz", zipSync({ "files/other.kml": strToU8(kml("")), "doc.kml": strToU8(RING) })),
  ])("reads the pins and paths of $name", async (file) => {
    const network = await readSample(file);
    expect(network).toMatchObject({ format: "kml", name: "Ring", pairs: ["A>B", "B>A"] });
    expect(network.links.map(({ cost, route }) => [cost, route?.length])).toEqual([
      [5, 3],
      [6, undefined],
    ]);
  });

  it("takes the fields of a description, and passes over its prose", async () => {
    const text = "Status: live&lt;br&gt;Cost: ask Ana&lt;br&gt;Length: 1,200 m";
    const path = `<Placemark><description>${text}</description><LineString><coordinates>0,50 0.01,50</coordinates></LineString></Placemark>`;
    const [{ status, cost, length }] = (await readSample(sample("r.kml", kml(path)))).links;
    expect([status, cost, length]).toEqual(["existing", undefined, 1.2]);
  });

  it("follows no NetworkLink, and says so", async () => {
    expect((await readSample(sample("r.kml", kml(pin("A", "0,0") + POINTER)))).warnings).toContain(
      "1 NetworkLink",
    );
    expect(await refusalOf(sample("r.kml", kml(POINTER)))).toMatch(
      /^r.kml, line 2: it only points/,
    );
  });

  it("names the line of a pin with bad coordinates", async () => {
    expect(await refusalOf(sample("r.kml", kml(`\n${pin("A", "east")}`)))).toMatch(
      /^r.kml, line 3: its coordinates/,
    );
  });

  it("writes a name as text, in the XML and in the balloon's HTML", async () => {
    const text = await written({ nodes: [{ id: "<script>]]>", lat: 1, lon: 2 }] });
    expect(text).not.toContain("<script");
    const description = /<description>(.*)<\/description>/.exec(text)![1];
    expect(description).toContain("&amp;lt;script");
    expect(description).not.toContain("&lt;script");
  });

  it("does not put a plane on the globe", async () => {
    await expect(written({ nodes: [{ id: "a", x: 1, y: 2 }] })).rejects.toThrow(/needs latitudes/);
  });
});
