import { expect, test } from "vitest";
import { builtCli, workplace } from "./built-cli";

const cli = builtCli();

/** A ring of five links of 100 km that costs 5, and two chords from Avon that cost 10 and 20. */
const FILES = {
  "sites.csv": "id,name\na,Avon\nb,Bath\nc,Clun\nd,Deal\ne,Eton\n",
  "links.csv":
    "source,target,length,cost\n" +
    "a,b,100,1\nb,c,100,1\nc,d,100,1\nd,e,100,1\ne,a,100,1\na,c,120,10\na,d,120,20\n",
  "pairs.csv": "source,target,max_path\nAvon,Deal,0.6ms\n",
};
const SOLVE = "solve sites.csv links.csv -k 2 --time-limit 30";

test.for([
  ["--max-path 200", 5],
  ["--hubs Avon --max-path 199", 34],
  ["--hubs Avon --max-path 0.97ms", 34],
  ["--hubs Avon --max-path 0.98ms", 5],
  ["--hubs Avon --max-path-failed 320", 15],
  ["--hubs Avon --max-hops 1", 34],
  ["--hubs Avon --max-hops-failed 3", 15],
  ["--max-detour 1.5", 35],
  ["pairs.csv", 25],
] as const)("solve %s costs %i", ([options, cost]) => {
  const { menger } = workplace(cli, FILES);
  expect(menger(`${SOLVE} ${options} --json`).json()).toMatchObject({ status: "optimal", cost });
});

test("a limit that cannot be met names the path and the failure, and the tightest limit can be had", () => {
  const { menger } = workplace(cli, FILES);
  const asked = `${SOLVE} --hubs Avon --max-path-failed`;
  const { exit, stdout } = menger(`${asked} 200`);
  expect(exit).toBe(3);
  expect(stdout).toContain("without link Avon – Bath, the shortest path from Bath to Avon is 220");
  expect(stdout).toContain("The tightest limit that can be had is 220.");
  expect(menger(`${asked} 200 --json`).json().blocker).toMatchObject({
    tightestLimit: 220,
    overlong: [
      { limit: "maxPathFailed", allowed: 200, reached: 220, failedLinks: [expect.any(String)] },
    ],
  });
  expect(menger(`${asked} 220 --json`).json().status).toBe("optimal");
});

test("a project keeps its limits, and audit judges its design by them", () => {
  const { menger } = workplace(cli, FILES);
  menger(`${SOLVE} --hubs Avon --max-hops-failed 3 -o limited.menger`);
  const meets = (options: string) =>
    menger(`audit limited.menger ${options} --json`).json().meetsRequirement;
  expect([meets("--design"), meets(""), meets("--max-hops-failed 1")]).toEqual([true, true, false]);
  expect(menger("solve limited.menger --json").json().cost).toBe(15);
});

test.for(["--max-path soon", "--max-path-failed -5", "--max-hops 1.5", "--max-detour 0.5"])(
  "%s is refused by name",
  (option) => {
    const { exit, stderr } = workplace(cli, FILES).menger(`${SOLVE} ${option}`);
    expect([exit, stderr]).toEqual([2, expect.stringContaining(option.split(" ")[0])]);
  },
);
