import type { Page } from "@playwright/test";
import type { Plan } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import { type App, expect, test } from "./harness";
import { expectAccessible } from "./steps/accessibility";
import { clickLink, clickSite, drawnIds, map } from "./steps/map";
import {
  openFile,
  readProject,
  RECTANGLE,
  result,
  solve,
  solveButton,
  writeProject,
} from "./steps/projects";

/** Two triangles that meet at the hub H cost 60. Going round the hub takes A–C, for 30 more in all. */
const BOW_TIE: Plan = projectOf({
  coordinates: "plane",
  sites: Object.entries({ A: [0, 40], B: [0, 0], H: [30, 15], C: [60, 40], D: [60, 0] }).map(
    ([id, [x, y]]) => ({ id, position: { x, y } }),
  ),
  links: Object.entries({ AB: 10, AH: 10, BH: 10, CD: 10, CH: 10, DH: 10, AC: 50 }).map(
    ([id, cost]) => ({ id, source: id[0], target: id[1], cost }),
  ),
}).plan;

const panel = (page: Page) => page.getByRole("complementary", { name: "Side panel" });
const legend = (page: Page) => page.getByRole("list", { name: "Legend" });
const showTab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true }).click();
const press = (page: Page, name: string | RegExp) =>
  panel(page).getByRole("button", { name, exact: true }).click();

const undo = (page: Page) =>
  page.getByRole("banner").getByRole("button", { name: /^Undo/ }).click();

async function enter(page: Page, label: string, text: string): Promise<void> {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

async function expectPanelAccessible(page: Page): Promise<void> {
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  await expectAccessible(page, ".side-panel");
}

const open = async (app: App, folder: string, plan = BOW_TIE) =>
  openFile(app, await writeProject(folder, "Bow tie.menger", plan));

test("a design is solved, inspected, and never passes for current after an edit", async ({
  app,
  folder,
  page,
}) => {
  await open(app, folder);
  await solve(page);
  await expect(panel(page)).toContainText("survives any single site or link failure");
  await expect(result(page)).toContainText("90");
  await expect(panel(page)).toContainText("Most hops between sites2 hops");
  await expectPanelAccessible(page);

  await press(page, "Inspect cuts");
  await expect(panel(page)).toContainText("It takes 2 failures at once to split it");
  await expect(legend(page)).toContainText("Cut off");
  await expectPanelAccessible(page);

  await showTab(page, "Paths");
  await clickSite(page, "A");
  await enter(page, "To", "c");
  await expect(legend(page)).toContainText("Path 1: 60, 1 hop");
  await expect(panel(page)).toContainText("A → B → H → D → C");

  await showTab(page, "Solve");
  await showTab(page, "Cuts");
  await expect(panel(page)).toContainText("A → B → H → D → C");

  await showTab(page, "Solve");
  await page.getByRole("radio", { name: "Links (edge)" }).click();
  await expect(result(page)).toHaveText("Out of date");
  await expect(legend(page)).not.toContainText("Link to build");
  await showTab(page, "Cuts");
  await expect(panel(page)).toContainText("The result is out of date");
  await undo(page);
  await expect(result(page)).toContainText("Proven optimal");
});

test("long costs fit a narrow window, in today's currency, and an error goes with its project", async ({
  app,
  folder,
  page,
}) => {
  const links = BOW_TIE.network.links.map((link) => ({ ...link, cost: link.cost! * 9876543.211 }));
  await open(app, folder, { ...BOW_TIE, network: { ...BOW_TIE.network, links } });
  await page.setViewportSize({ width: 900, height: 640 });
  await solve(page);
  await showTab(page, "Compare");
  await enter(page, "To k", "3");
  await press(page, "Compare");
  await showTab(page, "Network");
  await enter(page, "Currency", "CHF");
  await expect(result(page)).toContainText("888,888,888.99 CHF");
  await showTab(page, "Compare");
  await expect(panel(page)).toContainText("Costs in CHF");
  await expect(page.getByRole("cell", { name: "+50%" })).toBeInViewport({ ratio: 1 });
  await expect(solveButton(page)).toBeInViewport({ ratio: 1 });

  await clickSite(page, "D");
  await map(page).press("Delete");
  await app.menu("File", "Export Design", "Excel workbook…");
  await expect(page.getByRole("alert")).toContainText("out of date");
  await app.menu("File", "Close Project");
  await page.getByRole("button", { name: "Don’t save" }).click();
  await expect(page.getByRole("button", { name: "New on a grid" })).toBeVisible();
  await expect(page.getByRole("alert")).toBeHidden();
});

test("the proof draws an inequality, with its sentence and its formula", async ({
  app,
  folder,
  page,
}) => {
  await open(app, folder, RECTANGLE);
  await solve(page);
  await app.menu("Design", "The Solver’s Proof");
  await expect(panel(page)).toContainText("Root bound140Root gap0%");
  await page.getByRole("list", { name: "Inequalities" }).getByRole("button").first().click();
  await expect(panel(page)).toContainText("At least 2 links must join");
  await expect(page.getByRole("math")).toHaveText("x(δ(W)) ≥ 2");
  await expect(legend(page)).toContainText("Counts toward the sum");
  await expectPanelAccessible(page);
});

test("an impossible requirement shows its bottleneck and a way out", async ({
  app,
  folder,
  page,
}) => {
  await open(app, folder, { ...BOW_TIE, requirement: { k: 3, connectivity: "node" } });
  await solveButton(page).click();
  await expect(result(page)).toHaveText("Impossible");
  await expect(legend(page)).toContainText("Cut off");
  await expectPanelAccessible(page);

  await press(page, /^Lower k to 2/);
  await expect(result(page)).toContainText("90 Proven optimal");
  await expect(panel(page).getByRole("button", { name: "Solve", exact: true })).toBeFocused();
});

test("a refusal names its cause and leads to the settings", async ({ app, folder, page }) => {
  await open(app, folder, { ...BOW_TIE, candidates: { ...BOW_TIE.candidates, offer: "complete" } });
  await solveButton(page).click();
  await expect(page.getByRole("alert")).toContainText("prices and lengths do not add up");
  await expect(page.getByRole("alert")).not.toContainText("--rate");
  await press(page, "Open the network’s settings");
  await expect(page.getByLabel("Network name")).toBeVisible();
});

test("a comparison gives the premium and its cause, and is saved with the project", async ({
  app,
  folder,
  page,
}) => {
  await open(app, folder);
  await showTab(page, "Compare");
  await enter(page, "To k", "3");
  await press(page, "Compare");
  const rows = page.getByRole("table").getByRole("row");
  await expect(rows.nth(1)).toHaveText(["2", "60", "90", "+50%"].join(""));
  await expect(rows.nth(2)).toHaveText("3ImpossibleImpossible–");
  await expect(legend(page)).toContainText("Only in site protection");
  await press(page, /^Cuts off .* site H$/);
  await expect(legend(page)).toContainText("Failed site");
  await expectPanelAccessible(page);

  await press(page, "Use the design with link protection");
  await expect(result(page)).toContainText("60 Proven optimal");
  const { comparison } = await readProject(await app.savedFile(() => app.menu("File", "Save")));
  expect(comparison?.rows.map(({ premium }) => premium)).toEqual([0.5, null]);
});

test("the audit follows edits, fails what is clicked, and says why a link is there", async ({
  app,
  folder,
  page,
}) => {
  await open(app, folder);
  await showTab(page, "Audit");
  await expect(panel(page)).toContainText("Meets the requirement");
  await clickLink(page, "AC");
  await map(page).press("Delete");
  await expect(panel(page)).toContainText("Does not meet the requirement");
  await expect(page.getByRole("list", { name: "Single points of failure" })).toContainText(
    "site H",
  );
  await expectPanelAccessible(page);
  await undo(page);

  await showTab(page, "What if");
  await clickSite(page, "H");
  await expect(panel(page)).toContainText("It has no protection left");
  await enter(page, "Fail by name", "A – C");
  await expect(panel(page)).toContainText("2 sites are cut off");
  await expectPanelAccessible(page);

  await solve(page);
  await showTab(page, "Audit");
  await showTab(page, "Why this link");
  await clickLink(page, "AC");
  await press(page, "Why this link?");
  await expect(panel(page)).toContainText("No design can do without it");
  await clickSite(page, "A");
  await clickSite(page, "H");
  await press(page, "Why not this link?");
  await expect(panel(page)).toContainText("Building it costs 10 more");
  await showTab(page, "What if");
  await showTab(page, "Why this link");
  await expect(panel(page)).toContainText("Building it costs 10 more");
});

test("scenarios keep their own inputs, and can be compared and restored", async ({
  app,
  folder,
  page,
}) => {
  async function keepAs(name: string): Promise<void> {
    await solve(page);
    await press(page, "Keep as scenario");
    await enter(page, "Name", name);
  }
  await open(app, folder);
  await keepAs("Base");
  await clickSite(page, "D");
  await map(page).press("Delete");
  await keepAs("Without D");
  await expect(panel(page)).toContainText("The second costs 10 less");
  await expect(panel(page)).toContainText("Sites removedD");
  await expect(panel(page)).toContainText(/Added: 1 link, \+.*Dropped: 2 links, −/);
  await expect(page.getByRole("row", { name: "Links 5 4", exact: true })).toBeVisible();
  await expectPanelAccessible(page);
  await press(page, "Show both on their own sites");
  await expect(page.getByRole("img", { name: "Both designs on a map" })).toBeVisible();
  await page.keyboard.press("Escape");

  await press(page, "Restore Base");
  await expect(result(page)).toContainText("90 Proven optimal");
  await expect.poll(() => drawnIds(page, "sites")).toContain("D");
  await press(page, "Rename Base");
  await enter(page, "Name", "All five");
  await press(page, "Delete Without D");
  await expect(page.getByRole("list", { name: "Scenarios" }).getByRole("heading")).toHaveText([
    "All five",
  ]);

  await showTab(page, "Solve");
  await page.getByRole("radio", { name: "Links (edge)" }).click();
  await solve(page);
  await showTab(page, "Scenarios");
  await press(page, "Restore All five");
  await page.getByRole("dialog").getByRole("button", { name: "Keep as scenario" }).click();
  await expect(page.getByRole("list", { name: "Scenarios" })).toContainText(
    "Link protection, k = 2",
  );
});
