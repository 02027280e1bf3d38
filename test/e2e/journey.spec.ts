import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Network } from "../../src/network/model";
import { expect, test, type App } from "./harness";
import { BUILD } from "./harness/build-folder";
import { expectAccessible } from "./steps/accessibility";
import { drag, drawSites, pointOf } from "./steps/map";
import { editedMark, openFile, readProject, result, solve } from "./steps/projects";

const CORNERS = [
  { x: 250, y: 200 },
  { x: 650, y: 200 },
  { x: 650, y: 500 },
  { x: 250, y: 500 },
];

/** The cheapest ring through the corners of a rectangle is its outline. */
function outlineLength({ sites }: Network): number {
  const corners = sites.map(({ position }) => position!);
  return corners.reduce((sum, { x, y }, index) => {
    const previous = corners.at(index - 1)!;
    return sum + Math.hypot(x - previous.x, y - previous.y);
  }, 0);
}

async function exported(app: App, kind: string, format: string): Promise<Buffer> {
  return readFile(await app.savedFile(() => app.menu("File", `Export ${kind}`, `${format}…`)));
}

test("draw, solve, inspect, compare, save, reopen and export", async ({ app, page }) => {
  await test.step("draw and solve", async () => {
    await drawSites(page, CORNERS);
    await solve(page);
  });

  await test.step("inspect and compare", async () => {
    await app.menu("Design", "Critical Cuts");
    await expect(page.getByText("It takes 2 failures at once to split it")).toBeVisible();
    expect(String(await exported(app, "Picture", "SVG"))).toContain("Cut off");
    await app.menu("Design", "Compare Link and Site Protection");
    await expect(page.getByText("Surviving site failures costs nothing extra.")).toBeVisible();
    await expect(page.getByRole("button", { name: "Stop" })).toBeHidden();
  });

  const path = await app.savedFile(() => app.menu("File", "Save"));
  const { plan, latest, comparison } = await readProject(path);
  const cost = expect.closeTo(outlineLength(plan.network));

  await test.step("the file holds the results, and the command line reads it", async () => {
    expect(latest?.result.cost).toEqual(cost);
    expect(comparison?.rows).toContainEqual(expect.objectContaining({ k: 2, premium: 0 }));
    const command = [join(BUILD, "cli/main.cjs"), "solve", path, "--json"];
    expect(JSON.parse(String(execFileSync(process.execPath, command)))).toMatchObject({ cost });
  });

  await test.step("reopen", async () => {
    await app.menu("File", "Close Project");
    await expect(result(page)).toBeHidden();
    await openFile(app, path);
    await expect(result(page)).toContainText("Proven optimal");
    await expect(editedMark(page)).toBeHidden();
  });

  await test.step("export", async () => {
    const json = JSON.parse(String(await exported(app, "Design", "Result as JSON")));
    expect(json).toMatchObject({ status: "optimal", cost });
    const csv = String(await exported(app, "Design", "CSV of links"));
    expect(csv.trim().split("\n")).toHaveLength(1 + CORNERS.length);
    expect(String(await exported(app, "Network", "CSV of sites"))).toContain("Site 4");
    expect(String(await exported(app, "Picture", "SVG"))).toMatch(
      /proven optimal[^]*Link to build/,
    );
    expect((await exported(app, "Picture", "PNG")).toString("latin1", 1, 4)).toBe("PNG");
    expect(String(await exported(app, "Report", "HTML"))).toContain("costs nothing extra");
  });

  await test.step("an edit keeps the design from being exported as current", async () => {
    await drag(page, await pointOf(page, "sites", "S1"), { x: 400, y: 350 });
    await expect(result(page)).toContainText("Out of date");
    await app.menu("File", "Export Design", "CSV of links…");
    await expect(page.getByRole("alert")).toContainText("The design is out of date");
    expect(String(await exported(app, "Picture", "SVG"))).not.toContain("optimal");

    await page.keyboard.press("ControlOrMeta+E");
    const dialog = page.getByRole("dialog", { name: "Export" });
    const report = dialog.getByRole("group", { name: "Report" });
    await expect(report.getByRole("button", { name: "PDF" })).toBeDisabled();
    await expect(dialog.getByRole("button", { name: "PNG" })).toBeEnabled();
    await expectAccessible(page, "[role=dialog]");
  });
});
