import { describe, expect, it } from "vitest";
import { loadGazetteer, whereIs } from "../../src/ground/towns/gazetteer";
import { placeOnMap, sitesToPlace, suggestTowns } from "../../src/ground/towns/placing";
import { searchTowns } from "../../src/ground/towns/search";
import type { Network } from "../../src/network/model";
import { networkOverlay } from "../../src/picture/overlays";
import { drawPicture } from "../../src/picture/svg";

const gazetteer = await loadGazetteer();

const named = (names: string): Network => ({
  coordinates: "plane",
  sites: names.split("; ").map((id) => ({ id })),
  links: [],
});

describe("the search", () => {
  it.each([
    ["lodz", "Łódź, Poland"],
    ["Koeln", "Köln, Germany"],
    ["Aarhus", "Århus, Denmark"],
    ["saint louis, mo", "St. Louis, MO, United States"],
    ["cordoba, spa", "Córdoba, Spain"],
    ["Nairo", "Nairobi, Kenya"],
  ])("finds %j", (text, found) => {
    const [town] = searchTowns(gazetteer, text, 1);
    expect(`${town.name}, ${whereIs(town)}`).toBe(found);
  });

  it("prefers a town near the network", () => {
    const countryNear = (x: number, y: number) =>
      searchTowns(gazetteer, "Valencia", 1, { x, y })[0].country;
    expect([countryNear(-4, 40), countryNear(-67, 10)]).toEqual(["ES", "VE"]);
  });
});

describe("a list of names", () => {
  it.each([
    ["León; Valladolid; Salamanca; Zamora; Burgos", "ES ES ES ES ES"],
    ["León; Salamanca; Guadalajara; Querétaro; Morelia", "MX MX MX MX MX"],
    ["London; Toronto; Hamilton; Kingston; Ottawa", "CA CA CA CA CA"],
    ["London; New York; Tokyo; Sydney; Paris; Frankfurt", "GB US JP AU FR DE"],
    ["Leeds DC 2; York; Perth (AU); Nowhereville", "GB GB AU -"],
  ])("is placed as a whole: %s", (names, countries) => {
    const found = suggestTowns(gazetteer, named(names)).map(
      ({ towns }) => towns.at(0)?.country ?? "-",
    );
    expect(found.join(" ")).toBe(countries);
  });

  it("has a lone match on another continent marked", () => {
    const suggestions = suggestTowns(gazetteer, named("Lyon; Dijon; Grenoble; Osaka"));
    expect(suggestions.map(({ isRemote }) => isRemote)).toEqual([false, false, false, true]);
  });

  it("turns a diagram into a map, but never a grid", () => {
    const diagram = {
      ...named("A"),
      sites: [{ id: "A" }, { id: "B", drawnAt: { x: 400, y: 300 } }],
    };
    expect(placeOnMap(diagram, new Map([["A", { x: 2, y: 48 }]]))).toEqual({
      coordinates: "geographic",
      sites: [{ id: "A", position: { x: 2, y: 48 } }, { id: "B" }],
      links: [],
    });
    const grid = { ...diagram, sites: [{ id: "A" }, { id: "B", position: { x: 4, y: 3 } }] };
    expect(sitesToPlace(grid)).toEqual([]);
  });
});

describe("a picture", () => {
  async function textsAround(degrees: number): Promise<string[]> {
    const network: Network = {
      coordinates: "geographic",
      sites: [
        { id: "Lyon", position: { x: 4.85, y: 45.75 } },
        { id: "SW", position: { x: 4.85 - degrees, y: 45.75 - degrees / 2 } },
        { id: "NE", position: { x: 4.85 + degrees, y: 45.75 + degrees / 2 } },
      ],
      links: [],
    };
    const { svg } = await drawPicture({ network, overlay: networkOverlay(network) });
    return [...svg.matchAll(/<text[^>]*(?:italic|spacing|size="8")[^>]*>([^<]*)/g)].map(
      ([, text]) => text,
    );
  }

  it("names countries and cities from afar, and small towns close up, but no site again", async () => {
    const [far, near] = [await textsAround(14), await textsAround(0.6)];
    expect(far).toEqual(expect.arrayContaining(["SPAIN", "Paris", "Towns: GeoNames, CC BY 4.0"]));
    expect(far).not.toContain("Vienne");
    expect(near).toContain("Vienne");
    expect([...far, ...near]).not.toContain("Lyon");
  });
});
