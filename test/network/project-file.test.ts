import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { InputError } from "../../src/network/input-error";
import { PROJECT_VERSION } from "../../src/network/migrations";
import { projectOf } from "../../src/network/project";
import {
  projectFromText,
  projectToText,
  refuseToOverwriteNewer,
} from "../../src/network/project-file";
import { planProblems } from "../../src/network/validate";
import { link, planOf, siteAt } from "./plans";

const sample = (version: number) =>
  readFileSync(new URL(`samples/version-${version}.menger`, import.meta.url), "utf8");
const current = sample(1);
const open = (text: string) => projectFromText(text, "plan.menger");

test("a file of version 1 opens with its results and their inputs", () => {
  const { plan, latest, comparison, scenarios, background } = open(sample(1));
  expect(plan.network.sites.map(({ id }) => id)).toEqual(["007", "b", "c", "__proto__"]);
  expect(latest?.plan).toEqual(plan);
  expect(latest?.result).toMatchObject({ status: "optimal", cost: 1100 });
  expect(comparison?.rows[0].node.cost).toBe(1100);
  expect(scenarios.map((s) => [s.plan.network.links.length, s.plan.requirement.k])).toEqual([
    [1, 1],
    [1, 2],
  ]);
  expect(background?.name).toBe("River");
});

test("a file of version 2 opens with its corridors, limits, terrain and phases", () => {
  const { plan, latest, scenarios } = open(sample(2));
  expect(plan).toMatchObject({
    acceptUnavoidable: true,
    corridors: { layers: [{ name: "streets" }], rates: { attribute: "kind" } },
    pathLimits: { maxPathFailed: 20, pairs: [{ source: "farm", maxHops: 2 }] },
    outages: { cutRate: 4, repairHours: 8 },
  });
  expect(latest?.plan).toEqual(plan);
  expect(latest?.result).toMatchObject({ status: "optimal", cost: 19646 });
  expect(latest?.result.unavoidable).toHaveLength(2);
  expect(scenarios).toMatchObject([
    {
      plan: { budgets: [5000, 20000], costs: { waterFactor: 4, zones: [{ name: "Park" }] } },
      result: { status: "optimal", phases: [{ protectedWeight: 0 }, { protectedWeight: 304 }] },
    },
  ]);
});

test.each(Array.from({ length: PROJECT_VERSION }, (_, index) => index + 1))(
  "saving a file of version %i gives the same text, so the schema drops nothing",
  (version) => {
    expect(projectToText(open(sample(version)))).toBe(sample(version));
  },
);

test("equal networks are stored once, and shared again on opening", () => {
  const copied = JSON.parse(JSON.stringify(open(current)));
  const text = projectToText(copied);
  expect(text.match(/"sites":/g)).toHaveLength(2);
  const { plan, latest, scenarios } = open(text);
  expect(latest?.plan.network).toBe(plan.network);
  expect(scenarios[0].plan.network).toBe(scenarios[1].plan.network);
});

test("after an edit by hand, no result passes for current", () => {
  const raised = open(current.replace('"k":2', '"k":3'));
  expect([raised.plan.requirement.k, raised.latest?.plan.requirement.k]).toEqual([3, 2]);
  expect(open(current.replace("Harbour", "Port")).latest).not.toBeNull();

  const warn = vi.fn();
  const repriced = projectFromText(current.replace('"cost":250', '"cost":1'), "plan.menger", warn);
  expect(repriced).toMatchObject({ latest: null, comparison: null, scenarios: { length: 2 } });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/latest design and the comparison/)]]);
});

test("the example in the manual opens and can be solved", () => {
  const manual = readFileSync(new URL("../../docs/project-file.md", import.meta.url), "utf8");
  expect(planProblems(open(/```json([^`]+)```/.exec(manual)![1]).plan)).toEqual([]);
});

test("each site is one line", () => {
  expect(current).toContain('\n      {"id":"b","position":{"x":3,"y":0},"estimated":true},\n');
});

test("a plan that a solve would refuse can still be saved and opened", () => {
  const sites = [siteAt("a", 0, 0, { paths: 99, name: '"\n\u2028</script>' }), siteAt("b", 1, 1)];
  const project = projectOf(planOf({ sites, links: [link("ab", { cost: -5 })] }).network);
  expect(open(`\uFEFF${projectToText(project)}`)).toEqual(project);
});

test("a newer file is refused by name, and is not to be overwritten", () => {
  const newer = JSON.stringify({ format: "menger", version: PROJECT_VERSION + 1 });
  expect(() => open(newer)).toThrow(/plan.menger: It was saved by a newer Menger.*Update/);
  expect(() => refuseToOverwriteNewer(newer, "plan.menger")).toThrow(/another name/);
  for (const other of [current, "", '{"version":99}']) {
    expect(() => refuseToOverwriteNewer(other, "plan.menger")).not.toThrow();
  }
});

test.each([
  [current.slice(0, 400), /cut short/],
  ["[]", /not a project/],
  [current.replace(/"version": \d+/, '"version": "one"'), /plan.menger, version/],
  [current.replace('"x":3', '"x":"3"'), /network\.sites\[1\]\.position\.x: .*number/],
  [current.replace('"target":"b"', '"target":"z"'), /link .*no site "z"/],
])("damage %# is named", (text, message) => {
  expect(() => open(text)).toThrow(InputError);
  expect(() => open(text)).toThrow(message);
});
