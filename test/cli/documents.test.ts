import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtCli, workplace } from "./built-cli";

const cli = builtCli();

const FILES = {
  "sites.csv": "id,name\n1,Avon\n2,Bath\n3,Clun\n4,Deal\n",
  "links.csv":
    "id,source,target,cost\nab,1,2,1\nbc,2,3,2\ncd,3,4,3\nda,4,1,4\nac,1,3,6\nbd,2,4,7\n",
  "quotes.csv": "id,source,target,cost\ncd,3,4,5\nda,4,1,40\n",
};

test("diff tells what changed between two solved projects", () => {
  const { menger } = workplace(cli, FILES);
  menger("solve sites.csv links.csv -o old.menger");
  menger("solve old.menger quotes.csv -o new.menger");
  expect(menger("diff old.menger new.menger --json").json()).toMatchObject({
    added: [{ id: "bd", cost: 7 }, { id: "ac" }],
    dropped: [{ id: "da", cost: 4, change: -4 }, { id: "bc" }],
    repriced: [{ id: "cd", cost: 5, oldCost: 3 }],
    costChange: 9,
  });
  expect(menger("diff old.menger new.menger").stdout).toMatch(
    /rises by 9 \(90%\), from 10 to 19.*Added: 2 links, \+13.*Clun – Deal +\+2 +was 3.*Cost changed/s,
  );
  const unsolved = menger("diff old.menger links.csv");
  expect([unsolved.exit, unsolved.stderr]).toEqual([
    2,
    expect.stringContaining("links.csv: It holds no design"),
  ]);
});

test("solve tells what each link buys", () => {
  const sites = "id,name,weight\n1,Avon,\n2,Bath,20\n3,Clun,300\n4,Deal,4000\n";
  const { menger } = workplace(cli, { ...FILES, "sites.csv": sites });
  const solve = "solve sites.csv links.csv -k 1 --hubs Avon";
  expect(menger(solve).stdout).toMatch(/Weight +Protects\n.*Bath +Clun +2 +4300 +Deal and Clun\n/s);
  expect(menger(`${solve} --json --links`).json().links).toContainEqual(
    expect.objectContaining({ id: "ab", protects: { sites: ["4", "3", "2"], weight: 4320 } }),
  );
});

test("audit writes a report and its JSON, though the requirement is not met", () => {
  const { menger, cwd } = workplace(cli, FILES);
  const audit = "audit sites.csv links.csv -k 4 --pair Avon,Clun";
  const run = menger(`${audit} --json -o out.html -o out.json`);
  expect([run.exit, run.stderr]).toEqual([3, ""]);
  const textOf = (name: string) => readFileSync(join(cwd, name), "utf8");
  expect(textOf("out.html")).toMatch(/The requirement is not met.*Chosen pairs/s);
  expect(JSON.parse(textOf("out.json"))).toEqual(run.json());
  expect(menger(`${audit} -o out.kml`).stderr).toContain("cannot hold an audit");
});
