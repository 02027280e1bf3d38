import { expect, test } from "./harness";
import { solve } from "./steps/projects";

test("a cut rate gives each site's downtime and its causes, without a new solve", async ({
  app,
  page,
}) => {
  const panel = page.getByRole("tabpanel").first();
  await page.getByRole("button", { name: /^Regional upgrade/ }).click();
  await solve(page);
  await app.menu("Design", "Availability and Downtime");
  await page.getByLabel("Cuts a year").fill("4");
  await page.keyboard.press("Enter");
  const worst = page.getByRole("list", { name: "Sites by downtime" }).getByRole("button").first();
  await expect(worst).toContainText(/nines.* min/);
  await expect(panel).toContainText("taken to be independent");
  await worst.click();
  await expect(panel).toContainText(/never failed:Link .*%/);

  await app.menu("Design", "Compare Link and Site Protection");
  await expect(page.getByRole("table", { name: "Downtime a year" })).toContainText("min");
});
