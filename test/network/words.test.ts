import { expect, test } from "vitest";
import { counted, formatNumber, formatPercent, formatSeconds, listed } from "../../src/text/words";
import { formatCost, formatLength, siteLabeller } from "../../src/network/words";
import { planOf } from "./plans";

test("numbers are grouped, and a small one never reads as 0", () => {
  expect([1234567.891, 0, -0, 0.00123].map((n) => formatNumber(n))).toEqual([
    "1,234,567.89",
    "0",
    "0",
    "0.0012",
  ]);
  expect(formatPercent(0.00001)).toBe("0.001%");
  expect(formatCost(1500, { currency: "EUR" })).toBe("1,500 EUR");
  expect([12.5, 12.25, 0.004].map((cost) => formatCost(cost))).toEqual(["12.50", "12.25", "0.004"]);
  expect([0.5, 12.34, 119.7].map(formatSeconds)).toEqual(["0.50 s", "12.3 s", "2 min 0 s"]);
});

test("lengths are in km only where they are measured on the globe", () => {
  const coordinates = "geographic";
  expect(formatLength(1234.5, planOf({ coordinates }))).toBe("1,235 km");
  expect(formatLength(2.54, planOf({ coordinates, costs: { distance: "plane" } }))).toBe("2.5");
});

test("counts and lists read as prose", () => {
  expect([counted(1, "link"), counted(2000, "link")]).toEqual(["1 link", "2,000 links"]);
  expect([[], ["A"], ["A", "B"], [..."ABCD"]].map((names) => listed(names, 2))).toEqual([
    "",
    "A",
    "A and B",
    "A, B and 2 more",
  ]);
});

test("sites that share a name are told apart", () => {
  const sites = [
    { id: "1", name: "York" },
    { id: "2", name: "York" },
    { id: "3", name: "Hull" },
    { id: "4" },
  ];
  expect(["1", "2", "3", "4"].map(siteLabeller({ sites }))).toEqual([
    "York (1)",
    "York (2)",
    "Hull",
    "4",
  ]);
});
