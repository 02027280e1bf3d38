import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/root";
import { EXIT } from "../../src/cli/exit-codes";
import { seededRandom } from "../../src/engine/random";
import { builtCli, skipWithoutSignals, workplace } from "./built-cli";

const cli = builtCli();

/** Two triangles that share the hub, and a dear way round it. */
const FILES = {
  "links.csv":
    "id,source,target,cost\n1,007,b,1\n2,b,hub,1\n3,hub,007,1\n4,c,d,1\n5,d,hub,1\n6,hub,c,1\n7,b,c,5\n",
  "sites.csv": "id,x,y\n007,0,0\nb,0,4\nhub,3,4\nc,6,4\nd,6,0\n",
};

test("compare refuses two projects, and says what it compares", () => {
  const { menger } = workplace(cli, FILES);
  menger("convert links.csv -o a.menger -o b.menger");
  const { exit, stderr } = menger("compare a.menger b.menger");
  expect([exit, stderr]).toEqual([2, expect.stringContaining("For one network, it compares")]);
});

describe("solve", () => {
  test("prices water and zones, and warns of water that has no price", () => {
    const ring = [
      [32, -1],
      [34, -1],
      [34, -1.1],
      [32, -1],
    ];
    const { menger } = workplace(cli, {
      "lake.csv": "id,lat,lon\nKampala,0.35,32.58\nMwanza,-2.52,32.9\n",
      "z.geojson": JSON.stringify({
        type: "Feature",
        properties: { factor: "forbidden" },
        geometry: { type: "Polygon", coordinates: [ring] },
      }),
    });
    const plain = menger("solve lake.csv -k 1 --json").json();
    const priced = menger("solve lake.csv -k 1 --json --water-factor 3 --water-fixed 50").json();
    expect(plain.warnings).toEqual([expect.stringContaining("--water-factor")]);
    expect(priced.warnings).toEqual([]);
    expect(priced.cost).toBeCloseTo(plain.cost + 2 * plain.links[0].waterLength + 50, 2);
    expect(menger("solve lake.csv -k 1 --zones z.geojson").exit).toBe(EXIT.requirementNotMet);
  });

  test("prints the documented JSON, and writes the same to a file", () => {
    const { cwd, menger } = workplace(cli, FILES);
    const { exit, json } = menger("solve links.csv sites.csv --json -o out.json");
    const count = expect.any(Number);
    expect(exit).toBe(0);
    expect(json()).toEqual({
      ...{ status: "optimal", k: 2, connectivity: "node", cost: 9, lowerBound: 9, gap: 0 },
      unavoidable: [],
      links: expect.arrayContaining([
        { id: "1", source: "007", target: "b", cost: 1, status: "candidate" },
      ]),
      stats: {
        ...{ seconds: count, nodes: count, rootBound: count },
        cuts: {
          cut: count,
          nodeCut: count,
          spPartition: count,
          fPartition: count,
          partition: count,
        },
      },
      blocker: null,
      warnings: [],
    });
    expect(JSON.parse(readFileSync(join(cwd, "out.json"), "utf8"))).toEqual(json());
  });

  test("a saved project keeps its options, until others are given", () => {
    const { menger } = workplace(cli, FILES);
    expect(menger("solve links.csv --connectivity edge -o plan.menger").stdout).toMatch(
      /^Proven optimal: cost 6\n/,
    );
    expect(menger("solve plan.menger --json --proof").json()).toMatchObject({
      cost: 6,
      connectivity: "edge",
      proof: expect.anything(),
    });
    expect(menger("solve plan.menger -k 1 --json -o plan.menger").json().cost).toBe(4);
  });

  test("exits 3 with a blocker where no design can exist, and writes no empty design", () => {
    const { cwd, menger } = workplace(cli, FILES);
    const { exit, json, stderr } = menger("solve links.csv -k 3 --json -o design.csv");
    expect(exit).toBe(3);
    expect(json()).toMatchObject({
      status: "infeasible",
      cost: null,
      gap: null,
      blocker: { highestK: 2 },
    });
    expect(stderr).toMatch(/design.csv was not written/);
    expect(existsSync(join(cwd, "design.csv"))).toBe(false);
  });

  test("a name cannot send commands to the terminal", () => {
    const { menger } = workplace(cli, {
      "links.csv": "source,target\na\u001b[2Jz,b\u202e\u009bz\n",
    });
    const { stdout } = menger("solve links.csv -k 1");
    expect(stdout).toContain("a\\u001b[2Jz");
    expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  test.for([
    ["twice, as through npx", (pid: number) => [pid, pid]],
    ["to the solver too, as from a terminal", (pid: number) => [-pid]],
  ] as const)(
    "Ctrl-C gives the best design so far when it comes %s",
    async ([, targetsOf], context) => {
      skipWithoutSignals(context);
      const random = seededRandom(1);
      const sites = Array.from(
        { length: 700 },
        (_, id) => `${id},${1e4 * random()},${1e4 * random()}`,
      );
      // The warning about the idle self-loop tells that the files have been read.
      const files = {
        "sites.csv": `id,x,y\n${sites.join("\n")}`,
        "loop.csv": "source,target\n1,1\n",
      };
      const { start } = workplace(cli, files);
      async function interrupted(milliseconds: number) {
        const { child, exit } = start("solve sites.csv loop.csv -k 3 --json");
        const output = text(child.stdout);
        await once(child.stderr, "data");
        await setTimeout(milliseconds);
        for (const target of targetsOf(child.pid!)) process.kill(target, "SIGINT");
        return { exit: await exit, ...JSON.parse((await output) || "{}") };
      }
      // However slow the machine, some wait is long enough for a first design.
      let result = await interrupted(1000);
      for (let wait = 2000; result.status !== "feasible" && wait < 40_000; wait *= 2) {
        result = await interrupted(wait);
      }
      expect(result).toMatchObject({ exit: 0, status: "feasible" });
      expect(result.links.length).toBeGreaterThanOrEqual(1050);
      expect(result.lowerBound).toBeLessThan(result.cost);
    },
  );

  test("a solver that dies is reported as a fault, whatever it was in the middle of saying", () => {
    const inSolver = `fs.writeSync(3, '{"type":"do'); process.exit(9);`;
    const { exit, stdout, stderr } = workplace(cli, FILES).menger("solve links.csv --json", {
      inSolver,
    });
    expect([exit, stdout]).toEqual([EXIT.fault, ""]);
    expect(stderr).toContain("The solver stopped unexpectedly (exit code 9).");
  });

  test("ends once its result is in, though its solver would never exit", () => {
    const plan = readFileSync(join(import.meta.dirname, "samples/equal-costs-29.menger"), "utf8");
    const { exit, json } = workplace(cli, { "p.menger": plan }).menger("solve p.menger --json", {
      inSolver: `setInterval(() => {}, 1000); process.on("exit", () => { for (;;); });`,
    });
    expect([exit, json().status]).toEqual([0, "optimal"]);
  });

  test.for(["SIGTERM", "SIGKILL"] as const)("takes a silent solver along on %s", async (signal) => {
    const inSolver = `process.on("message", () => {
      fs.writeSync(2, "busy");
      for (const end = Date.now() + 200_000; Date.now() < end; );
    });`;
    const { child } = workplace(cli, FILES).start("solve links.csv", { inSolver });
    await once(child.stderr, "data");
    child.kill(signal);
    // The solver shares this pipe, which so stays open for as long as it lives.
    expect(await once(child, "close")).toEqual([null, signal]);
  });

  test("exits 4 when stopped before any design", () => {
    const { exit, json } = workplace(cli, FILES).menger("solve sites.csv --time-limit 0 --json");
    expect([exit, json().status, json().cost]).toEqual([4, "unknown", null]);
  });
});

describe("a pipe", () => {
  const rows = Array.from(
    { length: 3000 },
    (_, i) => `link ${i},a${i % 60},b${Math.floor(i / 60)},1`,
  );
  const files = { "links.csv": `id,source,target,cost\n${rows.join("\n")}` };
  const line = "solve links.csv --listed-as existing --json -o out.json";

  test("gets all of a long answer", async () => {
    const { child } = workplace(cli, files).start(line);
    expect(JSON.parse(await text(child.stdout)).links).toHaveLength(3000);
  });

  test("that closes early stops neither the command nor its file", async () => {
    const { cwd, start } = workplace(cli, files);
    const { child, exit } = start(line);
    child.stdout.destroy();
    expect([await text(child.stderr), await exit]).toEqual(["", 0]);
    expect(existsSync(join(cwd, "out.json"))).toBe(true);
  });
});

test("compare gives a row for each k, impossible ones too", () => {
  const { exit, json } = workplace(cli, FILES).menger("compare links.csv -k 2-3 --json");
  expect(exit).toBe(0);
  expect(json().rows).toMatchObject([
    { k: 2, edge: { cost: 6 }, node: { cost: 9 }, premium: 0.5 },
    { k: 3, edge: { status: "infeasible" }, node: { status: "infeasible" }, premium: null },
  ]);
});

test("audit tells whether the requirement is met, with and without failures", () => {
  const { menger } = workplace(cli, FILES);
  const intact = menger("audit links.csv --json");
  expect(intact.exit).toBe(0);
  expect(intact.json()).toMatchObject({
    meetsRequirement: true,
    nodeConnectivity: 2,
    edgeConnectivity: 2,
  });
  const weakened = menger("audit links.csv --fail link:7 --json");
  expect(weakened.exit).toBe(3);
  expect(weakened.json().criticalCuts).toMatchObject([
    { failedSites: ["hub"], failedLinks: [], failedGroups: [] },
  ]);
  expect(menger("audit links.csv --fail site:hub --fail link:1").stdout).toMatch(
    /Cut off +1 site: 007/,
  );
});

test("info finds in a converted file what was in the first", () => {
  const { menger } = workplace(cli, FILES);
  expect(menger("convert sites.csv links.csv -o network.graphml").exit).toBe(0);
  expect(menger("info network.graphml --json").json()).toEqual({
    ...{ format: "graphml", sites: 5, links: 7, sitesWithoutPosition: 0 },
    ...{ nodeConnectivity: 2, edgeConnectivity: 2, warnings: [] },
  });
});

test.each([
  ["", /Usage: menger/],
  ["solve links.csv -k 21", /-k.*'21'.*limit of 20/],
  ["solve links.csv --rute-factor 2", /Did you mean --route-factor/],
  ["solve nowhere.csv --json", /nowhere.csv: .*no such file/],
  ["info .", /it is a folder/],
  ["solve bad.csv", /bad.csv.*(row|line) 2/],
  ["solve sites.csv links.csv --candidates complete", /--rate.*--cost distance/],
  ["solve links.csv -o out.doc", /out.doc: .*extension/],
  ["solve links.csv -o nowhere/out.csv", /out.csv: It cannot be written/],
  ["solve links.csv -o ./links.csv", /one of the files being read/],
  ["solve links.csv -o newer.menger", /newer Menger/],
  ["solve sites.csv -o out.json -o plane.kml", /plane.kml: KML needs latitudes/],
  ["convert sites.csv -o out.graphml -o plane.kml", /plane.kml: KML needs latitudes/],
  ["compare links.csv -o out.csv", /cannot hold a comparison/],
  ["audit links.csv --fail site:z", /site z: There is no such site/],
  ["convert links.csv", /required option '-o/],
])("`menger %s` exits 2 with its cause, and touches no file", (line, cause) => {
  const files = {
    ...FILES,
    "bad.csv": "source,target,cost\na,b,-1\n",
    "newer.menger": '{"format":"menger","version":999}',
  };
  const { cwd, menger } = workplace(cli, files);
  const { exit, stdout, stderr } = menger(line);
  expect([exit, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
  const after = readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), "utf8")]);
  expect(Object.fromEntries(after)).toEqual(files);
});

test.each(["README.md", "docs/cli.md"])("the examples of %s run", (page) => {
  const { cwd, menger } = workplace(cli);
  cpSync(join(ROOT, "assets/examples"), join(cwd, "assets/examples"), { recursive: true });
  const markdown = readFileSync(join(ROOT, page), "utf8");
  const examples = [...markdown.matchAll(/npx menger ([^`\n]*assets\/examples[^`\n]*)/g)];
  expect(examples.length).toBeGreaterThan(0);
  for (const [, line] of examples) {
    expect(line, "is fit to paste into any shell").not.toMatch(/[#\\&']/);
    const { exit, stderr } = menger(line);
    expect(exit, `${line}\n${stderr}`).toBe(line.startsWith("audit") ? 3 : 0);
  }
});
