import { describe, expect, it } from "vitest";
import { TSPLIB_FORMULAS } from "../../../src/network/model";
import { readSample, refusalOf, sample } from "../graphs/support";

const tsp = (...lines: string[]) => sample("t.tsp", `${lines.join("\n")}\n`);
const points = (type: string, ...rows: string[]) =>
  tsp("TYPE : TSP", "DIMENSION: 2", `EDGE_WEIGHT_TYPE: ${type}`, "NODE_COORD_SECTION", ...rows);
const matrix = (layout: string, ...rows: string[]) =>
  tsp(
    "DIMENSION: 4",
    "EDGE_WEIGHT_TYPE: EXPLICIT",
    `EDGE_WEIGHT_FORMAT: ${layout}`,
    "EDGE_WEIGHT_SECTION",
    ...rows,
  );

describe("TSPLIB", () => {
  it.each([
    ["FULL_MATRIX", "0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0"],
    ["UPPER_ROW", "12 13 14 23 24 34"],
    ["LOWER_ROW", "12 13 23 14 24 34"],
    ["UPPER_DIAG_ROW", "0 12 13 14 0 23 24 0 34 0"],
    ["LOWER_DIAG_ROW", "0 12 0 13 23 0 14 24 34 0"],
    ["UPPER_COL", "12 13 23 14 24 34"],
    ["LOWER_COL", "12 13 14 23 24 34"],
    ["UPPER_DIAG_COL", "0 12 0 13 23 0 14 24 34 0"],
    ["LOWER_DIAG_COL", "0 12 13 14 0 23 24 0 34 0"],
  ])("reads a %s whatever its line breaks", async (layout, numbers) => {
    const { weights, links } = await readSample(matrix(layout, numbers.replace(" 14 ", "\n14\n")));
    expect(links).toEqual([]);
    expect(weights).toEqual({
      kind: "matrix",
      siteIds: ["1", "2", "3", "4"],
      lowerTriangle: [12, 13, 23, 14, 24, 34],
    });
  });

  it.each(TSPLIB_FORMULAS.filter((formula) => formula !== "GEO"))(
    "keeps %s positions as they are",
    async (formula) => {
      const z = /3D|XRAY/.test(formula) ? 7 : undefined;
      const network = await readSample(
        points(formula, ` 0001 -1.5e+02 2 ${z ?? ""}`, `2\t3\t4 ${z ?? ""}`, "EOF"),
      );
      expect(network).toMatchObject({
        coordinates: "plane",
        weights: { kind: "formula", formula },
      });
      expect(network.sites[0]).toEqual({ id: "1", position: { x: -150, y: 2, z } });
    },
  );

  it("reads GEO as latitude first, in degrees and minutes cut towards zero", async () => {
    const { sites, coordinates } = await readSample(points("GEO", "1 16.30 -96.45", "2 0 0"));
    expect(coordinates).toBe("geographic");
    expect(sites[0].position?.y).toBeCloseTo(16.5, 4);
    expect(sites[0].position?.x).toBeCloseTo(-96.75, 3);
  });

  it("only draws by display data", async () => {
    const display = ["DISPLAY_DATA_SECTION", "2 5 6", "1 3 4", "3 0 0", "4 1 1"];
    const { sites } = await readSample(matrix("UPPER_ROW", "1 2 3 4 5 6", ...display));
    expect(sites[0]).toEqual({ id: "1", drawnAt: { x: 3, y: 4 } });
  });

  it("says that it leaves out fixed edges", async () => {
    const { warnings } = await readSample(
      points("ATT", "1 0 0", "2 1 1", "FIXED_EDGES_SECTION", "1 2", "-1"),
    );
    expect(warnings).toContain("FIXED_EDGES_SECTION (line 7)");
  });

  it("doubts a last number that nothing follows", async () => {
    const text = "DIMENSION: 2\nEDGE_WEIGHT_TYPE: ATT\nNODE_COORD_SECTION\n1 0 0\n2 100 10";
    expect((await readSample(sample("t.tsp", text))).warnings).toContain("last number is whole");
  });

  it.each([
    [tsp("NAME: a", "TYPE: ATSP", "DIMENSION: 3"), /^t.tsp, line 2: the TYPE is "ATSP"/],
    [tsp("TYPE: TSP", "DIMENSION: 5001"), /line 2: .*limit of 5,000/],
    [tsp("TYPE: TSP", "DIMENSION: 2"), /line 2: .*cut short/],
    [points("SPECIAL"), /line 3: no weights follow from "SPECIAL"/],
    [points("EUC_2D", "1 0 0"), /line 5: the file ends where site 2 .*cut short/],
    [points("EUC_2D", "1 0 0", "EOF"), /line 6: expected site 2 .*"EOF"/],
    [points("EUC_2D", "1 0 0", "2 5"), /line 6: .*2 coordinates/],
    [points("EUC_3D", "1 0 0", "2 5 5"), /line 5: .*3 coordinates/],
    [points("EUC_2D", "1 0 0", "2 5,5 1"), /line 6: "5,5" is not a number/],
    [points("EUC_2D", "1 0 0", "1 5 1"), /line 6: .*repeated/],
    [points("EUC_2D", "1 0 0", "2 5 1", "3 1 1"), /line 7: there are more numbers/],
    [points("EUC_2D", "1 0 0", "2 5 1", "DIMENSION: 3"), /line 7: DIMENSION comes after/],
    [matrix("UPPER_ROW", "1 2 3", "4 -5 6"), /line 6: .*sites 2 and 4, -5, is negative/],
    [matrix("UPPER_ROW", "1 2 3", "4 5 2e12"), /line 6: .*past the limit/],
    [
      matrix("UPPER_ROW", "1 2 3", "4 5"),
      /line 6: the file ends where the weight between sites 3 and 4/,
    ],
    [matrix("UPPER_ROW", "0 1 2 3 0 4 5 0 6 0"), /line 5: there are more numbers/],
    [matrix("FULL_MATRIX", "0 1 2 3", "9 0 4 5"), /line 6: .*9 one way and 1 the other/],
    [matrix("FUNCTION", "1"), /line 4: a matrix needs an EDGE_WEIGHT_FORMAT/],
  ])("refuses fault %# with its line", async (file, message) => {
    expect(await refusalOf(file)).toMatch(message);
  });
});
