import { expect, test } from "./harness";
import { openFile, solve } from "./steps/projects";
import { examplePath } from "./steps/tables";

test("a ring's worst path is limited, loosened when impossible, and set against cost", async ({
  app,
  page,
}) => {
  const panel = page.getByRole("tabpanel");
  await openFile(app, examplePath("data-centres.menger"));
  await solve(page);
  await expect(panel).toContainText("within 1,020 km (5 ms one way) even after failures");
  const worst = panel.getByRole("group", { name: "Longest path after failures" });
  await worst.getByRole("button", { name: /without/ }).click();
  await expect(page.getByText("Worst path after the worst failure")).toBeVisible();

  await worst.getByRole("button", { name: "Limit this" }).click();
  const dialog = page.getByRole("dialog", { name: "Limit this path" });
  await dialog.getByRole("textbox").fill("soon");
  await dialog.getByRole("button", { name: "Limit and solve" }).click();
  await expect(dialog.getByRole("alert")).toContainText("such as 5ms");
  await dialog.getByRole("textbox").fill("1 ms");
  await dialog.getByRole("button", { name: "Limit and solve" }).click();
  await expect(panel).toContainText("The tightest limit that can be had is");
  await panel.getByRole("button", { name: /Loosen the limit to/ }).click();
  await expect(panel).toContainText("Proven optimal");

  await panel.getByText("Path limits (1)").click();
  await panel.getByText("For chosen pairs").click();
  await panel.getByLabel("From").fill("Lisbon");
  await panel.getByLabel("From").press("Enter");
  const hops = panel
    .getByRole("group", { name: "Lisbon to the hubs" })
    .getByLabel("Most hops", { exact: true });
  await hops.fill("1");
  await hops.press("Enter");
  await expect(panel.getByRole("list", { name: "Limited pairs" })).toContainText("1 hop");
  await solve(page);

  await panel.getByRole("button", { name: "Cost against latency" }).click();
  const table = panel.getByRole("table", { name: "Cost against latency" });
  await expect(table.getByRole("radio")).toHaveCount(7);
  await expect(table.getByRole("button").first()).toBeEnabled();
  await table.getByRole("button").first().click();
  await page.getByRole("button", { name: "Keep", exact: true }).click();
  await expect(panel.getByRole("list", { name: "Scenarios" })).toContainText(
    "ms one way) even after failures",
  );
});
