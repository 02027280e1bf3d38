/** The build order that docs/guide.md walks through, step by step. */
import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { changeSites } from "../../src/network/edits";
import { expect, test } from "./harness";
import { expectAccessible } from "./steps/accessibility";
import {
  openFile,
  readProject,
  RECTANGLE,
  result,
  solve,
  solveButton,
  writeProject,
} from "./steps/projects";
import { examplePath, importDialog, REGIONAL_TABLES } from "./steps/tables";

async function fill(page: Page, label: string, text: string): Promise<void> {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

test("an imported network is upgraded in three phases, and reported", async ({ app, page }) => {
  const panel = page.getByRole("tabpanel").first();
  const legend = page.getByRole("list", { name: "Legend" });
  const showPanel = (name: string) => page.getByRole("tab", { name, exact: true }).click();

  await test.step("import it as existing, and price new links", async () => {
    await app.chooseFiles(REGIONAL_TABLES, () => app.menu("File", "Import…"));
    await importDialog(page).getByLabel("These links already exist").check();
    await expect(importDialog(page)).toContainText("Links existingAll");
    await importDialog(page).getByRole("button", { name: "Start project" }).click();
    await showPanel("Network");
    await fill(page, "Plus, per km", "9000");
    await fill(page, "Route factor", "1.25");
    await fill(page, "Currency", "€");
  });

  await test.step("weigh the sites by a column of another table", async () => {
    await showPanel("Solve");
    await expect(panel.getByLabel("Budget", { exact: true })).toBeHidden();
    await panel.getByText("Budget and phases").click();
    await app.chooseFiles([examplePath("regional-customers.csv")], () =>
      panel.getByRole("button", { name: "Import weights…" }).click(),
    );
    await importDialog(page).getByLabel("Meaning of Customers").selectOption("Weight");
    await expect(importDialog(page)).toContainText("41,000");
    await importDialog(page).getByRole("button", { name: "Add to project" }).click();
    await expect(panel).toContainText("of 168,500 in all");
  });

  await test.step("see what money buys, from the suggested hub", async () => {
    await panel.getByRole("button", { name: "Frontier" }).click();
    await panel.getByRole("button", { name: "Make Valladolid the hub" }).click();
    await expect(panel).toContainText("No other design lies between these points.");
    const points = panel.getByRole("table", { name: "Protected weight against cost" });
    await expect(points.getByRole("row").last()).toContainText("(100%)Proven");
    await expect(legend).not.toContainText("Connected, not protected");
    await points.getByRole("radio").nth(1).check();
    await expect(legend).toContainText("Connected, not protected");
    await expectAccessible(page);
    await panel.getByRole("button", { name: "Use this design" }).click();
    await expect(result(page)).toContainText("Proven optimal");
  });

  await test.step("solve three phases", async () => {
    await panel.getByText(/^Budget: /).click();
    await fill(page, "Budget", "1M");
    await fill(page, "In all, by the end of phase 2", "900k");
    await expect(panel.getByRole("alert")).toContainText("give running totals");
    await fill(page, "In all, by the end of phase 2", "2.5 million €");
    await fill(page, "In all, by the end of phase 3", "3.500.000");
    await solve(page);
    await panel.getByText(/^Budget: /).click();
    await expect(panel).toContainText("Each phase is the best next step.");
    await expect(panel).toContainText("Spending the whole budget at once");
    await expect(legend).toContainText(/Phase 1.*Phase 2.*Phase 3.*Connected, not protected/);
    await panel.getByRole("group", { name: "Phases" }).getByRole("button").first().click();
    await expect(legend).not.toContainText("Phase 2");
    await expectAccessible(page);
  });

  await test.step("nothing claims that every site is protected", async () => {
    await showPanel("Audit");
    await expect(panel).toContainText("Does not meet the requirement");
    await showPanel("Cuts");
    await expect(panel).toContainText("One failure can split it");
    const picture = await app.savedFile(() => app.menu("File", "Export Picture", "SVG…"));
    expect(await readFile(picture, "utf8")).not.toMatch(/survives|after any/);
  });

  await test.step("a question about the whole requirement waits for the budget to go", async () => {
    await app.menu("Design", "Compare Link and Site Protection");
    await panel.getByRole("button", { name: "Remove the budget" }).click();
    await expect(panel).toContainText("What does site protection cost?");
    await app.menu("Edit", "Undo Change Budget");
    await expect(result(page)).toContainText("Proven optimal");
  });

  await test.step("write the report, and save", async () => {
    const path = await app.savedFile(() => app.menu("File", "Export Report", "HTML…"));
    const report = await readFile(path, "utf8");
    expect(report).toContain("in 3 phases. Each phase is the best next step.");
    const { plan, latest } = await readProject(await app.savedFile(() => app.menu("File", "Save")));
    expect(plan.budgets).toEqual([1e6, 2.5e6, 3.5e6]);
    expect(latest?.result.phases).toHaveLength(3);
  });
});

test("a budget asks for a hub, and for enough to pay the required links", async ({
  app,
  page,
  folder,
}) => {
  const links = [{ id: "long", source: "1", target: "4", status: "required" } as const];
  const network = changeSites({ ...RECTANGLE.network, links }, ["3"], { weight: 5 });
  await openFile(
    app,
    await writeProject(folder, "short.menger", { ...RECTANGLE, network, budgets: [10] }),
  );
  await solveButton(page).click();
  await page.getByRole("button", { name: "Make 3 the hub" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("costs 50, more than the budget of 10");
  await page.getByRole("button", { name: /Raise the budget to 50/ }).click();
  await expect(page.getByRole("tabpanel")).toContainText("It protects 0 of 3 sites");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Not reached");
});
