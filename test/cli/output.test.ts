import { existsSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { projectFromText, projectToText } from "../../src/network/project-file";
import { newScenario } from "../../src/network/scenarios";
import { builtCli, skipWithoutSignals, workplace } from "./built-cli";

const cli = builtCli();

const FILES = {
  "square.csv": "id,x,y\na,0,0\nb,0,3\nc,4,3\nd,4,0\n",
  "more.csv": "id,x,y\ne,9,9\nf,9,0\ng,8,5\n",
};

function withSolvedProject() {
  const place = workplace(cli, FILES);
  const pathOf = (name: string) => join(place.cwd, name);
  const open = (name: string) => projectFromText(readFileSync(pathOf(name), "utf8"), name);
  function keepScenario(name: string, scenario: string) {
    const project = open(name);
    const scenarios = [newScenario([], scenario, project.latest!)];
    writeFileSync(pathOf(name), projectToText({ ...project, scenarios }));
  }
  place.menger("solve square.csv -o p.menger");
  return { ...place, pathOf, open, keepScenario };
}

describe("a proven result", () => {
  test("is what a stopped solve of its project gives and writes", () => {
    const { menger, open, pathOf } = withSolvedProject();
    const proven = open("p.menger").latest!.result;
    const { exit, json } = menger("solve p.menger --time-limit 0 --json -o p.menger -o p.csv");
    expect([exit, json()]).toMatchObject([0, { status: "optimal", cost: 14, stats: proven.stats }]);
    expect(json().warnings).toEqual([expect.stringContaining("already held")]);
    expect(open("p.menger").latest!.result).toEqual({ ...proven, warnings: expect.anything() });
    expect(readFileSync(pathOf("p.csv"), "utf8").trim().split("\n")).toHaveLength(5);
  });

  test.each([
    "solve square.csv --time-limit 0",
    "solve p.menger -k 3 --time-limit 0",
    "compare square.csv --time-limit 0",
    "convert square.csv",
  ])("stays in the file that `%s` writes over", (line) => {
    const { menger, open } = withSolvedProject();
    const { latest } = open("p.menger");
    menger(`${line} -o p.menger`);
    expect(open("p.menger").latest).toEqual(latest);
  });

  test("gives way to that of another problem", () => {
    const { menger, open } = withSolvedProject();
    menger("solve p.menger -k 1 -o p.menger");
    expect(open("p.menger").latest!.result).toMatchObject({ k: 1, cost: 10 });
    menger("convert more.csv -o p.menger");
    expect(open("p.menger").latest).toBeNull();
  });

  test("of a comparison outlasts a stopped one, as do its other rows", () => {
    const { menger, open } = withSolvedProject();
    menger("compare p.menger -k 1-3 -o p.menger");
    const { rows } = open("p.menger").comparison!;
    const { exit, json } = menger("compare p.menger -k 3 --time-limit 0 --json -o p.menger");
    expect([exit, json().rows]).toMatchObject([0, [{ k: 3, node: { status: "optimal" } }]]);
    expect(open("p.menger").comparison!.rows).toEqual(rows);
  });
});

describe("scenarios", () => {
  test("of both projects are in their merger, once each", () => {
    const { menger, open, keepScenario } = withSolvedProject();
    menger("solve more.csv -o q.menger");
    keepScenario("p.menger", "Ring");
    keepScenario("q.menger", "Ring");
    const { latest } = open("q.menger");
    expect(menger("convert p.menger q.menger -o q.menger -o both.menger").exit).toBe(0);
    for (const name of ["q.menger", "both.menger"]) {
      const found = open(name).scenarios.map((each) => [each.name, each.plan.network.sites.length]);
      expect(found).toEqual([
        ["Ring", 4],
        ["Ring (2)", 3],
      ]);
    }
    expect(open("q.menger").latest).toEqual(latest);
  });

  test("stay in a project that is written over", () => {
    const { menger, open, keepScenario } = withSolvedProject();
    keepScenario("p.menger", "Ring");
    expect(menger("solve more.csv -o p.menger").stderr).toContain("Kept 1 scenario");
    expect(open("p.menger").scenarios).toMatchObject([{ name: "Ring", result: { cost: 14 } }]);
  });
});

test("a project that changes during a solve is kept, with the result beside it", () => {
  const { menger, open, pathOf } = withSolvedProject();
  const edited = projectToText({ ...open("p.menger"), latest: null });
  const inSolver = `fs.writeFileSync("p.menger", ${JSON.stringify(edited)});`;
  const { exit, stderr } = menger("solve p.menger -k 1 -o p.menger -o out.json", { inSolver });
  expect([exit, stderr]).toEqual([2, expect.stringMatching(/p\.menger: .*changed.*p-2\.menger/)]);
  expect(readFileSync(pathOf("p.menger"), "utf8")).toBe(edited);
  expect(open("p-2.menger").latest!.result.cost).toBe(10);
  expect(existsSync(pathOf("out.json"))).toBe(true);
});

test("a file that cannot be written keeps no other from it", () => {
  const { cwd, menger } = workplace(cli, FILES);
  const inSolver = `fs.mkdirSync("first.json");`;
  const { exit, stderr } = menger("solve square.csv -o first.json -o second.json", { inSolver });
  expect([exit, stderr]).toEqual([2, expect.stringContaining("first.json: It cannot be written")]);
  expect(JSON.parse(readFileSync(join(cwd, "second.json"), "utf8")).cost).toBe(14);
});

test.for([
  ["output", 1, 2],
  ["error", 2, 0],
] as const)("standard %s on a full disk costs no file", ([, stream, code], context) => {
  context.skip(!existsSync("/dev/full"), "this system has no device that is always full");
  const { cwd, menger } = workplace(cli, { ...FILES, "loop.csv": "source,target\na,a\n" });
  const stdio = ["pipe", "pipe", "pipe"].map((pipe, index) =>
    index === stream ? openSync("/dev/full", "w") : pipe,
  );
  const { exit, stderr } = menger("solve square.csv loop.csv -o out.json", { stdio } as never);
  expect(exit).toBe(code);
  if (stream === 1) expect(stderr).toMatch(/standard output: .*disk is full\.[^\n]*\n$/);
  expect(JSON.parse(readFileSync(join(cwd, "out.json"), "utf8")).cost).toBe(14);
});

test.for(["SIGINT", "SIGTERM"])("%s during a write leaves no file behind", (signal, context) => {
  skipWithoutSignals(context);
  const { cwd, menger } = workplace(cli, FILES);
  const inCommand = `fs.promises.rename = () => {
    process.kill(process.pid, "${signal}");
    return new Promise((resolve) => setTimeout(resolve, 60_000));
  };`;
  expect(menger("convert square.csv -o out.graphml", { inCommand }).signal).toBe(signal);
  expect(readdirSync(cwd).sort()).toEqual(Object.keys(FILES).sort());
});
