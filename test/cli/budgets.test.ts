import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtCli, workplace } from "./built-cli";

const cli = builtCli();

/** Three spurs from a hub. Tying A to B protects 30 for 4, C to the hub 50 for 6, and B to C 70 for 7. */
const FILES = {
  "sites.csv": "id,Customers,weight\nH,0,1\nA,10,1\nB,20,1\nC,50,1\n",
  "links.csv": [
    "id,source,target,cost,status",
    ...["A", "B", "C"].map((site) => `H${site},H,${site},,existing`),
    ...["AB,A,B,4,", "HC2,H,C,6,", "BC,B,C,7,"],
  ].join("\n"),
};
const PLAN = "sites.csv links.csv --hubs H --weight customers";

test("a budget buys the most weight, by the column that is named", () => {
  const { menger } = workplace(cli, FILES);
  const bought = { cost: 7, protectedWeight: 70, weightBound: 70, protectedSites: ["B", "C"] };
  expect(menger(`solve ${PLAN} --budget 9 --json`).json()).toMatchObject({
    status: "optimal",
    ...bought,
    totalWeight: 80,
    phases: [{ budget: 9, links: ["BC"], ...bought }],
  });
  const plain = menger("solve sites.csv links.csv --hubs H --budget 9 --json").json();
  expect(plain).toMatchObject({ cost: 4, protectedWeight: 2 });
});

test("weights may be an attribute of a graph's sites", () => {
  const nodes = [{ id: "H" }, { id: "A", people: 5 }, { id: "B" }];
  const links = ["A", "B"].map((target) => ({ source: "H", target, cost: 1 }));
  const { menger } = workplace(cli, { "net.json": JSON.stringify({ nodes, links }) });
  const run = menger("solve net.json -k 1 --hubs H --weight People --budget 1 --json");
  expect(run.json()).toMatchObject({ protectedSites: ["A"], protectedWeight: 5, totalWeight: 6 });
  expect(run.stderr).toMatch(/With nothing under "People", the weight is 1: .*B/);
});

test("phases are told as best next steps, beside building at once", () => {
  const { stdout } = workplace(cli, FILES).menger(`solve ${PLAN} --budget 4,9`);
  expect(stdout).toContain("Proven optimal: cost 4 protects 2 of 3 sites");
  expect(stdout).toMatch(/Merely connected +C/);
  expect(stdout).toContain("Each phase is the best next step.");
  expect(stdout).toContain("at once would protect a weight of 70, which is 40 more, for 7.");
});

test("a project keeps its budgets and their result, which a stopped search does not displace", () => {
  const { menger, cwd } = workplace(cli, FILES);
  const { phases } = menger(`solve ${PLAN} --budget 4,10 --json -o plan.menger`).json();
  expect(JSON.parse(readFileSync(join(cwd, "plan.menger"), "utf8")).version).toBe(2);
  const again = menger("solve plan.menger --time-limit 0 --json -o plan.menger");
  expect(again.json()).toMatchObject({ status: "optimal", phases });
  expect(menger("convert plan.menger --design -o built.csv")).toMatchObject({ exit: 0 });
  expect(again.stderr).not.toContain("Ignored");
  expect(menger("solve plan.menger --budget none --json").json()).not.toHaveProperty("phases");
  expect(menger("audit plan.menger").stderr).toContain("The budget plays no part");
});

test("a first budget below the required links is a blocker that names them", () => {
  const links = FILES["links.csv"].replace("B,C,7,", "B,C,7,required");
  const { menger } = workplace(cli, { ...FILES, "links.csv": links });
  const run = menger(`solve ${PLAN} --budget 5,20 --json`);
  expect(run.exit).toBe(3);
  expect(run.json().blocker).toMatchObject({
    overBudget: { budget: 5, cost: 7 },
    message: expect.stringMatching(/required link B.+C costs 7, more than the budget of 5/),
  });
  expect(menger(`frontier ${PLAN} --json`).json().points[0].cost).toBe(7);
});

test.each([
  ["solve sites.csv links.csv --weight customers --budget 5", "Make a site a hub, such as C."],
  ["frontier sites.csv links.csv", "Make a site a hub, such as H."],
  [`solve ${PLAN} --budget 5 --max-hops 3`, "Path limits cannot be combined with a budget."],
  [`compare ${PLAN} --budget 5`, "it takes no budget"],
  [`solve ${PLAN} --budget 5,3`, "give running totals"],
  [`solve ${PLAN} --budget 1,000`, "Commas part the phases"],
  ["solve sites.csv links.csv --weight people", 'No site has a number in a column "people"'],
])("%s is refused", (line, message) => {
  const { exit, stderr } = workplace(cli, FILES).menger(line);
  expect([exit, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("the frontier runs from nothing to everything, and says whether it has every point", () => {
  const { menger } = workplace(cli, FILES);
  const pairs = [
    [0, 0],
    [4, 30],
    [6, 50],
    [7, 70],
    [10, 80],
  ];
  const points = pairs.map(([cost, protectedWeight]) => ({
    cost,
    protectedWeight,
    status: "optimal",
  }));
  expect(menger(`frontier ${PLAN} --json`).json()).toMatchObject({ points, complete: true });
  const { stdout } = menger(`frontier ${PLAN} --points 3`);
  expect(stdout.match(/proven/g)).toHaveLength(3);
  expect(stdout).toContain("There may be more points in between");
});
