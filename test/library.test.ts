import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { bundleForNode, COMMAND_AND_LIBRARY } from "../scripts/build/node-bundle";
import { ROOT } from "../scripts/root";
import type * as Library from "../src";

const cwd = mkdtempSync(join(tmpdir(), "menger-library-"));
afterAll(() => rmSync(cwd, { recursive: true }));
const installed = join(cwd, "node_modules/menger");
await bundleForNode(join(installed, "dist/cli"), COMMAND_AND_LIBRARY);
cpSync(join(ROOT, "package.json"), join(installed, "package.json"));
cpSync(join(ROOT, "assets/examples"), join(cwd, "assets/examples"), { recursive: true });
const menger: typeof Library = createRequire(join(cwd, "script.js"))("menger");

const node = (...args: string[]) =>
  execFileSync(process.execPath, args, { cwd, encoding: "utf8", env: { NO_COLOR: "1" } });
const ISLAND = join(cwd, "assets/examples/island-hub.menger");

test("the examples of the docs run", () => {
  const examples = [
    ...readFileSync(join(ROOT, "docs/library.md"), "utf8").matchAll(/```js\n(.*?)```/gs),
  ];
  const printed = examples.map(([, script]) => {
    writeFileSync(join(cwd, "example.mjs"), script);
    return node("example.mjs").trim();
  });
  expect(printed).toEqual([
    expect.stringMatching(/^optimal \d/),
    "1400 0 2400",
    "[ 'BCN', 'OPO' ] optimal",
    "optimal 2",
    "feasible",
    "missing.csv",
  ]);
});

test.for(["solve", "compare", "audit"] as const)(
  "%s answers with the command's JSON",
  async (name) => {
    const timeless = (text: string) =>
      JSON.parse(text.replace(/"seconds": ?[^,]+/g, '"seconds": 0'));
    const printed = node(
      join(installed, "dist/cli/main.cjs"),
      name,
      ISLAND,
      "--connectivity",
      "edge",
      "--json",
    );
    const answer = await menger[name](await menger.read(ISLAND, { connectivity: "edge" }));
    expect(timeless(JSON.stringify(answer))).toEqual(timeless(printed));
  },
);

test("a result is written only with its own plan, and reads back with the project", async () => {
  const plan = await menger.read(ISLAND);
  const result = await menger.solve(plan);
  const path = join(cwd, "solved.menger");
  await expect(menger.write(path, { ...plan, requirement: { k: 1 } }, result)).rejects.toThrow(
    "Solve again",
  );
  await menger.write(path, plan, result);
  const stored = await menger.solve(await menger.read(path), { signal: AbortSignal.abort() });
  expect(stored).toMatchObject({ status: "optimal", cost: result.cost });
});

test("timers run while it reads and solves", async () => {
  const ranMeanwhile = (work: Promise<unknown>) =>
    Promise.race([work.then(() => false), new Promise((resolve) => setImmediate(resolve, true))]);
  const plan = await menger.read(ISLAND);
  for (const work of [menger.read(ISLAND), menger.solve(plan), menger.audit(plan)]) {
    expect(await ranMeanwhile(work)).toBe(true);
  }
});

test.for<[string, () => Promise<unknown>]>([
  ["options, k", () => menger.read(ISLAND, { k: 0 })],
  ["options", () => menger.solve({ network: { sites: [] } }, { timelimit: 1 } as never)],
  ["plan, network, sites[0].id", () => menger.solve({ network: { sites: [{ id: 7 }] } } as never)],
  [
    "link l",
    () =>
      menger.audit({
        network: { sites: [{ id: "a" }], links: [{ id: "l", source: "a", target: "b" }] },
      }),
  ],
  ["network", () => menger.solve({ network: { sites: [] } })],
])("bad input is an InputError at %s", async ([place, call]) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(menger.InputError);
  expect(error.problems[0].place).toBe(place);
});
