import type { Page } from "@playwright/test";
import type { Network } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import { type App, expect, test } from "./harness";
import { clickLink, clickSite, drag, drawn, drawnIds, drawSites, map, pointOf } from "./steps/map";
import {
  editedMark,
  openFile,
  readProject,
  RECTANGLE,
  result,
  solve,
  writeProject,
} from "./steps/projects";

const CORNERS = [
  { x: 250, y: 200 },
  { x: 550, y: 200 },
  { x: 550, y: 500 },
  { x: 250, y: 500 },
];

async function saved(app: App): Promise<Network> {
  const path = await app.savedFile(() => app.menu("File", "Save As…"));
  return (await readProject(path)).plan.network;
}

const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const ends = ({ links }: Network) => links.map(({ source, target }) => `${source}-${target}`);

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

test("draws, moves, renames and groups with the mouse, then undoes and redoes it all", async ({
  page,
  app,
}) => {
  await drawSites(page, CORNERS);
  await press(page, "l");
  for (const id of ["S1", "S2", "S3"]) await clickSite(page, id);
  await press(page, "Escape");
  await drag(page, CORNERS[2], CORNERS[3]);
  await press(page, "v");

  await drag(page, CORNERS[3], { x: 200, y: 560 });
  await page.mouse.dblclick(CORNERS[0].x, CORNERS[0].y);
  await field(page, "Site name").fill("Harbour");
  await press(page, "Enter");

  await press(page, "b");
  await drag(page, { x: 150, y: 150 }, { x: 620, y: 530 });
  await expect(page.getByRole("heading", { name: "3 sites and 2 links" })).toBeVisible();
  await page.getByRole("radio", { name: "Existing" }).click();
  await page.getByLabel("Tier").selectOption("Core");
  await page.getByRole("button", { name: "New group…" }).click();
  await field(page, "Name").fill("Bridge");
  await press(page, "Enter");

  const network = await saved(app);
  expect(network.sites.map(({ name, paths }) => [name, paths])).toEqual([
    ["Harbour", 3],
    ["Site 2", 3],
    ["Site 3", 3],
    ["Site 4", undefined],
  ]);
  const [first, , , moved] = network.sites.map(({ position }) => position!);
  expect(moved.x - first.x).toBeCloseTo(-50, 0);
  expect(moved.y - first.y).toBeCloseTo(-360, 0);
  expect(ends(network)).toEqual(["S1-S2", "S2-S3", "S3-S4"]);
  expect(network.links[1]).toMatchObject({ status: "existing", riskGroups: ["Bridge"] });
  expect(network.links[2].riskGroups).toBeUndefined();

  // Four sites, three links, a move, a name, a status, a tier and a group.
  const steps = 12;
  await press(page, ...Array<string>(steps - 1).fill("ControlOrMeta+z"));
  await expect.poll(() => drawnIds(page, "sites")).toEqual(["S1"]);
  await press(page, "ControlOrMeta+z", ...Array<string>(steps).fill("ControlOrMeta+Shift+z"));
  await expect(editedMark(page)).toBeHidden();
  expect(await saved(app)).toEqual(network);
});

test("builds a network with the keyboard alone", async ({ page, app }) => {
  await page.getByRole("button", { name: "New on a map" }).press("Enter");
  await expect(map(page)).toBeFocused();
  await press(page, "Shift+S", "F2");
  await page.keyboard.type("Zürich");
  await press(page, "Enter", "Shift+S", "Shift+L");
  await page.getByRole("combobox", { name: "Link to which site?" }).fill("zurich");
  await press(page, "Enter");
  await expect.poll(() => drawnIds(page, "links")).toEqual(["L1"]);

  await press(page, "n");
  const before = await pointOf(page, "sites", "S1");
  await press(page, "ArrowRight", "Shift+ArrowRight");
  expect((await pointOf(page, "sites", "S1")).x - before.x).toBeCloseTo(18, 0);
  await press(page, "ControlOrMeta+z");
  expect(await pointOf(page, "sites", "S1")).toEqual(before);

  await press(page, "ControlOrMeta+a", "ControlOrMeta+c", "ControlOrMeta+v", "ControlOrMeta+f");
  await page.getByRole("combobox", { name: "Find a site" }).fill("site 2");
  await press(page, "Enter");
  await expect(field(page, "Name")).toHaveValue("Site 2");
  await press(page, "Delete", "ControlOrMeta+k");
  await page.getByRole("combobox", { name: "Search commands" }).fill("as existing");
  await press(page, "Enter");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Existing link");

  const network = await saved(app);
  expect(network.sites.map(({ name }) => name)).toEqual(["Zürich", "Zürich copy", "Site 2 copy"]);
  expect(ends(network)).toEqual(["S4-S3"]);
});

test("edits a generated link of a design, refuses a bad cost, and keeps the result through undo", async ({
  page,
  app,
  folder,
}) => {
  await openFile(app, await writeProject(folder, "rectangle.menger", RECTANGLE));
  await solve(page);
  await clickLink(page, "1~2");
  await page.getByRole("button", { name: "Inspect", exact: true }).click();
  await field(page, "Cost").fill("-5");
  await press(page, "Enter");
  await expect(page.getByRole("alert")).toHaveText("Enter 0 or more.");
  await press(page, "Escape");

  const { x, y } = await pointOf(page, "links", "1~2");
  await page.mouse.click(x, y, { button: "right" });
  await page.getByRole("menuitem", { name: "Link Status" }).click();
  await page.getByRole("menuitem", { name: "Forbidden" }).click();
  await expect(page.getByRole("radio", { name: "Forbidden" })).toBeChecked();
  await page.getByRole("tab", { name: "Solve" }).click();
  await expect(
    page
      .getByRole("complementary")
      .getByText(/out of date/i)
      .first(),
  ).toBeVisible();
  await app.menu("Edit", "Undo Change Status");
  await expect(result(page)).toContainText("Proven optimal");
});

test("takes a click among crowded sites for the nearest, and moves twins together", async ({
  page,
  app,
  folder,
}) => {
  const sites = [0, 1, 100, 100].map((x, index) => ({ id: "ABCD"[index], position: { x, y: 0 } }));
  await openFile(
    app,
    await writeProject(
      folder,
      "crowd.menger",
      projectOf({ coordinates: "plane", sites, links: [] }).plan,
    ),
  );
  for (const id of ["A", "B"]) {
    await clickSite(page, id);
    expect((await drawn(page, "sites")).filter((site) => site.selected)).toMatchObject([{ id }]);
  }
  await press(page, "ControlOrMeta+a", "Shift+ArrowUp");
  const [, , first, second] = (await saved(app)).sites.map(({ position }) => position!);
  expect(first.y).toBeGreaterThan(0);
  expect(second).toEqual(first);
});

test("draws parallel links apart, and a link round the back of the world in two pieces", async ({
  page,
  app,
  folder,
}) => {
  const sites = [-150, -30, 90].map((x, index) => ({
    id: "ABC"[index],
    position: { x, y: 10 * index },
  }));
  const links = ["AB", "AB", "BC", "BC", "CA"].map(([source, target], index) => ({
    id: `${index}`,
    source,
    target,
  }));
  const { plan } = projectOf({ coordinates: "geographic", sites, links });
  await openFile(app, await writeProject(folder, "world.menger", plan));
  await expect.poll(() => drawnIds(page, "links")).toEqual(["0", "1", "2", "3", "4", "4"]);
  for (const id of ["0", "1", "4"]) {
    await clickLink(page, id);
    const selected = (await drawn(page, "links")).filter((link) => link.selected);
    expect(new Set(selected.map((link) => link.id))).toEqual(new Set([id]));
  }
});
