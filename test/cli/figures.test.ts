import { expect, test } from "vitest";
import { builtCli, workplace } from "./built-cli";

const cli = builtCli();

/** A triangle with a spur, and a dear second way to it. */
const FILES = {
  "sites.csv": "id,name,availability\n1,Avon,\n2,Bath,\n3,Clun,\n4,Deal-on-Sea,99.99%\n",
  "links.csv":
    "id,source,target,length,cost,risk_groups,availability\n" +
    "ab,1,2,100,1,,\nbc,2,3,200,1,,\nca,3,1,400,1,,\ncd,3,4,50,1,duct,0.999\nbd,2,4,900,9,,\n",
};
const NETWORK = "sites.csv links.csv";
const down = (km: number): number => 1 / (1 + 8760 / (2 * (km / 1000) * 12));

test("audit gives a pair's figures, by name, from rates, columns and a group's figure", () => {
  const { menger } = workplace(cli, FILES);
  const { pairs, availability } = menger(
    `audit ${NETWORK} --hubs Avon --fail link:Deal-on-Sea-Bath --pair Avon,Clun --pair 4 --cut-rate 2 --group-availability duct=99% --json`,
  ).json();
  const ring = 1 - down(400) * (1 - (1 - down(100)) * (1 - down(200)));
  const exactly = (value: number) => ({
    low: expect.closeTo(value, 14),
    high: expect.closeTo(value, 14),
  });
  expect(pairs).toMatchObject([
    {
      between: ["1", "3"],
      length: 300,
      delayMs: 1.47,
      hops: 1,
      failedLength: 400,
      failedHops: 2,
      availability: exactly(ring),
    },
    {
      between: ["4", null],
      length: 350,
      failedLength: null,
      availability: exactly(ring * 0.999 * 0.99 * 0.9999),
    },
  ]);
  expect(availability.sites.map(({ site }) => site)).toEqual(["4", "3", "2"]);
  expect(availability.assumptions).toContain("independent");
});

test("a solved project keeps its rates, and --design takes its design", () => {
  const { menger } = workplace(cli, FILES);
  expect(menger(`solve ${NETWORK} -k 1 --cut-rate 2 -o tree.menger`).stdout).toMatch(
    /Worst downtime a year .* min, to Avon\n.*independent/,
  );
  const listed = menger("audit tree.menger -k 2");
  expect([listed.exit, listed.stderr]).toEqual([0, expect.stringContaining("--design")]);
  const design = menger("audit tree.menger -k 2 --design");
  expect([design.exit, design.stderr]).toEqual([3, ""]);
  expect(design.stdout).toContain("2 cuts per 1,000 km");
  expect(
    menger("convert tree.menger --design --cut-rate 5 -o design.csv --json").json().links,
  ).toBe(3);
  expect(menger("convert tree.menger --design -k 2 -o design.csv").stderr).toContain(
    "other inputs",
  );
});
