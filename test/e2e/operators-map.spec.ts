import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { dropFiles, expect, test } from "./harness";
import { expectAccessible } from "./steps/accessibility";
import { clickLink, clickSite, drawnIds } from "./steps/map";
import { importDialog } from "./steps/tables";

const PINS = {
  Acacia: "36,-1",
  Baobab: "36.5,-1",
  Cedar: "36.5,-0.5",
  Doum: "36.25,-1.001",
  Elm: "36.51,-0.75",
};
/** It comes home along the way that it left by. */
const RING = "36,-1 36.5,-1 36.5,-0.5 36.1,-0.6 36.1,-0.9998 36,-0.9998";

const pins = Object.entries(PINS).map(
  ([name, at]) =>
    `<Placemark><name>${name}</name><Point><coordinates>${at}</coordinates></Point></Placemark>`,
);
const MAP = `<kml><Document>${pins.join("\n")}
<Placemark><LineString><coordinates>${RING}</coordinates></LineString></Placemark></Document></kml>`;

test("a drawn ring is joined in the preview, and its shared trench becomes a risk group", async ({
  app,
  page,
  folder,
}) => {
  const path = join(folder, "ring.kml");
  await writeFile(path, MAP);
  const dialog = importDialog(page);
  await expect(page.getByText("Island hub")).toBeVisible();
  await dropFiles(page, [path]);
  await expect(dialog).toContainText("5 sites and 3 links");

  await dialog.getByLabel("Join within").fill("200");
  await dialog.getByLabel("Join within").press("Tab");
  await expect(dialog).toContainText("5 sites and 4 links");
  const map = dialog.getByRole("img", { name: "Map of what was read" });
  const whole = (await map.getAttribute("src")) ?? "";
  await dialog.getByRole("button", { name: /^Elm/ }).click();
  await expect(map).not.toHaveAttribute("src", whole);
  await expectAccessible(page, "[role=dialog]");
  await dialog.getByRole("button", { name: "Split Baobab – Cedar at Elm" }).click();
  await expect(dialog).toContainText("5 sites and 5 links");
  await dialog.getByRole("button", { name: "Start project" }).click();

  await page.getByRole("tab", { name: "Audit" }).click();
  await expect(page.getByText("Some links may share a trench")).toBeVisible();
  const trenches = page.getByRole("list", { name: "Links that run together" });
  await expect(trenches.getByRole("listitem")).toHaveText([/11\.1 km/]);
  await page.getByRole("button", { name: /^Make a risk group of Acacia/ }).click();
  await expect(page.getByText("Does not meet the requirement")).toBeVisible();
  await expect(page.getByText("Some links may share a trench")).toBeHidden();

  await clickLink(page, "Acacia-Doum");
  await page.keyboard.down("Shift");
  await clickSite(page, "Baobab");
  await page.keyboard.up("Shift");
  await app.menu("Network", "Split Link at Site");
  await expect.poll(() => drawnIds(page, "links")).toHaveLength(6);

  await clickSite(page, "Cedar");
  await page.keyboard.down("Shift");
  await clickSite(page, "Elm");
  await page.keyboard.up("Shift");
  await app.menu("Network", "Merge Sites");
  await expect(
    page.getByText("Merged 2 sites into Cedar, and removed 1 link between them."),
  ).toBeVisible();
  await app.menu("Network", "Make Junctions");
  await expect(page.getByText("1 site is now optional")).toBeVisible();
});
