import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtCli, workplace } from "./built-cli";

const cli = builtCli();

const street = (kind: string, ...coordinates: number[][]) => ({
  properties: { kind },
  geometry: { type: "LineString", coordinates },
});
/** A block of 4 by 3 with a dead end of 2. The depot stands 1 off its street. */
const FILES = {
  "sites.csv": "id,name,x,y\nx,Exchange,1000,1000\ns,School,1004,1003\nd,Depot,1006,999\n",
  "streets.geojson": JSON.stringify({
    plane: true,
    features: [
      street("avenue", [1000, 1000], [1004, 1000]),
      street("lane", [1004, 1000], [1004, 1003], [1000, 1003], [1000, 1000]),
      street("lane", [1004, 1000], [1006, 1000]),
    ],
  }),
  "rates.csv": "kind,rate\navenue,100\n",
};
const SOLVE = "solve sites.csv --corridors streets.geojson --rate 10 --hubs Exchange";

test("a dead end has no design, and the command names the way out", () => {
  const { exit, stdout } = workplace(cli, FILES).menger(SOLVE);
  expect(exit).toBe(3);
  expect(stdout).toContain("Depot");
  expect(stdout).toContain("--accept-unavoidable");
});

test("a design along streets is priced by kind, lists what it accepts, and is kept", () => {
  const { menger, cwd } = workplace(cli, FILES);
  const result = menger(
    `${SOLVE} --rates rates.csv --accept-unavoidable --json -o town.menger`,
  ).json();
  expect(result).toMatchObject({ status: "optimal", cost: 4 * 100 + (10 + 2 + 1) * 10 });
  expect(result.unavoidable.map(({ cutOff }) => cutOff)).toEqual([["d"], ["d"]]);

  expect(JSON.parse(readFileSync(join(cwd, "town.menger"), "utf8")).version).toBe(2);
  expect(menger("audit town.menger --design --json").json().meetsRequirement).toBe(true);
  expect(menger("info town.menger --json").json()).toMatchObject({
    sites: 3,
    hubs: ["x"],
    corridors: { length: 16 },
  });
  expect(menger("solve town.menger --no-accept-unavoidable").exit).toBe(3);
});

test.for([
  ["--hubs Nowhere", "Nowhere"],
  ["--accept-unavoidable -k 3", "up to 2 paths"],
  ["--rates sites.csv", "sites.csv"],
])("%s is refused by name", ([options, named]) => {
  const { exit, stderr } = workplace(cli, FILES).menger(`${SOLVE} ${options}`);
  expect(exit).toBe(2);
  expect(stderr).toContain(named);
});
