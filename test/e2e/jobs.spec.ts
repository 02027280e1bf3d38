import { readFile } from "node:fs/promises";
import { expect, test, type App } from "./harness";
import {
  ENDLESS,
  openFile,
  readProject,
  result,
  solveButton,
  writeProject,
} from "./steps/projects";

/** With a double click, which must not stop what it starts. */
async function startSolving({ page }: App): Promise<void> {
  await solveButton(page).dblclick();
  await expect(result(page)).toHaveAttribute("aria-busy", "true");
  await expect(result(page)).toContainText("Gap");
}

async function expectDesignKept(app: App): Promise<void> {
  await expect(result(app.page)).toHaveAttribute("aria-busy", "false");
  const { latest } = await readProject(await app.savedFile(() => app.menu("File", "Save")));
  expect(latest?.result.status).toBe("feasible");
  expect(latest?.result.links.length).toBeGreaterThan((3 * ENDLESS.network.sites.length) / 2);
}

test.beforeEach(async ({ app, folder }) => {
  await openFile(app, await writeProject(folder, "Endless.menger", ENDLESS));
  await startSolving(app);
});

test("stopping a long solve keeps the best design so far", async ({ app, page }) => {
  await page.getByRole("banner").getByRole("button", { name: "Stop" }).dblclick();
  await expectDesignKept(app);
  await expect.poll(() => app.solverCount()).toBe(0);

  const links = page.getByRole("list", { name: "Links to build" }).getByRole("button");
  const firstNew = links.nth((await links.count()) - 1);
  await page.getByRole("button", { name: /^Show \d+ more/ }).press("Enter");
  await expect(firstNew).toBeFocused();
  await expect(firstNew).not.toContainText("Show");

  // A workbook this large is zipped in a worker of its own, which the policy must allow.
  const path = await app.savedFile(() => app.menu("File", "Export Design", "Excel workbook…"));
  expect((await readFile(path)).includes("xl/workbook.xml")).toBe(true);
});

test("a solver that is killed gives a message, loses nothing and can be started again", async ({
  app,
  page,
}) => {
  await app.killSolvers();
  await expect(page.getByRole("alert")).toContainText("The solver stopped unexpectedly");
  await expectDesignKept(app);
  await startSolving(app);
  await expect(page.getByRole("alert")).toBeHidden();
});
