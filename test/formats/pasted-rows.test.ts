import { expect, test } from "vitest";
import { pastedCells, underHeadings } from "../../src/formats/tables/pasted-rows";
import type { Network } from "../../src/network/model";

const network: Network = {
  coordinates: "geographic",
  sites: [{ id: "A", name: "Arles" }, { id: "E" }],
  links: [],
};

test.each([
  ["A, E, 900", "Source,Target,Cost"],
  ["900\tE\tArles\texisting", "Cost,Source,Target,Status"],
  ["Lyon;45,76;4,83\nNice;43,7;7,27", "Name,Latitude,Longitude"],
  ["48°51'N\t2°21'E\tParis", "Latitude,Longitude,Name"],
  ["A\tArles\t43.7\t4.6\t3", "Id,Name,Latitude,Longitude,Paths"],
  ["7\tLyon\t45.76\t4.83", "Id,Name,Latitude,Longitude"],
  ["lon,lat,name\n4.8,45.7,Lyon", "lon,lat,name"],
])("%j is read under %s", (text, headings) => {
  const [first] = underHeadings(pastedCells(text, network), network).split("\n");
  expect(first.replaceAll("\t", ",")).toBe(headings);
});

test.each(["Washington, D.C.", "48.85, 2.35", "1,250,000", "duct 1; duct 2", "41,5", "€1,250,000"])(
  "%j is one value",
  (text) => expect(pastedCells(text, network)).toEqual([[text]]),
);
